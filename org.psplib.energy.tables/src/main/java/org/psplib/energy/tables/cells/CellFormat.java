package org.psplib.energy.tables.cells;

import java.util.regex.Pattern;

/** What a cell's number format says that its number is. */
enum CellFormat {
    NUMBER,
    DATE,
    DATE_AND_TIME,
    TIME_OF_DAY,
    /** A length of time, such as {@code [h]:mm}. */
    ELAPSED;

    private static final Pattern LITERALS =
            Pattern.compile("(?i)\"[^\"]*\"|[\\\\_*].|\\[(?!(?:h+|m+|s+)])[^]]*]|general");
    private static final Pattern BRACKETED_UNIT = Pattern.compile("(?i)\\[[hms]+]");
    private static final Pattern DATE_LETTERS = Pattern.compile("(?i)[yd]|mmm");
    private static final Pattern TIME_LETTERS = Pattern.compile("(?i)[hs]");
    private static final int LONGEST_CODE = 255;

    static CellFormat of(String code) {
        String letters = LITERALS.matcher(code.substring(0, Math.min(code.length(), LONGEST_CODE)))
                .replaceAll("");
        boolean time = TIME_LETTERS.matcher(letters).find();
        if (DATE_LETTERS.matcher(letters).find()) {
            return time ? DATE_AND_TIME : DATE;
        }
        return BRACKETED_UNIT.matcher(letters).find() ? ELAPSED : time ? TIME_OF_DAY : NUMBER;
    }

    /** The formats that ECMA-376 stores by number alone, the East Asian ones among them. */
    static CellFormat builtIn(int id) {
        return switch (id) {
            case 14, 15, 16, 17, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58 -> DATE;
            case 18, 19, 20, 21, 32, 33, 34, 35, 45, 47 -> TIME_OF_DAY;
            case 22 -> DATE_AND_TIME;
            case 46 -> ELAPSED;
            default -> NUMBER;
        };
    }
}
