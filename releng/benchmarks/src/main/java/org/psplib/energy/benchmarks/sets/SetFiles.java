package org.psplib.energy.benchmarks.sets;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.psplib.energy.model.Rational;

/** A folder that holds a set's instance files at any depth, and the table of its published values. */
public final class SetFiles {
    private static final String BYTE_ORDER_MARK = Character.toString(0xFEFF);

    private final Path folder;

    private final List<Path> files;
    private final Map<String, Rational> published = new LinkedHashMap<>();

    /** The table has the columns {@code instance} and {@code upper}. Rows without a value are left out. */
    public SetFiles(Path folder, Path values) throws IOException {
        this.folder = folder;

        if (!Files.isDirectory(folder)) {
            throw new IOException(folder + " is not a folder. Give the one that holds the set's files.");
        }
        try (Stream<Path> all = Files.walk(folder)) {
            files = all.filter(Files::isRegularFile).sorted().toList();
        }
        for (List<String> row : columns(values, "instance", "upper")) {
            if (!row.get(1).isEmpty()) {
                published.put(row.get(0), Rational.parse(row.get(1)));
            }
        }
    }

    public List<String> instances() {
        return List.copyOf(published.keySet());
    }

    public Rational published(String instance) {
        return Optional.ofNullable(published.get(instance)).orElseThrow();
    }

    /** The rows of a table that lies among the set's files. */
    List<List<String>> table(String name, String... columns) throws IOException {
        return columns(find(name, Pattern.quote(name)), columns);
    }

    Path find(String shown, String pattern) throws IOException {
        return files.stream()
                .filter(file -> String.valueOf(file.getFileName()).matches(pattern))
                .findFirst()
                .orElseThrow(() -> new IOException(
                        folder + " holds no file " + shown + ". docs/benchmarks.md says where to get it."));
    }

    /** Of the file with this name, which may be compressed with gzip. */
    String text(String name) throws IOException {
        Path file = find(name, Pattern.quote(name) + "(\\.gz)?");
        try (InputStream stored = Files.newInputStream(file);
                InputStream plain = file.toString().endsWith(".gz") ? new GZIPInputStream(stored) : stored) {
            return new String(plain.readAllBytes(), StandardCharsets.ISO_8859_1);
        }
    }

    /** The named columns must come before any cell with a comma in it. */
    private static List<List<String>> columns(Path table, String... names) throws IOException {
        if (!Files.isRegularFile(table)) {
            throw new IOException(table + " does not exist. Run this from the project's root, or give --values.");
        }
        List<List<String>> rows = new String(Files.readAllBytes(table), StandardCharsets.UTF_8)
                .replace(BYTE_ORDER_MARK, "")
                .lines()
                .filter(line -> !line.isBlank())
                .map(line -> List.of(line.strip().split(",", -1)))
                .toList();
        if (rows.isEmpty()
                || !rows.get(0).containsAll(List.of(names))
                || rows.stream().anyMatch(row -> row.size() < rows.get(0).size())) {
            throw new IOException(table + " must have the columns " + String.join(", ", names) + " in every row.");
        }
        return rows.stream()
                .skip(1)
                .map(row -> Stream.of(names)
                        .map(name -> row.get(rows.get(0).indexOf(name)))
                        .toList())
                .toList();
    }
}
