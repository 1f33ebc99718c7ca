package org.psplib.energy.tables.cells;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.model.Limits;
import org.psplib.energy.model.Rational;

/** Reads a table's numbers exactly, with one decimal mark for the whole table. */
public final class TableNumbers {
    private static final Pattern SHAPE = Pattern.compile("[-+]?(?:\\d[\\d., ']*|[.,]\\d+)(?:[eE][-+]?\\d\\d?)?");
    private static final Pattern MONEY_SIGN = Pattern.compile(" ?(?:[€£¥₹円]|(?:US|[ACR])?\\$) ?");
    private static final Pattern FULL_WIDTH = Pattern.compile("[０-９．，－]+");
    /** How SAP writes a negative amount. In Germany, "5,-" is five. */
    private static final Pattern TRAILING_MINUS = Pattern.compile("^(\\d[\\d.,]*[.,]\\d+)-$");
    /** How accountants write a negative amount. */
    private static final Pattern BRACKETED = Pattern.compile("\\((\\d[\\d, ]*\\.\\d+)\\)");

    private static final Pattern EITHER_WAY = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern WITH_POINT =
            Pattern.compile("[-+]?(?:\\d*|[1-9]\\d{0,2}(?:[, ']\\d{3})+)(?:\\.\\d*)?(?:[eE][-+]?\\d\\d?)?");
    private static final Pattern WITH_COMMA =
            Pattern.compile("[-+]?(?:\\d*|[1-9]\\d{0,2}(?:[. ']\\d{3})+)(?:,\\d+)?(?:[eE][-+]?\\d\\d?)?");

    private enum Mark {
        POINT,
        COMMA,
        MIXED,
        UNKNOWN
    }

    private final TableSource source;
    private final Mark mark;

    public TableNumbers(Table table, List<Row> rows, List<Integer> columns) {
        source = table.source();
        boolean point = false;
        boolean comma = false;
        boolean whole = false;
        boolean anyComma = false;
        Set<String> seen = new HashSet<>();
        for (Row row : rows) {
            for (int column : columns) {
                if (seen.add(row.cell(column)) && looksLikeOne(row.cell(column))) {
                    String cell = bare(row.cell(column));
                    boolean fitsPoint = WITH_POINT.matcher(cell).matches();
                    boolean fitsComma = WITH_COMMA.matcher(cell).matches();
                    point |= fitsPoint && !fitsComma;
                    comma |= fitsComma && !fitsPoint;
                    whole |= cell.indexOf('.') < 0 && cell.indexOf(',') < 0;
                    anyComma |= cell.indexOf(',') >= 0;
                }
            }
        }
        if (point || comma) {
            mark = point && comma ? Mark.MIXED : point ? Mark.POINT : Mark.COMMA;
        } else if (table.separator() == ';') {
            // Semicolons go with decimal commas, so 1.250 beside 980 may well be 1250.
            mark = anyComma ? Mark.COMMA : whole ? Mark.UNKNOWN : Mark.POINT;
        } else {
            mark = anyComma ? Mark.UNKNOWN : Mark.POINT;
        }
    }

    public static boolean looksLikeOne(String cell) {
        return cell.length() <= Cells.LONGEST && SHAPE.matcher(bare(cell)).matches();
    }

    private static String bare(String cell) {
        String bare = MONEY_SIGN
                .matcher(FULL_WIDTH.matcher(cell).matches() ? Normalizer.normalize(cell, Normalizer.Form.NFKC) : cell)
                .replaceFirst("");
        if (bare.endsWith("-")) {
            return TRAILING_MINUS.matcher(bare).replaceFirst("-$1");
        }
        return bare.startsWith("(") ? BRACKETED.matcher(bare).replaceFirst("-$1") : bare;
    }

    public Rational read(Row row, int column) throws InputException {
        String cell = bare(row.cell(column));
        String quoted = TableSource.quote(row.cell(column));
        if (cell.chars().filter(Character::isDigit).count() > Limits.DIGITS) {
            throw source.error(
                    row, TableCodes.NUMBER, quoted + " has more than " + Limits.DIGITS + " digits. Shorten it.");
        }
        boolean open = mark == Mark.MIXED || mark == Mark.UNKNOWN;
        if (open && EITHER_WAY.matcher(cell).matches()) {
            throw source.error(
                    row,
                    TableCodes.NUMBER,
                    "The mark in " + quoted + " can stand for decimals or for thousands. Write all numbers with a"
                            + " decimal point and no thousands mark.");
        }
        if (looksLikeOne(cell) && mark != Mark.COMMA && WITH_POINT.matcher(cell).matches()) {
            return Rational.of(new BigDecimal(cell.replaceAll("[, ']", "")));
        }
        if (looksLikeOne(cell) && mark != Mark.POINT && WITH_COMMA.matcher(cell).matches()) {
            return Rational.of(new BigDecimal(cell.replaceAll("[. ']", "").replace(',', '.')));
        }
        throw source.error(row, TableCodes.NUMBER, quoted + " is not a number. Correct it.");
    }
}
