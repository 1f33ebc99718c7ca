package org.psplib.energy.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.psplib.energy.model.Limits;

/** The one place where bytes become text, so that every reader takes the same encodings and line ends. */
public final class TextFiles {
    private static final int SNIFFED_BYTES = 400;

    private TextFiles() {}

    /** The file's text, with {@code \n} for every line end and without a byte-order mark. */
    public static String read(Path file) throws InputException {
        Location location = Location.ofFile(file.toString());
        if (Files.isDirectory(file)) {
            throw new InputException(location, "unreadable", "This is a folder. Name a file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return decode(in.readNBytes(Limits.FILE_BYTES + 1), file.toString());
        } catch (IOException e) {
            throw new InputException(location, "unreadable", "The file cannot be read: " + causeOf(e) + ".");
        }
    }

    /** Takes UTF-8, UTF-16 and UTF-32 by their mark, UTF-16 by its zero bytes, and else Windows-1252 if it is not UTF-8. */
    public static String decode(byte[] bytes, String file) throws InputException {
        // Some tools end lines with CR CR LF.
        return decodeVerbatim(bytes, file)
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    /** As {@link #decode}, with the line ends as they are, so that offsets match an editor's. */
    public static String decodeVerbatim(byte[] bytes, String file) throws InputException {
        Location location = Location.ofFile(file);
        if (bytes.length > Limits.FILE_BYTES) {
            throw new InputException(
                    location,
                    "too-large",
                    "The file is larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MB. Split it or cut it.");
        }
        Optional<String> decoded = strictly(bytes, charsetOf(bytes));
        if (decoded.isEmpty() || decoded.get().indexOf('\0') >= 0) {
            throw new InputException(
                    location,
                    "not-text",
                    "The file is not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8 text.");
        }
        String text = decoded.get();
        int from = 0;
        while (text.startsWith("\uFEFF", from)) {
            from++;
        }
        // DOS ends a file with Ctrl-Z.
        int to = text.endsWith("\u001A") ? text.length() - 1 : text.length();
        return text.substring(from, to);
    }

    /** The encoding in which {@link #decode} reads these bytes. */
    public static Charset charsetOf(byte[] bytes) {
        return markedCharset(bytes)
                .orElseGet(() -> strictly(bytes, StandardCharsets.UTF_8).isPresent()
                        ? StandardCharsets.UTF_8
                        : Charset.forName("windows-1252"));
    }

    /** An I/O failure in words, without the path that the caller already shows. */
    public static String causeOf(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? "a file is in the way" : reason;
    }

    private static Optional<Charset> markedCharset(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return Optional.of(StandardCharsets.UTF_8);
        }
        int[] zeros = new int[2];
        int sniffed = Math.min(bytes.length, SNIFFED_BYTES);
        for (int i = 0; i < sniffed; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > sniffed / 4) {
            return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        return Optional.empty();
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        return bytes.length >= prefix.length
                && IntStream.range(0, prefix.length).allMatch(i -> (bytes[i] & 0xFF) == prefix[i]);
    }

    private static Optional<String> strictly(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }
}
