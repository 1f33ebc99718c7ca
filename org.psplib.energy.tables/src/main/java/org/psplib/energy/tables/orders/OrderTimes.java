package org.psplib.energy.tables.orders;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.model.Rational;
import org.psplib.energy.tables.cells.CellAddress;
import org.psplib.energy.tables.cells.DateOrder;
import org.psplib.energy.tables.cells.Remedy;
import org.psplib.energy.tables.cells.Row;
import org.psplib.energy.tables.cells.TableCodes;
import org.psplib.energy.tables.cells.TableOptions;
import org.psplib.energy.tables.cells.TableProblem;
import org.psplib.energy.tables.cells.TableSource;
import org.psplib.energy.tables.cells.TimeCell;
import org.psplib.energy.tables.cells.TimeCell.Moment;
import org.psplib.energy.tables.cells.TimeCell.WrittenDate;

/** Reads the releases, due dates and deadlines of one table into the language's spelling. */
final class OrderTimes {
    private static final Pattern DIGITS_ONLY =
            Pattern.compile("(20\\d\\d)(\\d\\d)(\\d\\d)(?:(\\d\\d)(\\d\\d)(\\d\\d)?)?");
    private static final Pattern CLOCK_DIGITS = Pattern.compile("^(\\d\\d)(\\d\\d)(\\d\\d)$");
    private static final Pattern ELAPSED = Pattern.compile("(-?)(\\d{1,6}):([0-5]\\d)(?::([0-5]\\d))?");
    /** With the empty dates of SAP and MySQL. */
    private static final Pattern NO_TIME = Pattern.compile("(?i)n/a|(0{8}|00[./]00[./]0000|0000-00-00)( 00:00(:00)?)?");
    /** Databases and spreadsheets write an empty date as their first day, such as 1753-01-01 or 1970-01-01. */
    private static final int LAST_EPOCH_YEAR = 1970;

    /** Each is told once, for its first cell. */
    private enum Doubt {
        COUNT_OF_DAYS,
        ELAPSED,
        EPOCH,
        NO_TIME_OF_DAY
    }

    private final TableSource source;
    private final OrderHeader header;
    private final TableOptions options;
    private final Optional<DateOrder> order;
    private final Map<String, Optional<Moment>> moments = new HashMap<>();
    private final Map<OrderColumn, ZoneId> zones = new EnumMap<>(OrderColumn.class);
    /** In any other column, 00:00 is only how a program writes a date. */
    private final Set<OrderColumn> withTimesOfDay = EnumSet.noneOf(OrderColumn.class);

    private final Map<Doubt, TableProblem> doubts = new EnumMap<>(Doubt.class);

    OrderTimes(TableSource source, OrderHeader header, List<Row> rows, TableOptions options) throws InputException {
        this.source = source;
        this.header = header;
        this.options = options;
        Set<WrittenDate> dates = new HashSet<>();
        for (OrderColumn column : header.columns().keySet()) {
            if (column.holdsTimes()) {
                header.zoneOf(column).or(options::zone).ifPresent(zone -> zones.put(column, zone));
                rows.forEach(row -> survey(row, column, dates));
            }
        }
        Optional<DateOrder> shown =
                DateOrder.shownBy(dates, String.join(" ", header.row().cells()));
        if (shown.isPresent()) {
            shown.get().requireAgreement(options.dates(), source);
        }
        order = shown.or(options::dates);
    }

    private void survey(Row row, OrderColumn column, Set<WrittenDate> dates) {
        moment(header.cell(row, column)).ifPresent(moment -> {
            WrittenDate date = moment.date();
            if (date != null) {
                dates.add(date);
                if (moment.second() > 0 || moment.offset() != null) {
                    withTimesOfDay.add(column);
                }
            }
        });
    }

    static boolean statesNone(String text) {
        return NO_TIME.matcher(text).matches();
    }

    boolean isTime(String text) {
        return moment(text).isPresent() || statesNone(text);
    }

    /** Known once all rows are read. */
    Collection<TableProblem> warnings() {
        return doubts.values();
    }

    /** Empty where the cell holds neither a date, nor hours and minutes. */
    Optional<OrderCell> read(OrderColumn column, CellPlace at) throws InputException {
        Optional<Moment> moment = moment(at.text());
        Matcher elapsed = ELAPSED.matcher(at.text());
        if (elapsed.matches()
                && (moment.isEmpty()
                        || source.marks()
                                .elapsed()
                                .contains(new CellAddress(at.row().number(), at.column())))) {
            return Optional.of(length(elapsed, at));
        }
        if (moment.isEmpty()) {
            return Optional.empty();
        }
        WrittenDate date = moment.get().date();
        OrderCell cell =
                date == null ? clock(column, moment.get(), at) : dated(column, day(date, at), moment.get(), at);
        if (!doubts.containsKey(Doubt.COUNT_OF_DAYS)
                && TimeCell.parseSerial(at.text()).isPresent()) {
            doubt(
                    Doubt.COUNT_OF_DAYS,
                    at,
                    " is read as a spreadsheet's count of days: " + cell.text()
                            + ". Format the cells as dates, or give a length of time its unit.");
        }
        return Optional.of(cell);
    }

    private Optional<Moment> moment(String text) {
        return moments.computeIfAbsent(
                text,
                key -> TimeCell.parse(spacedOut(key))
                        .or(() -> TimeCell.parse(key))
                        .or(() -> TimeCell.parseSerial(key))
                        .filter(time -> time.to() == null && !statesNone(key))
                        .map(TimeCell::from));
    }

    /** {@code 20260602} is a date: no plan has that many slots. */
    private static String spacedOut(String text) {
        Matcher digits = DIGITS_ONLY.matcher(text);
        return digits.matches()
                ? digits.replaceFirst(
                        "$1-$2-$3" + (digits.group(4) == null ? "" : " $4:$5") + (digits.group(6) == null ? "" : ":$6"))
                : text;
    }

    private OrderCell length(Matcher elapsed, CellPlace at) {
        long seconds = Long.parseLong(elapsed.group(2)) * TimeCell.HOUR
                + Long.parseLong(elapsed.group(3)) * 60
                + (elapsed.group(4) == null ? 0 : Long.parseLong(elapsed.group(4)));
        boolean inHours = seconds % TimeCell.HOUR == 0;
        OrderCell cell = OrderCell.of(
                Rational.of(elapsed.group(1).isEmpty() ? seconds : -seconds).dividedBy(inHours ? TimeCell.HOUR : 60),
                Optional.of(inHours ? "h" : "min"),
                at);
        doubt(
                Doubt.ELAPSED,
                at,
                " is a length of time, and is read as " + cell.text()
                        + " after the project's start. For a time of day, format the cells as h:mm.");
        return cell;
    }

    private OrderCell clock(OrderColumn column, Moment moment, CellPlace at) throws InputException {
        if (zones.containsKey(column)) {
            throw at.error(TableSource.quote(at.text()) + " has no date, so it cannot be placed in the table's zone."
                    + " Add the date.");
        }
        return OrderCell.of(OrderCell.Kind.CLOCK, TimeCell.clockText(moment.second()), at);
    }

    private LocalDate day(WrittenDate date, CellPlace at) throws InputException {
        if (order.isEmpty() && DateOrder.mattersFor(date)) {
            throw at.error(
                    "In " + TableSource.quote(at.text())
                            + " the day or the month may come first. After the file's name, write "
                            + Remedy.listed(DateOrder.remedies()) + ".",
                    DateOrder.remedies());
        }
        if (date.year() <= LAST_EPOCH_YEAR) {
            doubt(Doubt.EPOCH, at, " is long past. If it stands for no date, empty the cell.");
        }
        return order.orElse(DateOrder.DAY_FIRST)
                .read(date)
                .orElseThrow(() -> at.error(TableSource.quote(at.text()) + " is not in the calendar. Correct it."));
    }

    private OrderCell dated(OrderColumn column, LocalDate day, Moment moment, CellPlace at) throws InputException {
        ZoneOffset offset = moment.offset();
        if (offset != null) {
            return OrderCell.of(
                    OrderCell.Kind.DATE, day + " " + TimeCell.clockText(moment.second()) + offset.getId(), at);
        }
        boolean timed = moment.second() > 0 || (moment.second() == 0 && withTimesOfDay.contains(column));
        Optional<Integer> second = timed ? Optional.of(moment.second()) : clockBeside(column, at);
        if (second.isEmpty() && column != OrderColumn.RELEASE) {
            second = options.datesEnd().map(time -> (int) time.toSeconds());
            if (second.isEmpty()) {
                doubtTheDay(at);
            }
        }
        ZoneId zone = zones.get(column);
        if (second.isEmpty() && zone == null) {
            return OrderCell.of(OrderCell.Kind.DAY, day.toString(), at);
        }
        String local = day + " " + TimeCell.clockText(second.orElse(0));
        return OrderCell.of(
                second.isEmpty() ? OrderCell.Kind.DAY : OrderCell.Kind.DATE,
                zone == null ? local : local + offsetAt(day.atStartOfDay().plusSeconds(second.orElse(0)), zone, at),
                at);
    }

    private Optional<Integer> clockBeside(OrderColumn column, CellPlace at) throws InputException {
        String text = header.clock(at.row(), column);
        if (text.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(moment(CLOCK_DIGITS.matcher(text).replaceFirst("$1:$2:$3"))
                .filter(clock -> clock.date() == null)
                .orElseThrow(() -> at.error("The time beside this date, " + TableSource.quote(text)
                        + ", is no time of day. Write it like 18:00."))
                .second());
    }

    private static String offsetAt(LocalDateTime time, ZoneId zone, CellPlace at) throws InputException {
        List<ZoneOffset> offsets = zone.getRules().getValidOffsets(time);
        String shown = time.toString().replace('T', ' ');
        if (offsets.size() != 1) {
            throw at.error("Clocks in " + zone
                    + (offsets.isEmpty()
                            ? " skip " + shown + " when they go forward. Choose another time."
                            : " show " + shown + " twice when they go back. Say which, as in " + shown + offsets.get(0)
                                    + "."));
        }
        return offsets.get(0).getId();
    }

    private void doubtTheDay(CellPlace at) {
        if (!doubts.containsKey(Doubt.NO_TIME_OF_DAY)) {
            List<Remedy> remedies = List.of(Remedy.datesEnd(Duration.ofDays(1)), Remedy.datesEnd(Duration.ZERO));
            doubts.put(
                    Doubt.NO_TIME_OF_DAY,
                    source.warning(
                            TableCodes.ORDERS,
                            "A date without a time, as in " + at + ", means the start of that day, so work on the day"
                                    + " itself is late. After the file's name, say when such a day ends, as in "
                                    + Remedy.listed(remedies) + ".",
                            remedies));
        }
    }

    private void doubt(Doubt doubt, CellPlace at, String rest) {
        doubts.computeIfAbsent(
                doubt, key -> source.warning(TableCodes.ORDERS, "In " + at + ", " + at.text() + rest, List.of()));
    }
}
