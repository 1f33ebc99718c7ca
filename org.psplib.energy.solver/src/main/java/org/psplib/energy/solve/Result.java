package org.psplib.energy.solve;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.psplib.energy.model.Internal;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;

/**
 * The outcome of a run, or its state so far.
 *
 * @param bound no schedule has a better objective value
 * @param schedules how many were generated
 * @param seconds solving time
 * @param history each better schedule in turn
 * @param conflict for an infeasible project, statements that cannot hold together, where they are known
 * @param notices what the user should know about the run
 * @param engines which of the solver's engines the schedule and the bound come from
 */
public record Result(
        Project project,
        String solver,
        long seed,
        Status status,
        Optional<Solution> solution,
        Optional<Rational> bound,
        long schedules,
        double seconds,
        List<Improvement> history,
        List<Part> conflict,
        List<String> notices,
        Engines engines) {
    /** A point of the convergence curve. */
    public record Improvement(double seconds, long schedules, Rational value) {}

    /**
     * The names of two of {@code auto}'s engines; other solvers give none.
     *
     * @param schedule the one that found the best schedule
     * @param bound the one that proved the bound, or that there is no schedule
     */
    public record Engines(Optional<String> schedule, Optional<String> bound) {
        public static final Engines NONE = new Engines(Optional.empty(), Optional.empty());
    }

    public Result {
        history = List.copyOf(history);
        conflict = List.copyOf(conflict);
        notices = List.copyOf(notices);
    }

    public Result(
            Project project,
            String solver,
            long seed,
            Status status,
            Optional<Solution> solution,
            Optional<Rational> bound,
            long schedules,
            double seconds,
            List<Improvement> history,
            List<Part> conflict,
            List<String> notices) {
        this(
                project,
                solver,
                seed,
                status,
                solution,
                bound,
                schedules,
                seconds,
                history,
                conflict,
                notices,
                Engines.NONE);
    }

    public Optional<Rational> value() {
        return solution.map(found -> found.measures().objective());
    }

    /** {@code |value - bound|} as a share of the larger of the two in size. */
    public Optional<Rational> gap() {
        return value().flatMap(value -> bound.map(limit -> value.equals(limit)
                ? Rational.ZERO
                : size(value.minus(limit)).dividedBy(size(value).max(size(limit)))));
    }

    @Internal
    public Result withSolution(Solution other) {
        return new Result(
                project,
                solver,
                seed,
                status,
                Optional.of(other),
                bound,
                schedules,
                seconds,
                history,
                conflict,
                notices,
                engines);
    }

    @Internal
    public Result withConflict(List<Part> parts) {
        return new Result(
                project, solver, seed, status, solution, bound, schedules, seconds, history, parts, notices, engines);
    }

    Result withProof(Status otherStatus, Optional<Rational> otherBound) {
        Engines credited = new Engines(
                engines.schedule(), engines.bound().filter(any -> bound.isPresent() && otherBound.equals(bound)));
        return new Result(
                project,
                solver,
                seed,
                otherStatus,
                solution,
                otherBound,
                schedules,
                seconds,
                history,
                conflict,
                notices,
                credited);
    }

    Result withSeconds(double total) {
        return new Result(
                project, solver, seed, status, solution, bound, schedules, total, history, conflict, notices, engines);
    }

    @Internal
    public Result withNotice(String notice) {
        return withNotices(Stream.concat(notices.stream(), Stream.of(notice)).toList());
    }

    @Internal
    public Result withNotices(List<String> all) {
        return new Result(
                project, solver, seed, status, solution, bound, schedules, seconds, history, conflict, all, engines);
    }

    private static Rational size(Rational value) {
        return value.max(value.negate());
    }
}
