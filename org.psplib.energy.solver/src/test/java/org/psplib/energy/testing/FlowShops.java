package org.psplib.energy.testing;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.DueDate;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.ProjectBuilder;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;

/** Random shops whose jobs all pass the stages in one order. */
public final class FlowShops {
    private FlowShops() {}

    /** Job {@code j} has the activities from {@code j * stages} on. Each stage has {@code width} equal machines. */
    public static Project of(long seed, int jobs, int stages, int width, OptionalLong longestWait) {
        SplittableRandom random = new SplittableRandom(seed);
        ProjectBuilder shop = Project.builder("flow");
        IntStream.range(0, stages * width).forEach(machine -> shop.add(Resource.renewable("m" + machine, 1)));
        for (int step = 0; step < jobs * stages; step++) {
            long duration = random.nextInt(1, 30);
            int first = step % stages * width;
            shop.add(Activity.of(
                    "a" + step,
                    IntStream.range(first, first + width)
                            .mapToObj(machine -> new Mode(
                                    "m" + machine,
                                    duration,
                                    Rational.ZERO,
                                    Rational.ZERO,
                                    List.of(new Demand(machine, 1))))
                            .toList()));
            if (step % stages > 0) {
                shop.add(new Link(step - 1, Anchor.FINISH, step, Anchor.START, 0, longestWait));
            }
        }
        return shop.build();
    }

    /** The same project, in which these activities are due at 0 and tardiness is all that counts. */
    public static Project dueAtOnce(Project project, IntPredicate isDue) {
        return project.toBuilder()
                .activities(IntStream.range(0, project.size())
                        .mapToObj(index -> project.activity(index)
                                .withDue(Optional.of(new DueDate(0, Rational.ONE))
                                        .filter(any -> isDue.test(index))))
                        .toList())
                .objective(Objective.minimize(Measure.TARDINESS))
                .build();
    }
}
