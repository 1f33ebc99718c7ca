package org.psplib.energy.tables.cells;

import java.util.List;
import java.util.stream.Collectors;

/** {@code where "Status" is "REL", "PCNF"}: keeps the rows whose cell is one of the values, in any letter case. */
public record RowFilter(String header, List<String> values) {
    public RowFilter {
        values = List.copyOf(values);
    }

    /** As the language spells it. */
    public String words() {
        return "where " + Remedy.literal(header) + " is "
                + values.stream().map(Remedy::literal).collect(Collectors.joining(", "));
    }
}
