package org.psplib.energy.method.local;

import org.psplib.energy.method.compile.WorkMode;
import org.psplib.energy.method.compile.WorkSegments;
import org.psplib.energy.method.compile.WorkTables;

/** The activity that is being placed or lifted, as the terms see it. It is reused. */
final class Booking {
    final WorkSegments work = new WorkSegments();

    /** By the index of a machine in its mode, its neighbours there. */
    final int[] before;

    final int[] after;

    int activity;
    int modeNumber;
    WorkMode mode;

    Booking(WorkTables tables) {
        before = new int[tables.machines.length];
        after = new int[tables.machines.length];
        mode = tables.modes[0];
    }
}
