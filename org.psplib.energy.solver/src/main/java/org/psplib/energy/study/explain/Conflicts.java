package org.psplib.energy.study.explain;

import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.psplib.energy.method.cpsat.CpSatRun;
import org.psplib.energy.method.cpsat.ExactSolver;
import org.psplib.energy.method.cpsat.NativeLibrary;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Support;
import org.psplib.energy.solve.Cancellation;
import org.psplib.energy.solve.RefusalException;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.Solver;
import org.psplib.energy.solve.SolverThreads;
import org.psplib.energy.solve.Solving;
import org.psplib.energy.solve.Status;

/**
 * Finds a small set of a project's statements that cannot hold together. It drops statements, many at a time at first,
 * for as long as the rest is still proved to have no schedule. So the set is a true conflict whenever the time ends.
 */
public final class Conflicts {
    /** No single question may take more than this part of the time that is left. */
    private static final int SHARE = 4;

    private final Project project;
    private final Cancellation cancellation;
    private final long deadline;
    private Set<Part> kept;
    private boolean minimal = true;

    /** Where {@code isMinimal}, the rest can hold once any one of the parts is left out. */
    public record Conflict(List<Part> parts, boolean isMinimal) {}

    private Conflicts(Project project, Duration limit, Cancellation cancellation) {
        this.project = project;
        this.cancellation = cancellation;
        deadline = System.nanoTime() + Math.min(TimeUnit.NANOSECONDS.convert(limit), Long.MAX_VALUE / 2);
        kept = new LinkedHashSet<>(Statements.of(project));
    }

    /** For a project that is known to have no schedule. */
    public static Conflict find(Project project, Duration limit, Cancellation cancellation) {
        Conflicts search = new Conflicts(project, limit, cancellation);
        boolean canTest =
                Statements.SUPPORT.covers(project) && NativeLibrary.problem().isEmpty();
        if (canTest) {
            search.dropAll();
        }
        return new Conflict(List.copyOf(search.kept), canTest && search.minimal);
    }

    /** A statement that another holds in place gets its turn once that one is gone. */
    private void dropAll() {
        Statements.NEEDING_WORK.forEach(part -> drop(List.of(part)));
        Set<Part> tried = new HashSet<>(Statements.NEEDING_WORK);
        List<Part> round;
        do {
            round = kept.stream()
                    .filter(part -> !tried.contains(part) && Statements.canDrop(project, part, kept))
                    .toList();
            tried.addAll(round);
            drop(round);
        } while (!round.isEmpty());
    }

    private void drop(List<Part> candidates) {
        List<Part> parts = candidates.stream().filter(kept::contains).toList();
        if (parts.isEmpty()) {
            return;
        }
        if (cancellation.isCancelled() || System.nanoTime() - deadline >= 0) {
            minimal = false;
            return;
        }
        Set<Part> without = new LinkedHashSet<>(kept);
        parts.forEach(without::remove);
        Set<Part> rest = Statements.inForce(project, without);
        Status status = statusOf(Subproject.of(project, rest));
        if (status == Status.INFEASIBLE) {
            kept = rest;
        } else if (parts.size() > 1) {
            drop(parts.subList(0, parts.size() / 2));
            drop(parts.subList(parts.size() / 2, parts.size()));
        } else {
            minimal &= status != Status.UNKNOWN;
        }
    }

    private Status statusOf(Project part) {
        long nanos = Math.max(1, (deadline - System.nanoTime()) / SHARE);
        SolveOptions options = SolveOptions.DEFAULT.withTimeLimit(Duration.ofNanos(nanos));
        try {
            return Solving.solve(new AnySchedule(cancellation), part, options).status();
        } catch (RefusalException tooLarge) {
            return Status.UNKNOWN;
        }
    }

    /** Stops at the first schedule. */
    private record AnySchedule(Cancellation cancellation) implements Solver {
        @Override
        public String name() {
            return "explain";
        }

        @Override
        public String description() {
            return "any schedule, or the proof that there is none";
        }

        @Override
        public Support support() {
            return new ExactSolver().support();
        }

        @Override
        public void solve(Run run) {
            try (SolverThreads solverThreads = new SolverThreads(run)) {
                solverThreads.start(() -> new CpSatRun(solverThreads).findSchedule(1));
                solverThreads.awaitUnless(
                        () -> cancellation.isCancelled() || run.best().isPresent());
            }
        }
    }
}
