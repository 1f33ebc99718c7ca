package org.psplib.energy.check;

import java.util.List;
import java.util.stream.Stream;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Period;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Schedule;

/** What a schedule draws over time. The work depends on the number of activities, not on the number of slots. */
public final class Profiles {
    private Profiles() {}

    /** The energy that crosses the meter in each slot. It is negative where the site feeds in. */
    public static Steps load(Project project, Schedule schedule) {
        return new SiteLoad(project, schedule).net();
    }

    /** The use of each resource in each slot, in the order of the project's resources. A pause uses none. */
    public static List<Steps> use(Project project, Schedule schedule) {
        List<Steps> use =
                Stream.generate(Steps::new).limit(project.resources().size()).toList();
        for (int activity = 0; activity < project.size(); activity++) {
            for (Period work : schedule.workIn(project, activity)) {
                for (Demand demand : schedule.modeIn(project, activity).demands()) {
                    use.get(demand.resource()).add(work, Rational.of(demand.amount()));
                }
            }
        }
        use.forEach(Steps::accumulate);
        return use;
    }
}
