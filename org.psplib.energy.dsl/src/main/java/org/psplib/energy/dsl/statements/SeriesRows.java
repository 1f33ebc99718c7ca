package org.psplib.energy.dsl.statements;

import static org.psplib.energy.dsl.statements.Offer.AFTER_FILE;
import static org.psplib.energy.dsl.statements.Offer.AFTER_PRICE;
import static org.psplib.energy.dsl.statements.Offer.AFTER_VALUES;
import static org.psplib.energy.dsl.statements.Operand.LENGTH;
import static org.psplib.energy.dsl.statements.Operand.NAMES;
import static org.psplib.energy.dsl.statements.Operand.TIME;
import static org.psplib.energy.dsl.statements.Row.part;

import java.util.List;

/** The part of the {@link StatementTable} that describes a series: its values, its exceptions and its file's options. */
final class SeriesRows {
    private SeriesRows() {}

    static List<Row> values() {
        return List.of(
                part("Series")
                        .begins("file", "Reads the values from a file")
                        .expects("a file name in double quotes, as in: file \"prices.csv\""),
                part("ValueList").expects("a number"),
                part("Decimal").expects("a number"),
                part("EveryOption")
                        .offered(AFTER_VALUES)
                        .begins("every", LENGTH, "How long each value of the list lasts")
                        .expects("a length of time, as in: every 1 h"),
                part("RepeatingOption").offered(AFTER_VALUES).begins("repeating", "Starts the list again when it ends"),
                part("DailyOption")
                        .offered(AFTER_VALUES)
                        .begins("daily", "The values divide each day by the wall clock"),
                part("UnitOption"),
                part("PerOption")
                        .offered(AFTER_PRICE)
                        .begins("per", "The amount of energy or power that a price is for")
                        .expects("a unit of energy, as in: per MWh"),
                part("SeriesException")
                        .begins("except", "Another value at some times; a later exception wins")
                        .expects("the rest of the exception, as in: except 2 from 22:00 to 06:00 on weekdays"),
                part("TimeRange")
                        .begins("from", TIME, "When it begins")
                        .word("to", TIME, "When it ends")
                        .expects("the rest of the exception, as in: except 2 from 22:00 to 06:00 on weekdays"),
                part("Days")
                        .begins("on", "The days on which it holds")
                        .expects("the rest of the exception, as in: except 2 from 22:00 to 06:00 on weekdays"),
                part("Day").word("to", "The last day of the range").expects("a day, as in: monday to friday"),
                part("Months").begins("in", "The months in which it holds").expects("a month, as in: in jun to sep"),
                part("MonthRange").word("to", "The last month of the range").expects("a month, as in: in jun to sep"));
    }

    static List<Row> fileOptions() {
        return List.of(
                part("ColumnOption")
                        .offered(AFTER_FILE)
                        .begins("column", "Which of the file's series to read; '+' adds up several")
                        .expects("the heading of a column in double quotes"),
                part("HeadersOption")
                        .offered(AFTER_FILE)
                        .begins("with", NAMES, "What the table's columns hold, each with its header")
                        .expects("what a column holds and its header, as in: with time \"Zeit\", value \"Wert\""),
                part("FilterOption")
                        .offered(AFTER_FILE)
                        .repeats()
                        .begins("where", "Keeps only the rows that have one of these values in a column")
                        .word("is", "The values that a row may have, each a whole cell in any letter case")
                        .expects("the rest, as in: where \"Status\" is \"REL\", \"PCNF\""),
                part("ZoneOption")
                        .offered(AFTER_FILE)
                        .begins("in", "The time zone")
                        .expects("a time zone in double quotes, as in: in \"Europe/Madrid\""),
                part("SheetOption")
                        .offered(AFTER_FILE)
                        .begins("sheet", "Which sheet of the workbook to read")
                        .expects("the name of a sheet in double quotes"),
                part("StampsOption")
                        .offered(AFTER_FILE)
                        .begins("stamps", "Whether the times in the file start or end their intervals")
                        .word("at", "Whether the times in the file start or end their intervals")
                        .word("start", "Each time in the file starts its interval")
                        .word("end", "Each time in the file ends its interval")
                        .expects("the rest, as in: stamps at end"),
                part("DatesOption")
                        .offered(AFTER_FILE)
                        .begins("dates", "Whether the day or the month comes first in the dates of the file")
                        .word("first", "Which part of a date such as 05/06/2026 comes first")
                        .expects("the rest, as in: dates day first"),
                part("DatesEndOption")
                        .offered(AFTER_FILE)
                        .begins("dates", "The time of day that a due date or deadline without one means")
                        .word("end", "The time of day that a due date or deadline without one means")
                        .word("at", "The time of day that a due date or deadline without one means")
                        .expects("the rest, as in: dates end at 22:00"),
                part("HoldOption")
                        .offered(AFTER_FILE)
                        .begins("until", "Each value holds until the next row that has one")
                        .word("next", "Each value holds until the next row that has one")
                        .word("row", "Each value holds until the next row that has one")
                        .expects("the rest, as in: until next row"));
    }
}
