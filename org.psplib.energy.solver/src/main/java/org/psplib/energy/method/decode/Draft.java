package org.psplib.energy.method.decode;

import java.util.Arrays;
import org.psplib.energy.method.compile.Direction;
import org.psplib.energy.method.compile.Instance;
import org.psplib.energy.model.Schedule;

/** An activity list with modes, and the schedule that a decoder last made of it. Decoders change it in place. */
public final class Draft {
    /** Every activity after those that the network puts before it in {@link #direction}. */
    public final int[] order;

    /** Project-wide mode numbers, by activity. */
    public final int[] modes;

    /** By activity, in the time of {@link #direction}. */
    public final long[] starts;

    public Direction direction = Direction.FORWARD;
    public long makespan;

    public Draft(int size) {
        order = new int[size];
        modes = new int[size];
        starts = new long[size];
    }

    public void copyFrom(Draft other) {
        System.arraycopy(other.order, 0, order, 0, order.length);
        System.arraycopy(other.modes, 0, modes, 0, order.length);
        System.arraycopy(other.starts, 0, starts, 0, order.length);
        direction = other.direction;
        makespan = other.makespan;
    }

    /** Becomes a forward draft of a feasible schedule, listed by start. */
    public void take(Instance instance, Schedule schedule) {
        direction = Direction.FORWARD;
        makespan = 0;
        for (int activity = 0; activity < order.length; activity++) {
            modes[activity] = instance.firstMode[activity] + schedule.mode(activity);
            starts[activity] = schedule.start(activity);
            makespan = Math.max(makespan, schedule.finishIn(instance.project, activity));
        }
        listByStart(instance);
    }

    /** For a feasible forward schedule. */
    public void listByStart(Instance instance) {
        System.arraycopy(instance.network.topologicalOrder, 0, order, 0, order.length);
        new ListSorter(order.length).sort(order, starts, makespan);
    }

    public Schedule toSchedule(Instance instance) {
        long[] forward = new long[order.length];
        Arrays.setAll(
                forward,
                activity -> direction == Direction.FORWARD
                        ? starts[activity]
                        : makespan - starts[activity] - instance.duration[modes[activity]]);
        return instance.toSchedule(modes, forward);
    }
}
