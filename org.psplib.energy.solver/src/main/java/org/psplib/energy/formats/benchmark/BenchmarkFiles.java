package org.psplib.energy.formats.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.LoadedProject;
import org.psplib.energy.formats.Location;
import org.psplib.energy.formats.TextFiles;
import org.psplib.energy.formats.jobs.BenchmarkText;
import org.psplib.energy.formats.jobs.WordLine;
import org.psplib.energy.formats.jobs.WordLines;
import org.psplib.energy.formats.patterson.PattersonReader;
import org.psplib.energy.formats.progen.ProgenReader;
import org.psplib.energy.formats.psplib.PsplibReader;
import org.psplib.energy.formats.shop.ShopReader;

/** Reads PSPLIB, PSPLIB-ENERGY, MMLIB, Patterson, ProGen/max and shop files. The content decides, never the extension. */
public final class BenchmarkFiles {
    private static final int TITLE_LINES = 3;
    private static final int HEADER_LINES = 200;
    private static final int SNIFFED_BYTES = 1 << 16;
    private static final Set<String> SHOP_EXTENSIONS = Set.of("fjs", "jss", "jsp", "fjsp");
    private static final Set<String> OTHER_EXTENSIONS =
            Set.of("energy", "csv", "tsv", "json", "jsonl", "md", "html", "lp", "mps");

    private enum Layout {
        PSPLIB,
        PATTERSON,
        PROGEN,
        SHOP
    }

    private BenchmarkFiles() {}

    public static LoadedProject read(Path file) throws InputException {
        return read(file, Optional.empty());
    }

    /** The energy column, such as {@code N2}, is for a multi-mode file without an ENERGY section. */
    public static LoadedProject read(Path file, Optional<String> energyColumn) throws InputException {
        return parse(file, TextFiles.read(file), energyColumn);
    }

    /** Reads text from {@link TextFiles}. The file gives the project its name, and is not opened. */
    public static LoadedProject parse(Path file, String text, Optional<String> energyColumn) throws InputException {
        BenchmarkText source = new BenchmarkText(file.toString(), text);
        Location whole = Location.ofFile(file.toString());
        Layout layout = layoutOf(source)
                .orElseThrow(() -> new InputException(
                        Location.ofLine(
                                file.toString(),
                                1,
                                text.substring(0, Math.min(text.length(), 200))
                                        .lines()
                                        .findFirst()
                                        .orElse("")),
                        "unknown-format",
                        (text.isBlank()
                                        ? "The file is empty."
                                        : "The file does not begin like a PSPLIB, MMLIB, Patterson or ProGen/max project, or a job shop.")
                                + " Name a file in one of the project formats."));
        if (layout != Layout.PSPLIB && energyColumn.isPresent()) {
            throw new InputException(
                    whole,
                    "energy-column",
                    "Only a file in PSPLIB's layout can have an energy column. Leave the column unnamed.");
        }
        return switch (layout) {
            case PSPLIB -> PsplibReader.read(source, nameOf(file), energyColumn);
            case PATTERSON -> PattersonReader.read(source, nameOf(file));
            case PROGEN -> ProgenReader.read(source, nameOf(file));
            case SHOP -> ShopReader.read(source, nameOf(file));
        };
    }

    /** Whether a text begins like a benchmark file. It may still have errors. */
    public static boolean recognizes(String text) {
        return layoutOf(new BenchmarkText("", text)).isPresent();
    }

    /**
     * Whether a file that is met in a folder is a benchmark file. A damaged one with a project's extension counts, so
     * that it is reported rather than passed over.
     */
    public static boolean isBenchmark(Path file) {
        String extension = extensionOf(file);
        if (SHOP_EXTENSIONS.contains(extension)
                || BenchmarkFormat.ofExtension(extension).isPresent()) {
            // PSPLIB gives its tables of solutions the extensions of its projects.
            return !String.valueOf(file.getFileName()).matches("(?i)[a-z][0-9]+(opt|hrs|lb)\\.[sm]m");
        }
        if (OTHER_EXTENSIONS.contains(extension)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return recognizes(TextFiles.decode(in.readNBytes(SNIFFED_BYTES), ""));
        } catch (IOException | InputException e) {
            return false;
        }
    }

    /** The file's name without its extension. */
    public static String nameOf(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    /** In lower case and without the dot; empty where there is none. */
    public static String extensionOf(Path file) {
        String rest = String.valueOf(file.getFileName()).substring(nameOf(file).length());
        return rest.isEmpty() ? "" : rest.substring(1).toLowerCase(Locale.ROOT);
    }

    private static Optional<Layout> layoutOf(BenchmarkText source) {
        Optional<Layout> byHeader = layoutOfHeader(source);
        return !byHeader.equals(Optional.of(Layout.PSPLIB)) && ShopReader.recognizes(source)
                ? Optional.of(Layout.SHOP)
                : byHeader;
    }

    private static Optional<Layout> layoutOfHeader(BenchmarkText source) {
        WordLines rows = new WordLines(source);
        for (int line = 0; line < HEADER_LINES && rows.peek().isPresent(); line++) {
            WordLine row = rows.peek().orElseThrow();
            rows.skip();
            if ((row.rest().contains("{") && !PsplibReader.isLandmark(row))
                    || row.rest().startsWith("/*")) {
                break;
            } else if (PsplibReader.isLandmark(row) && !row.rest().startsWith("//")) {
                return Optional.of(Layout.PSPLIB);
            } else if (line <= TITLE_LINES
                    && row.holdsOnlyNumbers()
                    && row.wordsLeft() > 1
                    && (line == 0 || row.wordsLeft() <= 4)) {
                boolean lags = rows.nextIs(next -> next.rest().contains("[")
                        || (row.wordsLeft() > 3 && next.word().equals("0")));
                return Optional.of(lags ? Layout.PROGEN : Layout.PATTERSON);
            }
        }
        return Optional.empty();
    }
}
