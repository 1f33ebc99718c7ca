package org.psplib.energy.tables.cells;

/** The stable codes of the diagnostics about a table. */
public final class TableCodes {
    public static final String COLUMN = "price-column";
    public static final String SHEET = "table-sheet";
    public static final String HEADER = "table-header";
    public static final String FILTER = "table-filter";
    public static final String TOO_LARGE = "too-large";
    public static final String ZONE = "price-zone";
    public static final String UNIT = "price-unit";
    public static final String CURRENCY = "price-currency";
    public static final String GAP = "price-gap";
    public static final String START = "price-start";
    public static final String LAYOUT = "price-layout";
    public static final String NUMBER = "price-number";
    public static final String TIME = "price-time";
    public static final String ORDERS = "order-table";

    private TableCodes() {}
}
