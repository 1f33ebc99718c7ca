package org.psplib.energy.dsl.statements;

import static org.psplib.energy.dsl.statements.Block.ACTIVITY;
import static org.psplib.energy.dsl.statements.Block.FILE;
import static org.psplib.energy.dsl.statements.Block.LOAD_SHAPE;
import static org.psplib.energy.dsl.statements.Block.MODE;
import static org.psplib.energy.dsl.statements.Block.ORDER;
import static org.psplib.energy.dsl.statements.Block.PENALTY;
import static org.psplib.energy.dsl.statements.Block.PROJECT;
import static org.psplib.energy.dsl.statements.Block.RESOURCE;
import static org.psplib.energy.dsl.statements.Block.ROUTING;
import static org.psplib.energy.dsl.statements.Block.TARIFF;
import static org.psplib.energy.dsl.statements.Offer.IN_ROUTING;
import static org.psplib.energy.dsl.statements.Operand.COUNT;
import static org.psplib.energy.dsl.statements.Operand.COUNT_SERIES;
import static org.psplib.energy.dsl.statements.Operand.ENERGY;
import static org.psplib.energy.dsl.statements.Operand.LENGTH;
import static org.psplib.energy.dsl.statements.Operand.MONEY;
import static org.psplib.energy.dsl.statements.Operand.MONEY_SERIES;
import static org.psplib.energy.dsl.statements.Operand.NAME;
import static org.psplib.energy.dsl.statements.Operand.NAMES;
import static org.psplib.energy.dsl.statements.Operand.NEW_NAME;
import static org.psplib.energy.dsl.statements.Operand.POWER;
import static org.psplib.energy.dsl.statements.Operand.POWER_PRICE;
import static org.psplib.energy.dsl.statements.Operand.POWER_SERIES;
import static org.psplib.energy.dsl.statements.Operand.PRICE_SERIES;
import static org.psplib.energy.dsl.statements.Operand.TIME;
import static org.psplib.energy.dsl.statements.Row.part;
import static org.psplib.energy.dsl.statements.Row.statement;

import java.util.List;
import java.util.stream.Stream;

/**
 * One row for each rule of the grammar that holds a keyword or a sign. {@link Row} says what a row can state, and
 * {@code StatementTableTest} holds the table against the grammar.
 */
final class StatementTable {
    private static final String SERIES = "a number, a list in [ ] or a file, as in: %s 4";
    private static final String TARIFF_BLOCK = "{\n    price ${0.12}\n    above surcharge ${0.05} fine ${0}\n}";
    private static final String LOAD_SHAPE_BLOCK = "{\n    allowed at most ${100}\n    agreed at most ${80}\n}";

    private StatementTable() {}

    static List<Statement> rows() {
        return Stream.of(
                        files(),
                        settings(),
                        resources(),
                        activities(),
                        figures(),
                        timing(),
                        orders(),
                        tariffs(),
                        SeriesRows.values(),
                        SeriesRows.fileOptions())
                .flatMap(List::stream)
                .map(Row::build)
                .toList();
    }

    private static List<Row> files() {
        return List.of(
                statement("Import", FILE)
                        .repeats()
                        .begins("import", "Makes another file's projects, tariffs, load shapes and routings known")
                        .expects("a file name in double quotes, as in: import \"contracts.energy\""),
                statement("ProjectDecl", FILE)
                        .repeats()
                        .opens(PROJECT)
                        .begins("project", NEW_NAME, "Activities, resources and an objective")
                        .word("extends", NAME, "Takes all of another project, and replaces what is restated")
                        .expects("a name that begins with a letter")
                        .template(
                                "project { … }",
                                "project ${Name} {\n    resource ${crew} capacity ${2}\n\n    activity ${first} {\n        duration ${1}\n    }\n}"));
    }

    private static List<Row> settings() {
        return List.of(
                statement("StartSetting", PROJECT)
                        .begins("start", "The date and time of the first slot")
                        .word("in", "The time zone")
                        .expects("text in double quotes, as in: start \"2026-03-02 06:00\" in \"Europe/Madrid\""),
                statement("SlotSetting", PROJECT)
                        .begins("slot", LENGTH, "The length of one time step; lets values carry units")
                        .expects("a length of time, as in: slot 30 min"),
                statement("HorizonSetting", PROJECT)
                        .begins("horizon", TIME, "The time by which everything must be finished")
                        .expects("a time, as in: %s 24"),
                statement("CurrencySetting", PROJECT)
                        .begins("currency", "The currency of prices, fines and costs")
                        .expects("a currency code, as in: currency EUR"),
                statement("EnergyBudget", PROJECT)
                        .begins("energy", ENERGY, "The most energy that the project may use")
                        .word("at", "The most energy that the project may use")
                        .word("most", "The most energy that the project may use")
                        .expects("the rest of the energy budget, as in: energy at most 500"),
                statement("CostCap", PROJECT)
                        .begins("cost", MONEY, "The most that the whole bill may come to")
                        .word("at", "The most that the whole bill may come to")
                        .word("most", "The most that the whole bill may come to")
                        .expects("the rest of the cap, as in: cost at most 500"),
                statement("BaseLoad", PROJECT)
                        .begins("base", "Base load: power drawn in each slot, whatever the schedule")
                        .word("load", POWER_SERIES, "Base load: power drawn in each slot, whatever the schedule")
                        .expects("the rest of the statement, as in: base load 6 kW"),
                statement("Generation", PROJECT)
                        .begins("generation", POWER_SERIES, "Own power, such as solar; it is never curtailed")
                        .expects(SERIES),
                statement("Overhead", PROJECT)
                        .begins("overhead", POWER, "The power drawn from the start until the makespan")
                        .expects("a power, as in: %s 8 kW"),
                statement("Metering", PROJECT)
                        .begins(
                                "metering",
                                LENGTH,
                                "The length of the intervals over which the meter averages the load")
                        .expects("a length of time, as in: metering 15 min"),
                statement("TariffSetting", PROJECT)
                        .mayOpen(TARIFF)
                        .begins("tariff", NAME, "Prices, fees, demand charges, surcharges and fines")
                        .expects("a name, or a block in { }")
                        .template("tariff { … }", "tariff " + TARIFF_BLOCK),
                statement("LoadShapeSetting", PROJECT)
                        .mayOpen(LOAD_SHAPE)
                        .begins("loadshape", NAME, "Bounds on the load in each slot")
                        .expects("a name, or a block in { }")
                        .template("loadshape { … }", "loadshape " + LOAD_SHAPE_BLOCK),
                statement("ObjectiveSetting", PROJECT)
                        .begins("minimize", "The objective, to be made small")
                        .alsoSpelt("minimise")
                        .begins("maximize", "The objective, to be made large")
                        .alsoSpelt("maximise")
                        .expects("a measure, as in: minimize cost + 4 * span, or: maximize efficiency"),
                part("Term").expects("a measure, as in: minimize cost + 4 * span, or: maximize efficiency"),
                part("MeasureWord")
                        .begins("makespan", "The time at which the last activity finishes")
                        .begins("span", "The time from the first start to the last finish")
                        .begins("energy", "The energy that all activities use")
                        .begins("cost", "The whole bill, with the fixed costs of modes and changeovers")
                        .begins("peak", "The highest mean load of a metering interval")
                        .begins("tardiness", "The sum of weight times lateness over the due dates")
                        .begins("efficiency", "Least makespan times least energy, over makespan times energy"));
    }

    private static List<Row> resources() {
        return List.of(
                statement("ResourceDecl", PROJECT)
                        .repeats()
                        .begins("resource", NEW_NAME, "A crew, a material or a machine")
                        .expects("a name that begins with a letter")
                        .template("resource with a capacity", "resource ${name} capacity ${1}")
                        .template("resource with skills", "resource ${name} skills ${skill}")
                        .template(
                                "resource with idle power, warm-up and changeover",
                                "resource ${name} capacity 1 idle ${2} warmup ${1} at ${5} changeover ${1}"),
                statement("Capacity", RESOURCE)
                        .begins("capacity", COUNT_SERIES, "How much is there in each slot")
                        .expects(SERIES),
                statement("Budget", RESOURCE)
                        .begins("budget", COUNT, "How much the whole project may use up")
                        .expects("a number, as in: %s 4"),
                statement("Skills", RESOURCE)
                        .repeats()
                        .begins("skills", NAMES, "Makes the resource a machine that can do these things")
                        .expects("the name of a skill"),
                statement("Idle", RESOURCE)
                        .begins(
                                "idle",
                                POWER,
                                "The power drawn between the resource's first and last work, while it has none")
                        .expects("a power, as in: %s 8 kW"),
                statement("WarmupSetting", RESOURCE)
                        .begins(
                                "warmup",
                                LENGTH,
                                "Drawn before the first work, and after a gap in which switching off saves energy")
                        .word("at", POWER, "The power drawn while it warms up")
                        .expects("the rest of the warm-up, as in: warmup 30 min at 60 kW")
                        .template("warmup … at …", "warmup ${1} at ${5}"),
                statement("ChangeoverSetting", RESOURCE)
                        .repeats()
                        .begins("changeover", LENGTH, "The least time between two activities of different families")
                        .word("from", NAME, "The family of the earlier activity")
                        .word("to", NAME, "The family of the later activity")
                        .word("cost", MONEY, "Paid for each such changeover")
                        .expects("the rest of the changeover, as in: changeover 2 h from red to white cost 40")
                        .template("changeover … from … to …", "changeover ${1} from ${red} to ${white}"));
    }

    private static List<Row> activities() {
        return List.of(
                statement("ActivityDecl", PROJECT, ROUTING)
                        .repeats()
                        .opens(ACTIVITY)
                        .begins("activity", NEW_NAME, "A piece of work to schedule")
                        .expects("a name that begins with a letter")
                        .template("activity { … }", "activity ${name} {\n    duration ${1}\n}")
                        .template(
                                "activity with modes",
                                "activity ${name} {\n    mode ${slow} { duration ${4}  energy ${4} }\n    mode ${fast} { duration ${2}  energy ${7} }\n}"),
                part("ActivityName").expects("an activity of the order, as in: g1.harden"),
                statement("ModeDecl", ACTIVITY)
                        .repeats()
                        .opens(MODE)
                        .begins("mode", NEW_NAME, "One way to carry the activity out")
                        .word("on", NAME, "The machine that performs this mode")
                        .expects("a name that begins with a letter")
                        .template("mode { … }", "mode ${name} { duration ${1}  energy ${1} }"),
                statement("MachineMode", ACTIVITY)
                        .repeats()
                        .opens(MODE)
                        .begins("on", NAME, "The figures on one machine")
                        .expects("the name of a machine, as in: on furnace { duration 3 }"));
    }

    private static List<Row> figures() {
        return List.of(
                statement("DurationFigure", ACTIVITY, MODE)
                        .sharesLine()
                        .begins("duration", LENGTH, "How long it takes")
                        .expects("a number, as in: %s 4"),
                statement("EnergyFigure", ACTIVITY, MODE)
                        .sharesLine()
                        .begins("energy", ENERGY, "The energy used over the whole duration")
                        .expects("a number, as in: %s 4"),
                statement("PowerFigure", ACTIVITY, MODE)
                        .sharesLine()
                        .begins(
                                "power",
                                POWER,
                                "The power drawn while it runs; a list gives it slot by slot, and the duration")
                        .expects("a number, as in: %s 4"),
                statement("CostFigure", ACTIVITY, MODE)
                        .sharesLine()
                        .begins("cost", MONEY, "A fixed cost, paid once")
                        .expects("a number, as in: %s 4"),
                part("Addend").offered(IN_ROUTING).word("each", "Grows with the quantity of the order"),
                statement("Uses", ACTIVITY, MODE)
                        .repeats()
                        .begins("uses", NAMES, "The resources that it takes, each with an amount")
                        .expects("a resource and an amount, as in: uses crew 2"),
                statement("Needs", ACTIVITY, MODE)
                        .repeats()
                        .begins(
                                "needs",
                                NAMES,
                                "Runs on one machine that has these skills; a second 'needs' takes one more")
                        .expects("the name of a skill"),
                statement("Levels", ACTIVITY, MODE)
                        .begins("levels", "Makes one mode for each share of the standard energy")
                        .expects("a percentage, as in: levels 80%, 100%, 120%")
                        .template("levels 80%, 100%, 120%", "levels ${80}%, ${100}%, ${120}%"),
                part("Level"));
    }

    private static List<Row> timing() {
        return List.of(
                statement("Links", ACTIVITY, ORDER)
                        .repeats()
                        .begins("after", NAMES, "Waits for other activities to finish")
                        .begins("starts", "Ties this activity's start to another activity")
                        .begins("finishes", "Ties this activity's finish to another activity")
                        .expects("the rest of the link, as in: starts after melt lag 0 to 2"),
                part("Predecessor")
                        .begins("start", "Counts from the other activity's start")
                        .begins("finish", "Counts from the other activity's finish")
                        .word("of", NAMES, "The activity to wait for")
                        .word("lag", LENGTH, "The least wait, and after 'to' the longest")
                        .word("to", "The longest wait")
                        .expects("the rest of the link, as in: starts after melt lag 0 to 2"),
                statement("Release", ACTIVITY, ORDER)
                        .begins("release", TIME, "The earliest time to start")
                        .expects("a time, as in: %s 24"),
                statement("Deadline", ACTIVITY, ORDER)
                        .begins("deadline", TIME, "The latest time to finish")
                        .expects("a time, as in: %s 24"),
                statement("Fixed", ACTIVITY)
                        .begins("fixed", TIME, "Pins the start, the mode or both")
                        .word("at", "Pins the start")
                        .word("in", "Pins the mode")
                        .word("mode", NAME, "Pins the mode")
                        .expects("the rest of the statement, as in: fixed at 4 in mode fast"),
                part("ModeName")
                        .word("at", "The energy level of the mode")
                        .expects("the rest of the statement, as in: fixed at 4 in mode fast"),
                statement("Due", ACTIVITY, ORDER)
                        .begins("due", TIME, "A soft deadline; lateness counts as tardiness")
                        .word("weight", COUNT, "How much lateness counts here")
                        .expects("the rest of the due date, as in: due 18:00 weight 3"),
                statement("Family", ACTIVITY, ORDER)
                        .begins("family", NAME, "Activities of one family need no changeover between them")
                        .expects("the name of a family, as in: family red"),
                statement("Pauses", ACTIVITY)
                        .begins("pauses", "Stops while a resource that it uses has capacity 0, and goes on afterwards"),
                statement("SameMachine", ACTIVITY)
                        .begins("same", "Runs on the same machine as another activity")
                        .word("machine", "Runs on the same machine as another activity")
                        .word("as", NAME, "The activity whose machine this one shares")
                        .expects("the rest of the statement, as in: same machine as cast")
                        .template("same machine as …", "same machine as ${other}"));
    }

    private static List<Row> orders() {
        return List.of(
                statement("RoutingDecl", FILE)
                        .repeats()
                        .opens(ROUTING)
                        .begins("routing", NEW_NAME, "A set of activities that each order copies")
                        .expects("a name that begins with a letter")
                        .template(
                                "routing { … }", "routing ${Name} {\n    activity ${first} { duration ${1} each }\n}"),
                statement("OrderDecl", PROJECT)
                        .repeats()
                        .mayOpen(ORDER)
                        .begins("order", NEW_NAME, "One copy of a routing, whose activities are named ORDER.ACTIVITY")
                        .word("of", NAME, "The routing to copy")
                        .expects("the rest of the order, as in: order g1 of Gear { quantity 40 }")
                        .template("order { … }", "order ${name} of ${Routing} { quantity ${1} }"),
                statement("OrderQuantity", ORDER)
                        .begins("quantity", COUNT, "How many pieces; 'each' counts them")
                        .expects("a number, as in: %s 4"),
                statement("OrdersFile", PROJECT)
                        .repeats()
                        .begins("orders", "Reads one order from each row of a table")
                        .word("file", "Reads one order from each row of a table")
                        .expects("the rest of the statement, as in: orders file \"orders.csv\""));
    }

    private static List<Row> tariffs() {
        return List.of(
                statement("TariffDecl", FILE)
                        .repeats()
                        .opens(TARIFF)
                        .begins("tariff", NEW_NAME, "Prices, fees, demand charges, surcharges and fines")
                        .expects("a name that begins with a letter")
                        .template("tariff { … }", "tariff ${Name} " + TARIFF_BLOCK),
                part("TariffBody").opens(TARIFF),
                statement("Price", TARIFF)
                        .begins("price", PRICE_SERIES, "The price of energy in each slot")
                        .expects(SERIES),
                statement("Fee", TARIFF)
                        .begins("fee", PRICE_SERIES, "Added to the price: grid fees and taxes")
                        .expects(SERIES),
                statement("FeedIn", TARIFF)
                        .begins("feed", PRICE_SERIES, "Earned for each unit of energy while the load is negative")
                        .word("in", "Earned for each unit of energy while the load is negative")
                        .expects("the rest of the statement, as in: feed in 0.04"),
                statement("DemandChargeSetting", TARIFF)
                        .repeats()
                        .begins("demand", "A demand charge: paid once, on the largest mean of a metering interval")
                        .word(
                                "charge",
                                POWER_PRICE,
                                "A demand charge: paid once, on the largest mean of a metering interval")
                        .word("beyond", POWER, "The power that is free of this demand charge")
                        .expects("the rest of the charge, as in: demand charge 12 per kW beyond 400 kW")
                        .template("demand charge … per kW", "demand charge ${10} per kW"),
                statement("Penalty", TARIFF)
                        .repeats()
                        .begins("below", "Charges for load below the agreed band")
                        .begins("above", "Charges for load above the agreed band")
                        .expects("a surcharge or a fine, as in: %s surcharge 0.30 fine 5"),
                statement("Charge", PENALTY)
                        .repeats()
                        .begins("surcharge", PRICE_SERIES, "Paid for each unit of energy outside the agreed band")
                        .begins("fine", MONEY_SERIES, "Paid for each slot outside the agreed band")
                        .expects(SERIES),
                statement("LoadShapeDecl", FILE)
                        .repeats()
                        .opens(LOAD_SHAPE)
                        .begins("loadshape", NEW_NAME, "Bounds on the load in each slot")
                        .expects("a name that begins with a letter")
                        .template("loadshape { … }", "loadshape ${Name} " + LOAD_SHAPE_BLOCK),
                part("LoadShapeBody").opens(LOAD_SHAPE),
                statement("LoadBound", LOAD_SHAPE)
                        .repeats()
                        .begins("allowed", POWER_SERIES, "The band that the load may never leave")
                        .begins("agreed", POWER_SERIES, "The band of load that is free of surcharge and fine")
                        .begins("metered", POWER_SERIES, "A hard cap on the mean of each metering interval")
                        .word("at", "A lower or an upper bound follows")
                        .word("least", "The lower bound")
                        .word("most", "The upper bound")
                        .expects("the rest of the bound, as in: allowed at most 450"));
    }
}
