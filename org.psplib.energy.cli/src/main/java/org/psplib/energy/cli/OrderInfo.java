package org.psplib.energy.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.psplib.energy.dsl.ide.TypedWords;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.table.TextTable;
import org.psplib.energy.tables.cells.Remedy;
import org.psplib.energy.tables.cells.TableCodes;
import org.psplib.energy.tables.cells.TableException;
import org.psplib.energy.tables.cells.TableProblem;
import org.psplib.energy.tables.orders.OrderCell;
import org.psplib.energy.tables.orders.OrderColumn;
import org.psplib.energy.tables.orders.OrderRow;
import org.psplib.energy.tables.orders.OrderTable;

/** What {@code info} prints for a table of orders. */
final class OrderInfo {
    private static final int ORDERS_SHOWN = 5;

    private static final Set<Remedy.Topic> GUESSED =
            Set.of(Remedy.Topic.HEADERS, Remedy.Topic.DATES, Remedy.Topic.DATES_END);

    private final Path file;
    private final Optional<String> sheet;
    private final TypedWords typed;
    private final TableReport report;
    private final Map<Remedy.Topic, List<Remedy>> guesses = new EnumMap<>(Remedy.Topic.class);
    private final Set<Remedy> tried = new HashSet<>();

    OrderInfo(Path file, Optional<String> sheet, TypedWords typed) {
        this.file = file;
        this.sheet = sheet;
        this.typed = typed;
        report = new TableReport(file, sheet, typed);
    }

    /** Follows the likeliest remedy of each doubt, so that the rows are shown as the line to paste reads them. */
    private OrderTable read(Set<TableProblem> unreadColumns) throws InputException {
        while (true) {
            String words = guesses.values().stream()
                    .map(answers -> answers.get(0).words())
                    .collect(Collectors.joining(" ", typed.text() + " ", ""));
            try {
                OrderTable table = OrderTable.read(
                        file,
                        sheet,
                        TypedWords.read(words, true, TableInfo.OPTION).options());
                table.warnings().stream()
                        .filter(warning -> warning.remedies().isEmpty()
                                && warning.diagnostic().code().equals(TableCodes.HEADER))
                        .forEach(unreadColumns::add);
                if (table.warnings().stream().noneMatch(warning -> follow(warning.remedies()))) {
                    return table;
                }
            } catch (TableException e) {
                if (!follow(e.remedies())) {
                    throw e;
                }
            }
        }
    }

    /** False where the answers are no new guess. Among several columns that would fit, none is likelier. */
    private boolean follow(List<Remedy> answers) {
        if (answers.isEmpty()) {
            return false;
        }
        Remedy first = answers.get(0);
        boolean follows = GUESSED.contains(first.topic())
                && !first.words().isEmpty()
                && !report.isTyped(first)
                && (first.topic() != Remedy.Topic.HEADERS || answers.size() == 1)
                && tried.add(first);
        if (follows) {
            guesses.put(first.topic(), answers);
        }
        return follows;
    }

    private static String question(Remedy.Topic topic) {
        return switch (topic) {
            case HEADERS -> "Some headers only suggest what their columns hold.";
            case DATES -> "The day or the month may come first.";
            default -> "Some due dates or deadlines have no time of day.";
        };
    }

    String text() throws InputException {
        Set<TableProblem> warnings = new LinkedHashSet<>();
        OrderTable table = read(warnings);
        warnings.addAll(table.warnings());
        guesses.forEach((topic, answers) -> report.guess(question(topic), answers));
        warnings.forEach(report::note);
        List<OrderRow> rows = table.rows();
        report.fact("Orders", Integer.toString(rows.size()));
        report.fact(
                "Routings",
                rows.stream().map(row -> row.routing().text()).distinct().collect(Collectors.joining(", ")));
        List<OrderColumn> filled = Arrays.stream(OrderColumn.values())
                .filter(part -> rows.stream().anyMatch(row -> row.cell(part).isPresent()))
                .toList();
        TextTable first = new TextTable(filled.stream().map(OrderColumn::word).toList());
        rows.stream()
                .limit(ORDERS_SHOWN)
                .forEach(row -> first.add(filled.stream()
                        .map(part -> row.cell(part).map(OrderCell::text).orElse(""))
                        .toList()));
        return report.text(rows.isEmpty() ? List.of() : first.toString().lines().toList(), "", "orders");
    }
}
