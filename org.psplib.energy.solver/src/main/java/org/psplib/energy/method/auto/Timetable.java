package org.psplib.energy.method.auto;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.psplib.energy.method.cpsat.CpSatRun;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.solve.SolverThreads;

/** Which engine works when. Each thread takes the rows of its lanes from top to bottom, and skips those that do not apply. */
final class Timetable {
    /** Half the threads begin with the proofs and the others with the searches. A single one takes all lanes in turn. */
    enum Lane {
        /** Only on a single thread: a first schedule, before the proofs take it. */
        OPENING,
        PROOFS,
        SEARCHES,
        /** What is left when the searches end early: the earliest finish of a proved value, or help with a proof. */
        CLOSING
    }

    /**
     * One turn of an engine.
     *
     * @param until is made when the turn begins
     * @param share of the time that is left then, for a search that plans ahead
     */
    record Row(
            Lane lane,
            Engine engine,
            Predicate<Situation> applies,
            Function<Situation, BooleanSupplier> until,
            double share,
            Consumer<Turn> work) {
        private Row when(Predicate<Situation> condition) {
            return new Row(lane, engine, applies.and(condition), until, share, work);
        }

        private Row until(Function<Situation, BooleanSupplier> end) {
            return new Row(lane, engine, applies, end, share, work);
        }

        /** Of the time limit. */
        private Row forShare(double part) {
            return until(situation -> situation.threads.after(part));
        }

        private Row forShareOfRest(double part) {
            return new Row(lane, engine, applies, until, part, work);
        }
    }

    /** Many projects are settled before the native library would have loaded. */
    private static final double HEAD_START = 0.03;

    /** Up to these sizes, the branch and bound is often done before the linear program, or before CP-SAT. */
    private static final int FEW = 6;

    private static final int TINY = 8;

    /** Proofs of small projects, and of small gaps, can end at any moment. */
    private static final int SMALL = 40;

    private static final double SMALL_GAP = 0.02;
    private static final double HOPELESS_GAP = 0.15;

    /** CP-SAT bounds no larger project, and finds no schedule for a huge one. */
    private static final int LARGE = 1_000;

    private static final int HUGE = 5_000;

    /** A first search gets this much for each activity, up to a limit. */
    private static final double OPENING_PER_ACTIVITY = 0.002;

    private static final double OPENING_SHARE = 0.15;

    /** What a proof gets even if it is hopeless, for the sake of the bound. */
    private static final double BOUND_SHARE = 0.25;

    /** A second search adds less to a large plant than a better bound does. */
    private static final double PRICING_SHARE = 0.4;

    private static final double PRICING_SHARE_ALONE = 0.15;
    private static final double BRIEF_SHARE = 0.05;
    private static final double BRANCHING_SHARE = 0.7;

    /** One search soon settles on the cost of a small project, while its bound takes long to rise. */
    private static final double SMALL_BILL_UNTIL = 0.9;

    /** In a flow-like shop, moves of whole jobs get this share before the tabu search. */
    private static final double FLOW_SHARE = 0.75;

    /** Parts are solved anew after the search, which cools by this share. */
    private static final double SEARCH_BEFORE_PARTS = 0.93;

    static final List<Row> ROWS = List.of(
            row(Lane.OPENING, Engine.TABU, Turn::searchShop).until(Timetable::openingOver),
            row(Lane.OPENING, Engine.SEARCH, Turn::search)
                    .when(now -> !now.uses(Engine.TABU))
                    .until(Timetable::openingOver)
                    .forShareOfRest(OPENING_SHARE),
            row(Lane.PROOFS, Engine.ENUMERATION, Turn::enumerate).forShare(HEAD_START),
            row(Lane.PROOFS, Engine.BRANCHING, Turn::branch)
                    .when(now -> now.hasAtMost(FEW) && now.uses(Engine.LINEAR))
                    .forShare(HEAD_START),
            row(Lane.PROOFS, Engine.LINEAR, Turn::solveLinear),
            row(Lane.PROOFS, Engine.BRANCHING, Turn::branch)
                    .when(now -> now.hasAtMost(TINY))
                    .forShare(BRIEF_SHARE),
            row(Lane.PROOFS, Engine.CP_SAT, Turn::prove)
                    .when(now -> now.hasAtMost(TINY) && now.uses(Engine.BRANCHING))
                    .forShare(BRIEF_SHARE),
            row(Lane.PROOFS, Engine.BRANCHING, Turn::branch).until(Timetable::branchedEnough),
            row(Lane.PROOFS, Engine.PRICING, Turn::price)
                    .until(now -> now.threads.after(now.isAlone ? PRICING_SHARE_ALONE : PRICING_SHARE)),
            row(Lane.PROOFS, Engine.BRANCHING, Turn::improveByBranching).until(Timetable::cpSatGetsItsTurn),
            row(Lane.PROOFS, Engine.METERED, Turn::annealMetered).until(Timetable::openingOver),
            row(Lane.PROOFS, Engine.CP_SAT, Turn::awaitOrTools)
                    .when(Timetable::isProvable)
                    .until(Timetable::headStartOver),
            row(Lane.PROOFS, Engine.CP_SAT, Turn::findAnySchedule)
                    .when(now -> now.run.best().isEmpty() && isProvable(now)),
            row(Lane.PROOFS, Engine.RELAXED_MODES, Turn::relaxModes)
                    .when(now -> !now.hasAtMost(SMALL) && now.hasAtMost(LARGE) && !now.uses(Engine.TABU))
                    .forShare(BOUND_SHARE),
            row(Lane.PROOFS, Engine.CP_SAT, Turn::prove)
                    .when(Timetable::isProvable)
                    .until(Timetable::proofIsHopeless),
            row(Lane.PROOFS, Engine.SEARCH, Turn::search)
                    .when(now -> now.run.best().isEmpty() && !isProvable(now))
                    .until(Timetable::firstScheduleIsOverdue)
                    .forShareOfRest(2 * OPENING_SHARE),
            row(Lane.PROOFS, Engine.CP_SAT, Turn::findAnySchedule)
                    .when(now -> now.run.best().isEmpty() && !isProvable(now) && mayFindSchedule(now)),
            row(Lane.PROOFS, Engine.METERED, Turn::annealMetered),
            row(Lane.PROOFS, Engine.PARTS, Turn::solveParts)
                    .when(now -> isProvable(now) && (!now.isAlone || now.uses(Engine.TABU))),
            // With no time, the tabu search gives only its bound, at which the next row can stop.
            row(Lane.SEARCHES, Engine.TABU, Turn::searchShop)
                    .when(Timetable::movesJobsFirst)
                    .forShare(0),
            row(Lane.SEARCHES, Engine.SEARCH, Turn::search)
                    .when(Timetable::movesJobsFirst)
                    .forShareOfRest(FLOW_SHARE),
            row(Lane.SEARCHES, Engine.TABU, Turn::searchShop),
            row(Lane.SEARCHES, Engine.SEARCH, Turn::search)
                    .when(Timetable::endsWithParts)
                    .forShareOfRest(SEARCH_BEFORE_PARTS),
            row(Lane.SEARCHES, Engine.PARTS, Timetable::solvePartsBeside).when(Timetable::endsWithParts),
            row(Lane.SEARCHES, Engine.SEARCH, Turn::search).until(Timetable::proofNeedsHelp),
            row(Lane.CLOSING, Engine.CP_SAT, Turn::prove).when(now -> now.hasAtMost(LARGE) && now.fitsCpSat.get()));

    private Timetable() {}

    private static Row row(Lane lane, Engine engine, Consumer<Turn> work) {
        return new Row(
                lane,
                engine,
                situation -> situation.uses(engine),
                situation -> situation.isTimed || lane != Lane.SEARCHES ? situation.threads::isOver : () -> false,
                1,
                work);
    }

    static boolean hasStrongBound(Situation now) {
        return (now.hasAtMost(LARGE) && now.fitsCpSat.ifMade().orElse(true))
                || now.uses(Engine.PRICING)
                || now.uses(Engine.LINEAR);
    }

    static boolean mayFindSchedule(Situation now) {
        return now.uses(Engine.CP_SAT) && now.hasAtMost(HUGE);
    }

    /** Past a small size, CP-SAT's model of the slots does not even reach the bound from prices. */
    private static boolean isProvable(Situation now) {
        return now.hasAtMost(LARGE)
                && (now.hasAtMost(SMALL)
                        || now.run.best().isEmpty()
                        || !now.uses(Engine.PRICING)
                        || !now.needsSlots.get())
                && now.fitsCpSat.get();
    }

    private static boolean movesJobsFirst(Situation now) {
        return now.uses(Engine.TABU) && now.isTimed && !now.weighsCost() && now.flowsEvenly();
    }

    private static boolean endsWithParts(Situation now) {
        return now.isTimed && now.uses(Engine.PARTS) && (now.isAlone || (SolverThreads.isMember() && !isProvable(now)));
    }

    private static void solvePartsBeside(Turn turn) {
        turn.threads().call(turn::solveParts);
    }

    private static BooleanSupplier headStartOver(Situation now) {
        return () -> now.threads.progress() >= HEAD_START
                || now.run.seconds() >= HEAD_START * (double) SolveOptions.DEFAULT_TIME_LIMIT.toSeconds();
    }

    private static BooleanSupplier openingOver(Situation now) {
        return now.threads.after(Math.min(OPENING_SHARE, OPENING_PER_ACTIVITY * now.project.size()));
    }

    private static BooleanSupplier firstScheduleIsOverdue(Situation now) {
        BooleanSupplier overdue = now.threads.after(2 * OPENING_SHARE);
        return () -> now.run.best().isPresent() || overdue.getAsBoolean();
    }

    private static BooleanSupplier branchedEnough(Situation now) {
        BooleanSupplier enough = now.threads.after(BRANCHING_SHARE);
        return () -> enough.getAsBoolean() && now.threads.progress() >= BOUND_SHARE;
    }

    /** Branching improves schedules faster than CP-SAT, which on several threads gets its turn only under a long limit. */
    private static BooleanSupplier cpSatGetsItsTurn(Situation now) {
        BooleanSupplier defaultTimeOver = now.threads.after(now.isAlone ? BRANCHING_SHARE / 2 : 1);
        return () ->
                now.threads.isOver() || (defaultTimeOver.getAsBoolean() && now.threads.progress() >= 2 * BOUND_SHARE);
    }

    private static BooleanSupplier proofIsHopeless(Situation now) {
        double until = !now.isAlone && now.hasAtMost(SMALL) && now.weighsCost()
                ? SMALL_BILL_UNTIL
                : now.threads.progress() + BOUND_SHARE;
        boolean mayEndAtAnyMoment = now.hasAtMost(SMALL) && !now.needsSlots.get();
        return () -> now.threads.progress() >= until
                && now.run.best().isPresent()
                && !mayEndAtAnyMoment
                && now.gap() >= SMALL_GAP;
    }

    /** Threads share the proof of an efficiency. */
    private static BooleanSupplier proofNeedsHelp(Situation now) {
        BooleanSupplier searchedEnough = now.threads.after(OPENING_SHARE / 2);
        return () -> now.hasAtMost(SMALL)
                && searchedEnough.getAsBoolean()
                && !now.cpSatRefuses
                && now.cpSat.ifMade().filter(CpSatRun::isShared).isPresent()
                && now.gap() < HOPELESS_GAP;
    }
}
