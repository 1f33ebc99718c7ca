package org.psplib.energy.formats;

/**
 * A place in a user's file.
 *
 * @param line from 1; 0 where the whole file is meant
 * @param column from 1
 * @param length of the marked text, in characters
 * @param sourceLine the text of that line, or empty
 */
public record Location(String file, int line, int column, int length, String sourceLine) {
    public static Location ofFile(String file) {
        return new Location(file, 0, 0, 0, "");
    }

    public static Location ofLine(String file, int line, String sourceLine) {
        int indent = sourceLine.length() - sourceLine.stripLeading().length();
        return new Location(
                file,
                line,
                sourceLine.isBlank() ? 1 : indent + 1,
                sourceLine.strip().length(),
                sourceLine);
    }

    @Override
    public String toString() {
        return line == 0 ? file : file + ":" + line + ":" + column;
    }
}
