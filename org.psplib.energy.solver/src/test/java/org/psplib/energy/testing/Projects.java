package org.psplib.energy.testing;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.psplib.energy.analysis.EnergyLevels;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.ProjectBuilder;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.model.Series;

/** Small projects for tests, written briefly. */
public final class Projects {
    private Projects() {}

    /** An activity with one mode and no energy. */
    public static Activity task(String name, long duration, long... demands) {
        return Activity.of(name, List.of(Mode.of("only", duration, 0, demands)));
    }

    /** Every activity in its first mode. */
    public static Schedule startingAt(long... starts) {
        return Schedule.of(new int[starts.length], starts);
    }

    public static Series series(long... values) {
        return Series.perSlot(Arrays.stream(values).mapToObj(Rational::of).toList());
    }

    /** Plain precedence, each activity with up to two predecessors among the twenty before it, and three energy levels. */
    public static Project layered(long seed, int size, int resources, long timeFactor, long demandFactor) {
        Random random = new Random(seed);
        ProjectBuilder project = Project.builder("layered");
        for (int resource = 0; resource < resources; resource++) {
            project.add(Resource.renewable("r" + resource, (12 + random.nextInt(12)) * demandFactor));
        }
        for (int activity = 0; activity < size; activity++) {
            long[] demands = random.longs(resources, 0, 9)
                    .map(demand -> demand * demandFactor)
                    .toArray();
            long duration = 1 + random.nextInt(10);
            Rational energy = Rational.of(1 + random.nextInt(10));
            project.add(Activity.of(
                    "a" + activity,
                    EnergyLevels.LIBRARY.stream()
                            .map(share -> EnergyLevels.at(share, duration, energy, true))
                            .map(level -> Mode.of(
                                    "m",
                                    level.duration() * timeFactor,
                                    level.energy().longValueExact(),
                                    demands))
                            .toList()));
            for (int links = activity == 0 ? 0 : random.nextInt(3); links > 0; links--) {
                project.add(Link.finishToStart(activity - 1 - random.nextInt(Math.min(20, activity)), activity));
            }
        }
        return project.build();
    }
}
