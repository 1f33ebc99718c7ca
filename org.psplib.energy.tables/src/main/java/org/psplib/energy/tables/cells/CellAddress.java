package org.psplib.energy.tables.cells;

import java.util.Comparator;

/**
 * A cell of a sheet.
 *
 * @param row from 1
 * @param column from 0
 */
public record CellAddress(int row, int column) {
    static final Comparator<CellAddress> READING_ORDER =
            Comparator.comparingInt(CellAddress::row).thenComparingInt(CellAddress::column);

    private static final int ALPHABET = 'Z' - 'A' + 1;

    /** Such as {@code D4}. */
    static CellAddress parse(String reference) {
        return new CellAddress(Integer.parseInt(reference.replaceFirst("^\\D+", "")), columnIn(reference));
    }

    /** -1 where the reference names none. */
    static int columnIn(String reference) {
        int column = 0;
        for (int i = 0; i < reference.length() && reference.charAt(i) >= 'A'; i++) {
            column = Math.addExact(
                    Math.multiplyExact(column, ALPHABET), Character.toUpperCase(reference.charAt(i)) - 'A' + 1);
        }
        return column - 1;
    }

    @Override
    public String toString() {
        return TableSource.letters(column) + row;
    }
}
