package org.psplib.energy.tables.series;

import java.util.regex.Pattern;
import org.psplib.energy.tables.cells.Cells;

/** A guess by unit and name at what a series is for. It only chooses what is shown and proposed, never a value. */
public enum SeriesPurpose {
    PRICE("price"),
    LOAD("base load"),
    GENERATION("generation"),
    /** Shown as a price, which most tables are. */
    UNKNOWN("price");

    private static final Pattern PRICE_WORD = Pattern.compile("(.* )?(price|preis|prix|precio|pris|lmp|rrp)( .*)?");
    private static final Pattern LOAD_WORD =
            Pattern.compile(".*(consum|consomm|usage|load|verbrauch|bezug|lastgang|verbruik|afname|f[oö]rbru).*");
    private static final Pattern GENERATION_WORD =
            Pattern.compile("(.* )?(pv|pvgis|solar|generation|erzeugung|ac system output)( .*)?");

    private final String statement;

    SeriesPurpose(String statement) {
        this.statement = statement;
    }

    /** The words that stand before such a series in a project. */
    public String statement() {
        return statement;
    }

    /** Where the user gives the unit. */
    public SeriesPurpose withUnit(String unit) {
        if (!unit.matches("[kM]?Wh?")) {
            return PRICE;
        }
        return this == GENERATION ? this : LOAD;
    }

    static SeriesPurpose of(SeriesColumn series) {
        String words = Cells.words(series.name());
        boolean hasUnit = series.unit().matches("[kM]?Wh?");
        if (looksLikeAPrice(series) || !(hasUnit || series.unit().isEmpty())) {
            return PRICE;
        }
        if (!hasUnit && !LOAD_WORD.matcher(words).matches()) {
            return UNKNOWN;
        }
        return GENERATION_WORD.matcher(words).matches() || series.titles().contains(PvgisDialect.TITLE)
                ? GENERATION
                : LOAD;
    }

    /** Lower for a series that is more likely wanted. A meter's running total never is. */
    static int rank(SeriesColumn series) {
        if (looksLikeAPrice(series)) {
            return 0;
        }
        String words = Cells.words(series.name());
        // NEM12 calls what a site draws E1.
        if (LOAD_WORD.matcher(words).matches() || words.matches("e1( .*)?")) {
            return 1;
        }
        return switch (of(series)) {
            case GENERATION -> 2;
            case LOAD -> series.onlyRises() ? 4 : 3;
            case PRICE, UNKNOWN -> 4;
        };
    }

    private static boolean looksLikeAPrice(SeriesColumn series) {
        return series.unit().contains("per ")
                || PRICE_WORD.matcher(Cells.words(series.name())).matches();
    }
}
