package org.psplib.energy.tables.cells;

import java.util.List;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.Location;

/** A table cannot be used as its project stands. */
public final class TableException extends InputException {
    private static final long serialVersionUID = 1L;

    private final transient List<Remedy> remedies;

    TableException(Location location, String code, String message, List<Remedy> remedies) {
        super(location, code, message);
        this.remedies = List.copyOf(remedies);
    }

    public List<Remedy> remedies() {
        return remedies;
    }
}
