package org.psplib.energy.study.generate;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;

/** The supply of a resource that just lets every activity run, and the supply at which it no longer binds. */
record DemandRange(long least, long most) {
    /** The most is the peak when every activity starts at its earliest, in its hungriest mode. */
    static DemandRange perSlot(Project project, ArcGraph graph, int resource) {
        long least = 0;
        long[] earliest = new long[project.size()];
        Map<Long, Long> changes = new TreeMap<>();
        for (int activity : graph.order()) {
            List<Mode> modes = project.activity(activity).modes();
            Mode hungriest = Collections.max(modes, Comparator.comparingLong(mode -> mode.demandOn(resource)));
            least = Math.max(least, demands(modes, resource).min().orElseThrow());
            long finish = earliest[activity] + hungriest.duration();
            changes.merge(earliest[activity], hungriest.demandOn(resource), Long::sum);
            changes.merge(finish, -hungriest.demandOn(resource), Long::sum);
            for (int successor : graph.successors(activity)) {
                earliest[successor] = Math.max(earliest[successor], finish);
            }
        }
        long most = least;
        long use = 0;
        for (long change : changes.values()) {
            use += change;
            most = Math.max(most, use);
        }
        return new DemandRange(least, most);
    }

    static DemandRange inTotal(Project project, int resource) {
        long least = 0;
        long most = 0;
        for (Activity activity : project.activities()) {
            least += demands(activity.modes(), resource).min().orElseThrow();
            most += demands(activity.modes(), resource).max().orElseThrow();
        }
        return new DemandRange(least, most);
    }

    private static LongStream demands(List<Mode> modes, int resource) {
        return modes.stream().mapToLong(mode -> mode.demandOn(resource));
    }

    /** A half may go either way: PSPLIB's sets differ in that. */
    boolean roundsTo(Rational strength, long supply) {
        Rational off = strength.times(most - least).minus(Rational.of(supply - least));
        return off.max(off.negate()).compareTo(Rational.of(1, 2)) <= 0;
    }

    long at(Rational strength) {
        return least + Indicators.rounded(strength.times(most - least));
    }
}
