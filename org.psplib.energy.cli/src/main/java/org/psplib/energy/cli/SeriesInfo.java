package org.psplib.energy.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.psplib.energy.dsl.ide.TypedWords;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.table.TextTable;
import org.psplib.energy.tables.cells.Remedy;
import org.psplib.energy.tables.cells.StampSide;
import org.psplib.energy.tables.series.SeriesColumn;
import org.psplib.energy.tables.series.SeriesPurpose;
import org.psplib.energy.tables.series.SeriesSummary;
import org.psplib.energy.tables.series.SeriesSummary.Question;
import org.psplib.energy.tables.series.SeriesTable;

/** What {@code info} prints for a table of prices or loads. */
final class SeriesInfo {
    private SeriesInfo() {}

    static String of(Path file, Optional<String> sheet, Optional<String> column, TypedWords typed)
            throws InputException {
        TableReport report = new TableReport(file, sheet, typed);
        SeriesTable table = SeriesTable.read(file, sheet, typed.options().selection());
        List<SeriesColumn> all = table.series();
        List<String> named = typed.columns().isEmpty() ? column.stream().toList() : typed.columns();
        boolean chooses = named.isEmpty() && all.size() > 1;
        List<String> names =
                chooses ? table.likeliest().stream().map(SeriesColumn::name).toList() : named;
        SeriesColumn chosen = table.sum(names);
        SeriesSummary asTyped = chosen.summary(typed.options());
        boolean guessesEnds = asTyped.open().stream()
                .anyMatch(question -> question.required() && question.answers().contains(StampSide.END.remedy()));
        SeriesSummary summary = guessesEnds ? chosen.summary(typed.options().withStamps(StampSide.END)) : asTyped;
        if (all.size() > 1) {
            boolean listed = names.size() == 1 && table.columns().contains(chosen.name());
            report.add(Remedy.columns(listed ? List.of(chosen.name()) : names));
        }
        report.fact(
                "Series",
                chosen.name()
                        + (chooses
                                ? " (" + (names.size() == 1 ? "one" : names.size()) + " of " + all.size()
                                        + "; --column shows another)"
                                : ""));
        report.fact("Values", summary.count() + (chosen.isTimed() ? "" : ", without times"));
        report.fact("Unit", summary.unit().isEmpty() ? "not stated" : summary.unit());
        if (!summary.range().isEmpty()) {
            report.fact("Zone", summary.zone().isEmpty() ? "not stated" : summary.zone());
            report.fact("Range", summary.range());
            report.fact("Resolution", summary.resolution());
        }
        Stream.concat(asTyped.open().stream(), summary.open().stream())
                .distinct()
                .forEach(question -> ask(question, report));
        table.warnings().forEach(report::note);
        SeriesPurpose purpose = summary.purpose();
        if (purpose == SeriesPurpose.UNKNOWN && typed.unit().isEmpty()) {
            report.note("Nothing shows that these are prices. A load takes 'base load' and a unit such as 'kWh'. "
                    + TableInfo.IF_ORDERS);
        }
        return report.text(
                summary.firstRows(),
                chooses ? listing(all) : "",
                typed.unit().map(purpose::withUnit).orElse(purpose).statement());
    }

    private static void ask(Question question, TableReport report) {
        List<Remedy> answers = question.answers();
        if (answers.isEmpty()) {
            report.note(question.text());
        } else if (!question.required()) {
            report.note(question.text() + " If need be, add " + Remedy.listed(answers) + ".");
        } else if (!report.isTyped(answers.get(0))) {
            report.guess(question.text(), answers);
        } else if (answers.get(0).topic() != Remedy.Topic.UNIT) {
            report.note(question.text());
        }
    }

    private static String listing(List<SeriesColumn> all) {
        TextTable list = new TextTable(List.of("Series", "Values", "Unit"));
        all.forEach(series -> list.add(List.of(series.name(), series.count(), series.unit())));
        return list.toString();
    }
}
