package org.psplib.energy.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.psplib.energy.dsl.ide.TypedWords;
import org.psplib.energy.formats.table.TextTable;
import org.psplib.energy.tables.cells.Remedy;
import org.psplib.energy.tables.cells.TableProblem;

/** The parts of what {@code info} prints for one table, filled in while it is read. */
final class TableReport {
    private final Map<String, String> facts = new LinkedHashMap<>();
    private final List<String> words = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final TypedWords typed;

    TableReport(Path file, Optional<String> sheet, TypedWords typed) {
        this.typed = typed;
        facts.put("Table", file + sheet.map(name -> ", sheet " + name).orElse(""));
        words.add("file "
                + Remedy.literal(file.toString().replace(file.getFileSystem().getSeparator(), "/")));
        sheet.map(Remedy::sheet).ifPresent(this::add);
        if (!typed.text().isEmpty()) {
            words.add(typed.text());
        }
    }

    void fact(String name, String value) {
        facts.put(name, value);
    }

    boolean isTyped(Remedy remedy) {
        return typed.topics().contains(remedy.topic());
    }

    /** To the line to paste, unless the user has said something else. */
    void add(Remedy remedy) {
        if (!isTyped(remedy)) {
            words.add(remedy.words());
        }
    }

    /** Takes the first answer into the line, and says so. */
    void guess(String question, List<Remedy> answers) {
        add(answers.get(0));
        note(question + " The line above only guesses " + Remedy.listed(answers.subList(0, 1))
                + (answers.size() == 1
                        ? "."
                        : "; it may be " + Remedy.listed(answers.subList(1, answers.size())) + "."));
    }

    void note(String text) {
        notes.add(text);
    }

    void note(TableProblem warning) {
        int line = warning.diagnostic().location().line();
        note((line == 0 ? "" : "Line " + line + ": ") + warning.diagnostic().message());
    }

    /** The statement is the words before {@code file}. */
    String text(List<String> firstRows, String listing, String statement) {
        return TextTable.pairs(facts)
                + section("First rows", firstRows)
                + (listing.isEmpty() ? "" : "\n" + listing)
                + section("In a project", List.of(statement + " " + String.join(" ", words)))
                + section("To check", notes);
    }

    private static String section(String heading, List<String> lines) {
        return lines.isEmpty()
                ? ""
                : lines.stream()
                        .map(line -> "  " + TextTable.printable(line) + "\n")
                        .collect(Collectors.joining("", "\n" + heading + ":\n", ""));
    }
}
