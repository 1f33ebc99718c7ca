package org.psplib.energy.tables.cells;

import java.util.List;
import java.util.OptionalInt;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.Location;

/** A table cannot be used as its project stands. */
public final class TableException extends InputException {
    private static final long serialVersionUID = 1L;

    private final transient List<Remedy> remedies;
    private final transient OptionalInt column;

    TableException(Location location, String code, String message, List<Remedy> remedies) {
        this(location, code, message, remedies, OptionalInt.empty());
    }

    TableException(Location location, String code, String message, List<Remedy> remedies, OptionalInt column) {
        super(location, code, message);
        this.remedies = List.copyOf(remedies);
        this.column = column;
    }

    OptionalInt column() {
        return column;
    }

    public List<Remedy> remedies() {
        return remedies;
    }
}
