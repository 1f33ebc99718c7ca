package org.psplib.energy.tables.cells;

import java.util.Locale;

/** Which end of its interval a row's time gives. */
public enum StampSide {
    START,
    END;

    public Remedy remedy() {
        return new Remedy(Remedy.Topic.STAMPS, "stamps at " + name().toLowerCase(Locale.ROOT));
    }
}
