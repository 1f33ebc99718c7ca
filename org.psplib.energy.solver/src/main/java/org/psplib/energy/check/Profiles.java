package org.psplib.energy.check;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.model.Series;

/** What a schedule draws over time. The work depends on the number of activities, not on the number of slots. */
public final class Profiles {
    /** Slots {@code from} to {@code to - 1}. */
    record Stretch(long from, long to) {}

    private Profiles() {}

    /** The energy drawn in each slot. */
    public static Steps load(Project project, Schedule schedule) {
        Steps load = new Steps();
        for (int activity = 0; activity < project.size(); activity++) {
            load.add(
                    schedule.start(activity),
                    schedule.finishIn(project, activity),
                    schedule.modeIn(project, activity).load());
        }
        return load.accumulate();
    }

    /** The use of each resource in each slot, in the order of the project's resources. */
    public static List<Steps> use(Project project, Schedule schedule) {
        List<Steps> use =
                Stream.generate(Steps::new).limit(project.resources().size()).toList();
        for (int activity = 0; activity < project.size(); activity++) {
            for (Demand demand : schedule.modeIn(project, activity).demands()) {
                use.get(demand.resource())
                        .add(
                                schedule.start(activity),
                                schedule.finishIn(project, activity),
                                Rational.of(demand.amount()));
            }
        }
        use.forEach(Steps::accumulate);
        return use;
    }

    /** Cuts the slots before {@code end} into stretches in which neither the profile nor any of the series changes. */
    static List<Stretch> stretches(Steps profile, List<Series> series, long end) {
        long[] cuts = LongStream.concat(
                        LongStream.concat(
                                LongStream.of(0, end),
                                profile.changes().stream().mapToLong(Long::longValue)),
                        series.stream().flatMap(one -> one.steps().stream()).mapToLong(Series.Step::from))
                .filter(slot -> slot >= 0 && slot <= end)
                .sorted()
                .toArray();
        return IntStream.range(1, cuts.length)
                .filter(i -> cuts[i - 1] < cuts[i])
                .mapToObj(i -> new Stretch(cuts[i - 1], cuts[i]))
                .toList();
    }
}
