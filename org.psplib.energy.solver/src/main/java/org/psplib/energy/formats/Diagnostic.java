package org.psplib.energy.formats;

import java.util.Locale;

/** A problem in a user's file. The message gives the cause, then the remedy; the code is stable. */
public record Diagnostic(Location location, Severity severity, String code, String message) {
    private static final int WIDTH = 160;

    /** Only an error keeps a file from being used. */
    public enum Severity {
        ERROR,
        WARNING,
        NOTE
    }

    public static Diagnostic error(Location location, String code, String message) {
        return new Diagnostic(location, Severity.ERROR, code, message);
    }

    public static Diagnostic warning(Location location, String code, String message) {
        return new Diagnostic(location, Severity.WARNING, code, message);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** {@code file:line:column: severity: message}, then the source line with the place marked. */
    public String render() {
        String head = location + ": " + severity.name().toLowerCase(Locale.ROOT) + ": " + message;
        // Control characters from a file must not reach a terminal.
        String line = location.sourceLine().replaceAll("[\\p{Cc}&&[^\\t]]", " ").stripTrailing();
        if (line.isEmpty()) {
            return head;
        }
        int at = Math.max(0, Math.min(location.column() - 1, line.length()));
        int from = at < WIDTH - 20 ? 0 : at - WIDTH / 2;
        String shown = line.substring(from, Math.min(line.length(), from + WIDTH));
        int marks = Math.max(1, Math.min(location.length(), from + shown.length() - at));
        return head + "\n" + shown + "\n" + line.substring(from, at).replaceAll("[^\\t]", " ") + "^".repeat(marks);
    }
}
