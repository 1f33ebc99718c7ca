package org.psplib.energy.method.local;

import java.util.function.Predicate;
import org.psplib.energy.method.compile.WorkTables;
import org.psplib.energy.model.Feature;

/** The kinds of change that the annealing tries. Each makes its first placements; the caller places what they displace. */
@SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
enum Move {
    /** An activity starts a little earlier or later. */
    SHIFT(ActivityMoves::shift, tables -> true),
    /** An activity closes the gap before it or after it. */
    CLOSE_GAP(ActivityMoves::closeGap, tables -> true),
    /** An activity takes another mode, and keeps its start or its finish. */
    MODE_CHANGE(ActivityMoves::changeMode, tables -> tables.features.contains(Feature.MODES)),
    /** An activity goes to a random time. */
    JUMP(ActivityMoves::jump, tables -> true),
    /** An activity goes next to another one on a machine. */
    INSERT(ActivityMoves::insert, tables -> true),
    /** Two activities trade their times, and their machines where they can. */
    SWAP(ActivityMoves::swap, tables -> true),
    /** One or more activities of a family go next to another one of it, which saves a changeover. */
    FAMILY(GroupMoves::joinFamily, tables -> tables.features.contains(Feature.CHANGEOVERS)),
    /** A few activities that run at about the same time are placed anew in a random order. */
    REORDER(GroupMoves::reorder, tables -> true),
    /** A few activities each take a random mode and time. */
    SCATTER(GroupMoves::scatter, tables -> true),
    /** All activities, or all on one side of a moment, shift together. */
    BLOCK(GroupMoves::shiftBlock, tables -> true),
    /** A chain of linked activities, such as an order, is placed anew from a random time or back from its due date. */
    CHAIN(OrderMoves::placeChain, Move::hasLinks),
    /** Two orders trade their places on each stage. */
    ORDER_SWAP(OrderMoves::swap, tables -> tables.jobs.flowOneWay),
    /** An order goes next to another one on each stage. */
    ORDER_INSERT(OrderMoves::insert, tables -> tables.jobs.flowOneWay),
    /** An activity on the path that makes an order late passes the one that it waits for, or takes another machine. */
    LATE_PATH(OrderMoves::hastenLateOrder, tables -> tables.features.contains(Feature.TARDINESS_OBJECTIVE));

    /** Moves an activity, or others that it leads to. False where one found no place. */
    @FunctionalInterface
    private interface Maker {
        boolean make(Mover mover, int activity);
    }

    private final Maker maker;
    private final Predicate<WorkTables> suits;

    Move(Maker maker, Predicate<WorkTables> suits) {
        this.maker = maker;
        this.suits = suits;
    }

    boolean suits(WorkTables tables) {
        return suits.test(tables);
    }

    boolean make(Mover mover, int activity) {
        mover.members = 0;
        return maker.make(mover, activity);
    }

    private static boolean hasLinks(WorkTables tables) {
        return !tables.instance.project.links().isEmpty();
    }
}
