package org.psplib.energy.benchmarks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.Changeover;
import org.psplib.energy.model.Demand;
import org.psplib.energy.model.Downtime;
import org.psplib.energy.model.DueDate;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.ProjectBuilder;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.model.Series;
import org.psplib.energy.solve.Solution;

/** One more everyday statement, chosen so that a known schedule keeps it. The project's best value is then no worse. */
enum Statement {
    /** The last activity is due a tenth of the makespan after its finish, and lateness counts. */
    DUE_DATE,
    /** The same as a deadline. */
    DEADLINE,
    /** Every resource closes for a while, soon after the end. */
    HOLIDAY,
    /** A released job of one slot, on a machine of its own with a changeover. */
    SMALL_JOB,
    /** Every activity needs one of a crew that is just large enough. */
    CREW,
    /** The last activity starts within a lag of the first, with a tenth of the makespan to spare on either side. */
    LAG;

    private static final int SPARE_PARTS = 10;

    static Statement named(String label) {
        return Stream.of(values())
                .filter(one -> one.label().equals(label))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no statement " + label + ". Choose from "
                        + Stream.of(values()).map(Statement::label).toList() + "."));
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    Project addTo(Project project, Solution known) {
        int last = project.size() - 1;
        long spare = 1 + known.measures().makespan() / SPARE_PARTS;
        long date = known.schedule().finishIn(project, last) + spare;
        long lag = known.schedule().start(last) - known.schedule().start(0);
        List<Activity> activities = new ArrayList<>(project.activities());
        ProjectBuilder more = project.toBuilder();
        switch (this) {
            case DUE_DATE -> {
                activities.set(last, project.activity(last).withDue(Optional.of(new DueDate(date, Rational.ONE))));
                Map<Measure, Rational> weights =
                        new HashMap<>(project.objective().weights());
                weights.put(Measure.TARDINESS, Rational.ONE);
                more.objective(project.objective().isMaximized() ? project.objective() : Objective.minimize(weights));
            }
            case DEADLINE ->
                activities.set(
                        last,
                        project.activity(last).withWindow(project.activity(last).release(), OptionalLong.of(date)));
            case HOLIDAY ->
                more.resources(project.resources().stream()
                        .map(resource -> closed(resource, known.measures().makespan() + spare, spare))
                        .toList());
            case SMALL_JOB -> {
                more.add(Resource.renewable("extra", 1)
                        .withDowntime(new Downtime(
                                Rational.ZERO,
                                Optional.empty(),
                                List.of(new Changeover(Optional.empty(), 1, Rational.ZERO)))));
                Mode mode = new Mode(
                        "only",
                        1,
                        Rational.ZERO,
                        Rational.ZERO,
                        List.of(new Demand(project.resources().size(), 1)));
                activities.add(Activity.of("small", List.of(mode)).withWindow(1, OptionalLong.empty()));
            }
            case CREW -> {
                more.add(Resource.renewable("crew", Math.max(2, mostAtOnce(project, known.schedule()))));
                activities.replaceAll(activity -> activity.withModes(activity.modes().stream()
                        .map(mode -> mode.withDemands(
                                Stream.concat(
                                                mode.demands().stream(),
                                                Stream.of(new Demand(
                                                        project.resources().size(), 1)))
                                        .toList(),
                                mode.machine()))
                        .toList()));
            }
            case LAG ->
                more.add(new Link(0, Anchor.START, last, Anchor.START, lag - spare, OptionalLong.of(lag + spare)));
        }
        return more.activities(activities).build();
    }

    private static Resource closed(Resource resource, long from, long slots) {
        Series open = new Series(List.of(
                new Series.Step(0, Rational.ONE),
                new Series.Step(from, Rational.ZERO),
                new Series.Step(from + slots, Rational.ONE)));
        return resource.withLimits(
                resource.capacity().map(capacity -> capacity.combine(open, Rational::times)), resource.budget());
    }

    private static long mostAtOnce(Project project, Schedule schedule) {
        return schedule.assignments().stream()
                .mapToLong(moment -> IntStream.range(0, project.size())
                        .filter(other -> schedule.start(other) <= moment.start()
                                && moment.start() < schedule.finishIn(project, other))
                        .count())
                .max()
                .orElse(0);
    }
}
