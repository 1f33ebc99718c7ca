package org.psplib.energy.method.auto;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.psplib.energy.analysis.TemporalNetwork;
import org.psplib.energy.method.bound.PricingBound;
import org.psplib.energy.method.cpsat.CpSatRun;
import org.psplib.energy.method.cpsat.ModeRelaxation;
import org.psplib.energy.method.cpsat.NativeLibrary;
import org.psplib.energy.method.effort.ColdStart;
import org.psplib.energy.method.search.SearchSolver;
import org.psplib.energy.method.special.branch.OrderEnumeration;
import org.psplib.energy.method.special.metered.MeteredAnnealing;
import org.psplib.energy.method.special.relax.SlotRelaxation;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.solve.RefusalException;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.SolverThreads;

/**
 * One row of the {@link Timetable} at work, and what each engine does in it.
 *
 * @param threads credit the engine with what it reports
 * @param share of the time that is left, by the end of which a search has cooled
 */
record Turn(Situation situation, SolverThreads threads, int workers, double share, BooleanSupplier leave) {
    /** A search that does not run on the caller's thread ends this much sooner, so that its last schedule comes in time. */
    private static final double HANDOVER_SHARE = 0.015;

    /** What a search among the modes of the relaxation gets, of at most the default limit. */
    private static final double RELAXED_MODES_SHARE = 0.4;

    private static final double RELAXED_MODES_SHARE_ALONE = 0.15;

    /** Parts are solved anew in rounds of this share. Another follows for as long as each one gains. */
    private static final double PARTS_ROUND = 0.08;

    /** Cools by the end of the turn. */
    void search() {
        search(Optional.empty());
    }

    void search(Optional<Schedule> toMend) {
        Run run = threads.run();
        long seed = situation.nextSeed();
        boolean isFirst = seed == run.options().seed();
        if (!isFirst && !situation.isAlone) {
            ColdStart.await(() -> run.shouldStop() || leave.getAsBoolean());
        }
        double seconds = run.secondsLeft() * (SolverThreads.isMember() ? share - HANDOVER_SHARE : share);
        SearchSolver.solve(
                situation.compiled.get(), run.turn(run.options().withSeed(seed), seconds), workers, leave, toMend);
    }

    void searchShop() {
        situation.shop.get().ifPresent(shop -> shop.solve(workers, leave));
    }

    void annealMetered() {
        new MeteredAnnealing(threads, situation.nextSeed())
                .improve(() -> leave.getAsBoolean() || threads.run().isOptimal());
    }

    void enumerate() {
        OrderEnumeration.prove(threads, leave);
    }

    void branch() {
        situation.branching.get().ifPresent(branching -> branching.prove(leave));
    }

    void improveByBranching() {
        situation.branching.get().ifPresent(branching -> branching.improve(leave));
    }

    void price() {
        // Its steps aim at the best value.
        threads.pauseUntil(() -> threads.run().best().isPresent() || !situation.isTimed || leave.getAsBoolean());
        PricingBound.prove(situation.compiled.get().bounds, threads, leave);
    }

    void solveLinear() {
        try {
            if (situation.hasOrTools()) {
                SlotRelaxation.of(threads).ifPresent(relaxation -> relaxation.solve(leave));
            }
        } catch (RefusalException tooLarge) {
            // CP-SAT has refused the counted model's numbers. The linear bound stands, and the other engines go on.
        }
    }

    /** Waits, unless loading it no longer takes time from the search. */
    void awaitOrTools() {
        threads.pauseUntil(() -> NativeLibrary.wasTried() || leave.getAsBoolean());
    }

    void findAnySchedule() {
        withOrTools(() -> situation.cpSat.get().findSchedule(workers));
    }

    void prove() {
        withOrTools(() -> {
            CpSatRun cpSat = situation.cpSat.get();
            for (int thread = 1; thread < workers && cpSat.isShared(); thread++) {
                threads.start(() -> withOrTools(() -> cpSat.prove(1, leave)));
            }
            cpSat.prove(cpSat.isShared() ? 1 : workers, leave);
        });
    }

    void solveParts() {
        withOrTools(() -> {
            boolean gains = true;
            while (gains) {
                BooleanSupplier roundOver = threads.after(PARTS_ROUND);
                gains = situation.parts.get().improve(() -> roundOver.getAsBoolean() || leave.getAsBoolean());
            }
        });
    }

    /** Bounds the makespan, and then searches among the few modes that the relaxation has chosen. */
    void relaxModes() {
        withOrTools(() -> ModeRelaxation.of(threads)
                .map(relaxation -> relaxation.solve(leave))
                .filter(choices -> !choices.isEmpty() && situation.isTimed)
                .ifPresent(this::searchAmong));
    }

    private void searchAmong(List<List<Integer>> choices) {
        Run run = threads.run();
        Project project = run.project();
        List<List<Integer>> kept = IntStream.range(0, project.size())
                .mapToObj(activity -> choices.stream()
                        .map(modes -> modes.get(activity))
                        .distinct()
                        .toList())
                .toList();
        List<Activity> narrowed = IntStream.range(0, project.size())
                .mapToObj(index -> project.activity(index)
                        .withModes(kept.get(index).stream()
                                .map(project.activity(index).modes()::get)
                                .toList()))
                .toList();
        UnaryOperator<Schedule> inAllModes = found -> new Schedule(IntStream.range(0, project.size())
                .mapToObj(index -> new Schedule.Assignment(kept.get(index).get(found.mode(index)), found.start(index)))
                .toList());
        Run apart = run.apart(
                project.toBuilder().activities(narrowed).build(),
                SolveOptions.DEFAULT.withSeed(situation.nextSeed()),
                (situation.isAlone ? RELAXED_MODES_SHARE_ALONE : RELAXED_MODES_SHARE)
                        * Math.min(run.secondsLeft(), (double) SolveOptions.DEFAULT_TIME_LIMIT.toSeconds()),
                progress -> threads.report(whole -> whole.offer(
                        inAllModes.apply(progress.solution().orElseThrow().schedule()))));
        if (TemporalNetwork.of(apart.project()).firstConflict().isEmpty()) {
            new SearchSolver().solve(apart, workers, () -> threads.isOver() || run.isOptimal());
        }
        run.countPlacements(apart.schedules() * project.size());
    }

    private void withOrTools(Runnable work) {
        threads.checkpoint();
        try {
            if (situation.hasOrTools()) {
                work.run();
            }
        } catch (RefusalException tooLarge) {
            situation.run.notice("The numbers of this project are too large for CP-SAT, so the search works alone.");
            situation.cpSatRefuses = true;
        }
    }
}
