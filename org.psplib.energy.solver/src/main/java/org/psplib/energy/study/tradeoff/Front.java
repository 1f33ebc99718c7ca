package org.psplib.energy.study.tradeoff;

import java.util.List;
import java.util.Optional;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Project;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.Solution;
import org.psplib.energy.solve.Status;

/**
 * Schedules of which none is as good as another in both measures, in rising order of the first.
 *
 * @param complete it is proved that no schedule beats a point and that no point is missing; without points, that the project has no schedule
 * @param solves how many runs of the solver it took
 */
public record Front(
        Project project,
        Measure first,
        Measure second,
        List<Point> points,
        boolean complete,
        String solver,
        long seed,
        int solves,
        double seconds,
        List<String> notices) {
    /** A schedule, measured in the front's project. Proved means that no schedule is better in one measure and as good in the other. */
    public record Point(Solution solution, boolean proved) {}

    public Front {
        points = List.copyOf(points);
        notices = List.copyOf(notices);
    }

    /** A point as a result. It claims nothing about the project's own objective. */
    public Result result(int point) {
        return new Result(
                project,
                solver,
                seed,
                Status.FEASIBLE,
                Optional.of(points.get(point).solution()),
                Optional.empty(),
                0,
                seconds,
                List.of(),
                List.of(),
                List.of());
    }

    public Status status() {
        if (points.isEmpty()) {
            return complete ? Status.INFEASIBLE : Status.UNKNOWN;
        }
        return complete ? Status.OPTIMAL : Status.FEASIBLE;
    }

    /** What is known of the front, in a sentence or two. */
    public String verdict() {
        if (points.isEmpty()) {
            return complete ? "The project has no schedule." : "No schedule was found within the limit.";
        }
        String size = points.size() == 1 ? "1 point" : points.size() + " points";
        return complete
                ? size + ". The front is proved complete."
                : size + ", " + points.stream().filter(Point::proved).count()
                        + " proved. The front is not proved complete: better or further points may exist.";
    }
}
