package org.psplib.energy.method.published;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.psplib.energy.method.compile.Direction;
import org.psplib.energy.method.compile.Instance;
import org.psplib.energy.method.decode.Draft;
import org.psplib.energy.method.decode.ListDecoder;

/** Morillo's genes: an activity list with modes, a scheme and a direction. The list is always in forward order. */
final class Chromosome {
    final int[] order;
    /** By activity. */
    final int[] modes;

    boolean parallel;
    boolean backward;
    double loss;

    Chromosome(int size) {
        order = new int[size];
        modes = new int[size];
    }

    void copyFrom(Chromosome other) {
        System.arraycopy(other.order, 0, order, 0, order.length);
        System.arraycopy(other.modes, 0, modes, 0, order.length);
        parallel = other.parallel;
        backward = other.backward;
        loss = other.loss;
    }

    /** Takes the first {@code cut} genes of one parent, and the other activities as the second parent has them. */
    void cross(Chromosome first, Chromosome second, int cut, SplittableRandom random) {
        Arrays.fill(modes, -1);
        for (int position = 0; position < cut; position++) {
            order[position] = first.order[position];
            modes[order[position]] = first.modes[order[position]];
        }
        int filled = cut;
        for (int activity : second.order) {
            if (modes[activity] < 0) {
                order[filled++] = activity;
                modes[activity] = second.modes[activity];
            }
        }
        parallel = first.parallel == second.parallel ? first.parallel : random.nextBoolean();
        backward = first.backward == second.backward ? first.backward : random.nextBoolean();
    }

    /** Each activity, with this chance, takes a random place and a random mode. */
    void mutate(Instance instance, double chance, SplittableRandom random) {
        for (int activity = 0; activity < order.length; activity++) {
            if (random.nextDouble() < chance) {
                int position = 0;
                while (order[position] != activity) {
                    position++;
                }
                Insertion.move(instance.network, order, position, random);
                drawMode(instance, activity, random);
            }
        }
    }

    void drawMode(Instance instance, int activity, SplittableRandom random) {
        int[] usable = instance.usableModes[activity];
        modes[activity] = usable[random.nextInt(usable.length)];
    }

    void decode(ListDecoder decoder, Draft draft) {
        for (int position = 0; position < order.length; position++) {
            draft.order[position] = order[backward ? order.length - 1 - position : position];
        }
        System.arraycopy(modes, 0, draft.modes, 0, order.length);
        draft.direction = backward ? Direction.BACKWARD : Direction.FORWARD;
        if (parallel) {
            decoder.parallel(draft);
        } else {
            decoder.serial(draft);
        }
    }
}
