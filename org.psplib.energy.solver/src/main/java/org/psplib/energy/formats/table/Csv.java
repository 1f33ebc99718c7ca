package org.psplib.energy.formats.table;

import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.model.Rational;

/** Writes CSV rows in which a user's text stays text. */
public final class Csv {
    private static final Pattern NUMBER = Pattern.compile("-?[0-9]+(\\.[0-9]+)?(E-?[0-9]+)?");

    private Csv() {}

    public static String row(Object... cells) {
        return row(List.of(cells));
    }

    /** One line with its end. A cell that a spreadsheet would run as a formula gets a leading apostrophe. */
    public static String row(List<?> cells) {
        return CSVFormat.DEFAULT.format(cells.stream().map(Csv::cell).toArray()) + "\n";
    }

    private static @Nullable String cell(Object value) {
        String text = value instanceof Rational exact ? Decimals.of(exact).toPlainString() : value.toString();
        if (text.isEmpty()) {
            return null;
        }
        String shown = text.stripLeading();
        boolean formula =
                "\t\r".indexOf(text.charAt(0)) >= 0 || (!shown.isEmpty() && "=+-@".indexOf(shown.charAt(0)) >= 0);
        return formula && !NUMBER.matcher(text).matches() ? "'" + text : text;
    }
}
