package org.psplib.energy.dsl.syntax;

import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.dsl.energy.ChangeoverSetting;
import org.psplib.energy.dsl.energy.Level;
import org.psplib.energy.dsl.energy.OrderDecl;
import org.psplib.energy.dsl.energy.SeriesException;
import org.psplib.energy.dsl.energy.Term;
import org.psplib.energy.dsl.energy.TimeRange;
import org.psplib.energy.dsl.energy.ValueList;
import org.psplib.energy.dsl.energy.WarmupSetting;

/** What has to follow each keyword, and what to write in place of signs that other languages use. */
final class Expectations {
    private static final String SERIES = "a number, a list in [ ] or a file, as in: ";

    private Expectations() {}

    /** The rule is the grammar's rule that holds the keyword. */
    static Optional<String> after(String keyword, String rule) {
        return Optional.ofNullable(
                switch (rule) {
                    case "Import" -> "a file name in double quotes, as in: import \"contracts.energy\"";
                    case "StartSetting" ->
                        "text in double quotes, as in: start \"2026-03-02 06:00\" in \"Europe/Madrid\"";
                    case "SlotSetting" -> "a length of time, as in: slot 30 min";
                    case "HorizonSetting", "Release", "Deadline" -> "a time, as in: " + keyword + " 24";
                    case "CurrencySetting" -> "a currency code, as in: currency EUR";
                    case "EnergyBudget" -> "the rest of the energy budget, as in: energy at most 500";
                    case "TariffSetting", "LoadShapeSetting" -> "a name, or a block in { }";
                    case "ObjectiveSetting", "Term" ->
                        "a measure, as in: minimize cost + 4 * span, or: maximize efficiency";
                    case "Capacity", "Price", "Charge", "Fee", "Generation" -> SERIES + keyword + " 4";
                    case "Budget", "DurationFigure", "EnergyFigure", "PowerFigure", "CostFigure", "OrderQuantity" ->
                        "a number, as in: " + keyword + " 4";
                    case "Skills", "Needs" -> "the name of a skill";
                    case "Uses" -> "a resource and an amount, as in: uses crew 2";
                    case "Levels" -> "a percentage, as in: levels 80%, 100%, 120%";
                    case "Links", "Predecessor" -> "the rest of the link, as in: starts after melt lag 0 to 2";
                    case "MachineMode" -> "the name of a machine, as in: on furnace { duration 3 }";
                    case "Fixed", "ModeName" -> "the rest of the statement, as in: fixed at 4 in mode fast";
                    case "Penalty" -> "a surcharge or a fine, as in: " + keyword + " surcharge 0.30 fine 5";
                    case "LoadBound" -> "the rest of the bound, as in: allowed at most 450";
                    case "Series" -> "a file name in double quotes, as in: file \"prices.csv\"";
                    case "ValueList", "Decimal" -> "a number";
                    case "EveryOption" -> "a length of time, as in: every 1 h";
                    case "PerOption" -> "a unit of energy, as in: per MWh";
                    case "Day" -> "a day, as in: monday to friday";
                    case "ColumnOption" -> "the heading of a column in double quotes";
                    case "SheetOption" -> "the name of a sheet in double quotes";
                    case "StampsOption" -> "the rest, as in: stamps at end";
                    case "DatesOption" -> "the rest, as in: dates day first";
                    case "HoldOption" -> "the rest, as in: until next row";
                    case "ZoneOption" -> "a time zone in double quotes, as in: in \"Europe/Madrid\"";
                    case "SeriesException", "TimeRange", "Days" ->
                        "the rest of the exception, as in: except 2 from 22:00 to 06:00 on weekdays";
                    case "Months", "MonthRange" -> "a month, as in: in jun to sep";
                    case "CostCap" -> "the rest of the cap, as in: cost at most 500";
                    case "BaseLoad" -> "the rest of the statement, as in: base load 6 kW";
                    case "FeedIn" -> "the rest of the statement, as in: feed in 0.04";
                    case "Overhead", "Idle" -> "a power, as in: " + keyword + " 8 kW";
                    case "Metering" -> "a length of time, as in: metering 15 min";
                    case "WarmupSetting" -> "the rest of the warm-up, as in: warmup 30 min at 60 kW";
                    case "ChangeoverSetting" ->
                        "the rest of the changeover, as in: changeover 2 h from red to white cost 40";
                    case "DemandChargeSetting" ->
                        "the rest of the charge, as in: demand charge 12 per kW beyond 400 kW";
                    case "Due" -> "the rest of the due date, as in: due 18:00 weight 3";
                    case "Family" -> "the name of a family, as in: family red";
                    case "SameMachine" -> "the rest of the statement, as in: same machine as cast";
                    case "OrderDecl" -> "the rest of the order, as in: order g1 of Gear { quantity 40 }";
                    case "OrdersFile" -> "the rest of the statement, as in: orders file \"orders.csv\"";
                    case "ActivityName" -> "an activity of the order, as in: g1.harden";
                    case "ProjectDecl",
                            "ActivityDecl",
                            "ResourceDecl",
                            "ModeDecl",
                            "TariffDecl",
                            "LoadShapeDecl",
                            "RoutingDecl" -> "a name that begins with a letter";
                    default -> null;
                });
    }

    /** What is missing from a construct that has been begun; empty where it may be whole. */
    static Optional<String> toFinish(EObject begun, String lastToken) {
        if (begun instanceof Level) {
            return Optional.of("A level is a percentage. Add '%', as in: levels 80%, 100%.");
        }
        if (begun instanceof Term && Character.isDigit(lastToken.charAt(0))) {
            return Optional.of("A weight is followed by '*' and a measure, as in: 4 * span.");
        }
        if (begun instanceof TimeRange range && range.getTo() == null) {
            return Optional.of("The range does not say when it ends. Write, for example: from 22:00 to 06:00.");
        }
        if (begun instanceof WarmupSetting warmup && warmup.getPower() == null) {
            return Optional.of("A warm-up has a length and a power. Write, for example: warmup 30 min at 60 kW.");
        }
        if (begun instanceof ChangeoverSetting changeover
                && changeover.getFrom() != null
                && changeover.getTo() == null) {
            return Optional.of(
                    "A changeover names both families or none. Write, for example: changeover 2 h from red to white.");
        }
        if (begun instanceof OrderDecl && References.nodeIn(begun).isEmpty()) {
            return Optional.of("An order names its routing. Write, for example: order g1 of Gear { quantity 40 }.");
        }
        if (begun instanceof ValueList) {
            return Optional.of("The list goes on or ends here. Put ',' between its values and ']' after the last.");
        }
        if (begun instanceof SeriesException exception && exception.getWindow().isEmpty()) {
            return Optional.of(
                    "The exception does not say when it holds. Write, for example: except 2 from 22:00 to 06:00.");
        }
        return Optional.empty();
    }

    /** For text that is no token of the language. */
    static Optional<String> forStray(String text) {
        if (text.startsWith("/*")) {
            return Optional.of("This comment is never closed. End it with */.");
        }
        return Optional.ofNullable(
                switch (text.charAt(0)) {
                    case '"', '`' ->
                        text.length() > 1 && text.endsWith(text.substring(0, 1))
                                ? null
                                : "The quotation is not closed on its line. End it with " + text.charAt(0) + ".";
                    case '\'', '“', '”', '„', '‘', '’' -> "Text stands between straight double quotes. Use \" here.";
                    case ';' -> "Statements need no semicolon, and lists take commas. Remove or replace it.";
                    case '=' -> "A value follows its keyword directly, as in: duration 4. Remove the '='.";
                    case ':' -> "A colon stands only in a clock time such as 08:00. Remove it, or complete the time.";
                    case '#' -> "Comments begin with //. Replace the '#'.";
                    case '.' ->
                        "A point stands only between digits, as in 0.5. Complete the number, or remove the point.";
                    case '−', '–', '—' -> "This dash is not a minus sign. Use '-', or 'to' in a range.";
                    case '€', '$', '£', '¥' ->
                        "Amounts take no currency sign. Remove it, and state for example: currency EUR.";
                    default -> foreign(text.charAt(0));
                });
    }

    private static @Nullable String foreign(char sign) {
        if ((sign >= ' ' && sign <= '~') || Character.isLetter(sign)) {
            return null;
        }
        return String.format(
                Locale.ROOT,
                "The character U+%04X cannot stand here. Remove it, or put a name that holds it between backticks.",
                (int) sign);
    }
}
