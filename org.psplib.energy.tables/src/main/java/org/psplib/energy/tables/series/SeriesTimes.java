package org.psplib.energy.tables.series;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.tables.cells.DateOrder;
import org.psplib.energy.tables.cells.Remedy;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.TableCodes;
import org.psplib.energy.tables.cells.TableOptions;
import org.psplib.energy.tables.cells.TableProblem;
import org.psplib.energy.tables.cells.TableSource;
import org.psplib.energy.tables.cells.TimeCell.WrittenDate;

/** The times of one series' rows. What the table leaves open about them, the project says. */
record SeriesTimes(TableTimes table, TimeReader.Rows rows) {
    /** Empty where nothing says whether the day or the month comes first. */
    Optional<DateOrder> dateOrder(TableOptions options) throws InputException {
        if (table.provenOrder().isPresent()) {
            table.provenOrder().get().requireAgreement(options.dates(), table.source());
        }
        return options.dates().or(table::likelyOrder);
    }

    Timing timing(DateOrder order, TableOptions options) throws InputException {
        return Timing.of(table, rows, order, options);
    }

    /** For a table of one year or none: its rows in each of these. Only a leap year gets those of 29 February. */
    SeriesTimes inYears(int first, int last) throws InputException {
        if ((last - first + 1L) * rows.times().size() > TableSource.MOST_ROWS) {
            throw table.source().tooLarge(TableSource.MOST_ROWS, "values within the horizon's years");
        }
        List<WrittenTime> times = IntStream.rangeClosed(first, last)
                .boxed()
                .flatMap(year -> rows.times().stream().flatMap(time -> time.inYear(year).stream()))
                .toList();
        return times.isEmpty() ? this : new SeriesTimes(table, new TimeReader.Rows(times, rows.unreadable()));
    }

    /** 0 where the rows have no dates. */
    int lastYear() {
        return rows.times().stream()
                .flatMap(time -> Stream.ofNullable(time.date()))
                .mapToInt(WrittenDate::year)
                .max()
                .orElse(0);
    }

    SeriesTimes ofYear(int year) {
        List<WrittenTime> times = rows.times().stream()
                .filter(time -> time.date() != null && time.date().year() == year)
                .toList();
        return new SeriesTimes(table, new TimeReader.Rows(times, rows.unreadable()));
    }

    /** Where the order is open, the one that puts a row on the project's first day, if only one does. */
    DateOrder orderFitting(LocalDate start) throws InputException {
        List<DateOrder> fitting = Arrays.stream(DateOrder.values())
                .filter(order -> rows.times().stream()
                        .flatMap(time -> Stream.ofNullable(time.date()))
                        .anyMatch(date -> order.read(date).equals(Optional.of(start))))
                .toList();
        if (fitting.size() != 1) {
            throw table.source()
                    .error(
                            firstInDoubt(),
                            TableCodes.TIME,
                            doubt() + " After the file's name, write " + Remedy.listed(DateOrder.remedies()) + ".",
                            DateOrder.remedies());
        }
        return fitting.get(0);
    }

    TableProblem assumed(DateOrder order) {
        return table.source()
                .warning(
                        firstInDoubt(),
                        TableCodes.TIME,
                        doubt() + " It is read with the " + order.first()
                                + " first, which fits the project's start. To be" + " sure, write '"
                                + order.remedy().words() + "' after the file's name.",
                        List.of(order.remedy()));
    }

    private String doubt() {
        return "In " + TableSource.quote(firstInDoubt().cell(table.columns().date()))
                + " the day or the month may come first.";
    }

    private Row firstInDoubt() {
        return rows.times().stream()
                .filter(time -> time.date() != null && DateOrder.mattersFor(time.date()))
                .findFirst()
                .orElse(rows.times().get(0))
                .row();
    }
}
