package org.psplib.energy.tables.cells;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.Location;
import org.psplib.energy.formats.TextFiles;
import org.psplib.energy.model.Limits;

/** The bytes of a user's table. Its content tells its format, whatever its name. */
public final class TableFile {
    private static final Pattern DECLARED_ENCODING = Pattern.compile("<\\?xml[^>]*encoding=[\"'](\\w[\\w-]*)[\"']");
    private static final char REPLACEMENT = '\uFFFD';
    private static final int DECLARATION_BYTES = 100;

    private final String name;
    private final byte[] bytes;

    private TableFile(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    public static TableFile open(Path file) throws InputException {
        Location location = Location.ofFile(file.toString());
        if (Files.isDirectory(file)) {
            throw new InputException(location, "unreadable", "This is a folder. Name a file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
            if (bytes.length > Limits.FILE_BYTES) {
                throw TableSource.ofText(file.toString(), "").tooLarge(Limits.FILE_BYTES >> 20, "MB");
            }
            return new TableFile(file.toString(), bytes);
        } catch (IOException e) {
            throw new InputException(location, "unreadable", "The file cannot be read: " + TextFiles.causeOf(e) + ".");
        }
    }

    public boolean isWorkbook() {
        return startsWith('P', 'K', 3, 4);
    }

    /** The names of the visible sheets; none for a file that is no workbook. */
    public List<String> sheets() throws InputException {
        return isWorkbook() ? WorkbookReader.sheets(name, bytes) : List.of();
    }

    /**
     * Every row of a workbook's sheet that holds something, with no preamble.
     *
     * @param suits tells by its first rows whether a sheet holds what is looked for, where none is named
     */
    public Table sheet(Optional<String> sheet, Predicate<Table> suits) throws InputException {
        return bestSheet(sheet, preview -> suits.test(preview) ? 1 : 0);
    }

    /** As {@link #sheet}, where a sheet that fits better is preferred to one that merely fits. */
    public Table bestSheet(Optional<String> sheet, ToIntFunction<Table> fit) throws InputException {
        return WorkbookReader.read(name, bytes, sheet, fit);
    }

    /** For a file that is no workbook, and so cannot have the sheet that a project may name. */
    public TableSource text(Optional<String> sheet) throws InputException {
        TableSource nothing = TableSource.ofText(name, "");
        if (startsWith(0xD0, 0xCF, 0x11, 0xE0)) {
            throw nothing.error(
                    TableCodes.LAYOUT,
                    "This is an old .xls workbook, or one with a password. Save it as .xlsx without a password.");
        }
        if (sheet.isPresent()) {
            throw nothing.error(
                    TableCodes.SHEET,
                    "The file is no workbook, so it has no sheets. Remove the sheet.",
                    List.of(Remedy.removing(Remedy.Topic.SHEET)));
        }
        Optional<String> other = strictly(StandardCharsets.UTF_8).isPresent()
                ? Optional.empty()
                : declaredEncoding()
                        .flatMap(this::strictly)
                        .or(this::nearlyUtf8)
                        .or(this::japanese);
        byte[] known = other.map(text -> text.getBytes(StandardCharsets.UTF_8)).orElse(bytes);
        return TableSource.ofText(name, TextFiles.decode(known, name));
    }

    private Optional<Charset> declaredEncoding() {
        Matcher declared = DECLARED_ENCODING.matcher(
                new String(bytes, 0, Math.min(bytes.length, DECLARATION_BYTES), StandardCharsets.ISO_8859_1));
        return declared.lookingAt()
                ? Optional.of(declared.group(1))
                        .filter(encoding -> !encoding.matches("(?i)utf.*|_.*") && Charset.isSupported(encoding))
                        .map(Charset::forName)
                : Optional.empty();
    }

    /** One stray byte must not turn every accent of a UTF-8 file into two letters of Windows-1252. */
    private Optional<String> nearlyUtf8() {
        String text = new String(bytes, StandardCharsets.UTF_8);
        long stray = text.chars().filter(c -> c == REPLACEMENT).count();
        return text.chars().filter(c -> c > Byte.MAX_VALUE).count() >= 3 * stray ? Optional.of(text) : Optional.empty();
    }

    /** Western text often decodes as Shift-JIS too, but hardly ever into words of kana or of common kanji. */
    private Optional<String> japanese() {
        for (int i = 0; i + 3 < bytes.length; i++) {
            if (beginsCommonCharacter(i) && beginsCommonCharacter(i + 2) && (bytes[i + 1] < 0 || bytes[i + 3] < 0)) {
                return strictly(Charset.forName("windows-31j"));
            }
        }
        return Optional.empty();
    }

    private boolean beginsCommonCharacter(int index) {
        int lead = bytes[index] & 0xFF;
        return lead >= 0x82 && lead <= 0x98;
    }

    private Optional<String> strictly(Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    private boolean startsWith(int... prefix) {
        return bytes.length >= prefix.length
                && IntStream.range(0, prefix.length).allMatch(i -> (bytes[i] & 0xFF) == prefix[i]);
    }
}
