package org.psplib.energy.tables.cells;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a cell's text looks like. */
public final class Cells {
    /** No time or number is longer, and patterns stay quick below it. */
    public static final int LONGEST = 200;

    private static final Pattern SPACE = Pattern.compile("[\\s\\h]+");
    private static final Pattern MISSING =
            Pattern.compile("-*|#?n[/.]?[ae]\\.?|nan|null|none|unavailable|unknown|#nv|\\?", Pattern.CASE_INSENSITIVE);
    private static final Pattern TOTAL = Pattern.compile("(?iu)\\P{L}*((grand|sub|day|daily|month|monthly)[ -]?)?"
            + "(totals?|totaal|totale|totalt|sum|summa|suma|somme|(tages|monats|gesamt|zwischen)?summe|gesamt|razem"
            + "|celkem|yhteensä|toplam|итого|合計)\\P{L}*");
    private static final Pattern DIGIT = Pattern.compile("\\d");
    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\p{N}#]+|(?<=\\p{Ll})(?=\\p{Lu})");

    private Cells() {}

    /** With plain single spaces and plain minus signs, and without invisible marks. */
    public static String clean(String cell) {
        if (cell.chars().allMatch(c -> c >= ' ' && c <= '~') && !cell.contains("  ")) {
            return cell.strip();
        }
        String visible = cell.replace("\uFEFF", "").replace("\u200B", "");
        String spaced = SPACE.matcher(visible).replaceAll(" ").strip();
        return spaced.replace('−', '-').replace('–', '-').replace('—', '-');
    }

    /** What two spellings of one name have in common, whatever their letter case and spacing. */
    public static String comparable(String name) {
        return Normalizer.normalize(clean(name), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    public static boolean isMissing(String cell) {
        boolean endsInDigit = !cell.isEmpty() && Character.isDigit(cell.charAt(cell.length() - 1));
        return !endsInDigit && MISSING.matcher(cell).matches();
    }

    /** Whether the cell marks its row as a sum of others, perhaps beside a date. */
    public static boolean namesATotal(String cell) {
        return cell.length() <= LONGEST
                && cell.chars().filter(Character::isLetter).count() > 1
                && TOTAL.matcher(cell).matches();
    }

    public static boolean hasDigit(String cell) {
        return DIGIT.matcher(cell).find();
    }

    /** A header as lower-case words: {@code deliveryEnd} and {@code DELIVERY_END} both give {@code delivery end}. */
    public static String words(String header) {
        return WORD_BREAK.matcher(header).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    }
}
