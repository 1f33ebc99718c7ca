package org.psplib.energy.cli;

import java.io.Console;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.BooleanSupplier;

/** Writes to a Windows console in its code page, with a plain stand-in for each sign that the page lacks. */
final class ConsoleWriter extends Writer {
    private static final Map<Character, String> STAND_INS = Map.ofEntries(
            Map.entry('→', "->"),
            Map.entry('←', "<-"),
            Map.entry('…', "..."),
            Map.entry('−', "-"),
            Map.entry('–', "-"),
            Map.entry('—', "-"),
            Map.entry('·', "*"),
            Map.entry('•', "*"),
            Map.entry('×', "x"),
            Map.entry('≤', "<="),
            Map.entry('≥', ">="),
            Map.entry('€', "EUR"),
            Map.entry('‘', "'"),
            Map.entry('’', "'"),
            Map.entry('“', "\""),
            Map.entry('”', "\""),
            Map.entry('Γ', "Gamma"),
            Map.entry('Σ', "Sigma"));

    private final Writer console;
    private final CharsetEncoder page;

    private ConsoleWriter(OutputStream stream, Charset charset) {
        console = new OutputStreamWriter(stream, charset);
        page = charset.newEncoder();
    }

    /** For {@code stdout} or {@code stderr}. Files and pipes get UTF-8 everywhere, so that programs can rely on it. */
    static Writer of(OutputStream stream, String name) {
        return of(stream, codePage(name, System.getProperties(), ConsoleWriter::hasTerminal));
    }

    static Writer of(OutputStream stream, Optional<Charset> codePage) {
        return codePage.filter(charset -> !charset.equals(StandardCharsets.UTF_8))
                .<Writer>map(charset -> new ConsoleWriter(stream, charset))
                .orElseGet(() -> new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    }

    /**
     * Java 17 and 18 name an encoding only for a stream that is a console. Later ones name one always, and give files
     * and pipes the system's own.
     */
    static Optional<Charset> codePage(String stream, Properties system, BooleanSupplier hasTerminal) {
        if (!system.getProperty("os.name", "").startsWith("Windows")) {
            return Optional.empty();
        }
        try {
            return Optional.ofNullable(system.getProperty("sun." + stream + ".encoding"))
                    .or(() -> Optional.ofNullable(system.getProperty(stream + ".encoding"))
                            .filter(name -> !name.equalsIgnoreCase(system.getProperty("native.encoding"))
                                    || hasTerminal.getAsBoolean()))
                    .map(Charset::forName);
        } catch (IllegalArgumentException unknownPage) {
            // Such as cp65001, which is UTF-8.
            return Optional.empty();
        }
    }

    /** From Java 22 on there may be a console without a terminal, and a method that tells. */
    private static boolean hasTerminal() {
        Optional<Console> console = Optional.ofNullable(System.console());
        try {
            return console.isPresent()
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console.get());
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }

    @Override
    public void write(char[] letters, int from, int count) throws IOException {
        for (int at = from; at < from + count; at++) {
            console.write(page.canEncode(letters[at]) ? String.valueOf(letters[at]) : standIn(letters[at]));
        }
    }

    /** A letter loses its accent; what is left and still has no place becomes a question mark. */
    private static String standIn(char sign) {
        return STAND_INS.getOrDefault(
                sign,
                Normalizer.normalize(String.valueOf(sign), Normalizer.Form.NFKD).replaceAll("\\p{M}", ""));
    }

    @Override
    public void flush() throws IOException {
        console.flush();
    }

    @Override
    public void close() throws IOException {
        console.close();
    }
}
