package org.psplib.energy.method.search;

/** The kinds of change that the annealing of a plant tries. */
enum PlantMove {
    /** An activity starts a little earlier or later. */
    SHIFT,
    /** An activity closes the gap before it or after it. */
    CLOSE_GAP,
    /** An activity takes another mode, and keeps its start or its finish. */
    MODE_CHANGE,
    /** An activity goes to a random time. */
    JUMP,
    /** An activity goes next to another one on a machine. */
    INSERT,
    /** One or more activities of a family go next to another one of it, which saves a changeover. */
    BATCH,
    /** Two activities trade their times, and their machines where they can. */
    SWAP,
    /** A chain of linked activities, such as an order, is placed anew from a random time or back from its due date. */
    CHAIN,
    /** A few activities that run at about the same time are placed anew in a random order. */
    REORDER,
    /** A few activities each take a random mode and time. */
    SCATTER,
    /** All activities, or all on one side of a moment, shift together. */
    BLOCK
}
