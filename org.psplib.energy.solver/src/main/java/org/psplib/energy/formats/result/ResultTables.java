package org.psplib.energy.formats.result;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.psplib.energy.check.Bill;
import org.psplib.energy.check.Measures;
import org.psplib.energy.check.OrderOutcome;
import org.psplib.energy.check.SiteLoad;
import org.psplib.energy.formats.result.PlanFacts.ActivityFacts;
import org.psplib.energy.formats.result.PlanFacts.MachineFacts;
import org.psplib.energy.formats.result.PlanFacts.Standby;
import org.psplib.energy.formats.result.ResultTable.Emphasis;
import org.psplib.energy.formats.result.ResultTable.Unit;
import org.psplib.energy.model.DemandCharge;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Order;
import org.psplib.energy.model.Period;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Schedule;

/** The tables of a schedule. The console, the pages, the workbook and the views all show these and make none of their own. */
public final class ResultTables {
    public static final String START = "Start";
    public static final String FINISH = "Finish";

    /** The causes of a bill in the order in which they are listed: the meter's, then the plant's own. */
    public static final List<Bill.Cause> CAUSES = Stream.of(Bill.Cause.values())
            .sorted(Comparator.comparing(cause -> cause == Bill.Cause.MODES))
            .toList();

    private final Project project;
    private final PlanFacts facts;

    public ResultTables(Project project, Schedule schedule) {
        this(new PlanFacts(project, schedule));
    }

    public ResultTables(PlanFacts facts) {
        this.facts = facts;
        project = facts.project();
    }

    public static String nameOf(Bill.Cause cause) {
        String label = cause == Bill.Cause.MODES ? "mode costs" : cause.label();
        return Character.toUpperCase(label.charAt(0)) + label.substring(1);
    }

    public static String nameOf(SiteLoad.Draw draw) {
        return switch (draw) {
            case WORK -> "Work";
            case IDLE -> "Idle";
            case WARMUP -> "Warm-up";
            case OVERHEAD -> "Overhead";
        };
    }

    /** The headings alone, for a result without a schedule. */
    public static ResultTable noActivities(Project project) {
        return activities(project, List.of(), true);
    }

    /** By start. The details make a row too long for a console. */
    public ResultTable activities(boolean details) {
        return activities(
                project,
                facts.activities().stream()
                        .sorted(Comparator.comparingLong(
                                planned -> planned.period().from()))
                        .toList(),
                details);
    }

    /** The orders and the {@link #equipment}, where the project has any. */
    public List<ResultTable> plant() {
        return Stream.concat(Stream.of(orders()).filter(table -> !table.isEmpty()), equipment().stream())
                .toList();
    }

    /** The machines with downtime and the demand charges, where the project has any. */
    public List<ResultTable> equipment() {
        return Stream.of(machines(), demandCharges())
                .filter(table -> !table.isEmpty())
                .toList();
    }

    /** The energy by what draws it; no rows where work is all. */
    public ResultTable energy() {
        SiteLoad load = facts.load();
        boolean onlyWork = load.energy().equals(load.energy(SiteLoad.Draw.WORK));
        return ResultTable.of(
                        "Energy",
                        Stream.of(SiteLoad.Draw.values())
                                .filter(draw -> !onlyWork && load.energy(draw).signum() != 0)
                                .toList())
                .text("Use", ResultTables::nameOf)
                .figure("Energy", Unit.ENERGY, load::energy)
                .build();
    }

    /** Each cause that is not zero. */
    public static ResultTable bill(Bill bill) {
        return ResultTable.of("Bill", causesOf(bill))
                .text("Item", ResultTables::nameOf)
                .figure("Amount", Unit.MONEY, bill::of)
                .build();
    }

    /** The {@link #bill} with its total, and below it the quantities that the amounts rest on. */
    public ResultTable billInFull(Measures measures) {
        return BillInFull.of(facts, measures);
    }

    /** The load and the prices over time. */
    public ResultTable load(Measures measures) {
        return new LoadTable(facts).until(measures.makespan());
    }

    /** The tasks of each machine or other single resource that has any, by the resource's name. */
    public Map<String, ResultTable> workLists() {
        return new WorkLists(facts).byMachine();
    }

    /** The {@link #workLists} one after the other. */
    public ResultTable joinedWorkLists() {
        return new WorkLists(facts).joined();
    }

    static List<Bill.Cause> causesOf(Bill bill) {
        return CAUSES.stream().filter(cause -> bill.of(cause).signum() != 0).toList();
    }

    private static ResultTable activities(Project project, List<ActivityFacts> rows, boolean details) {
        boolean hasEnergy = project.hasEnergy();
        return ResultTable.of("Activities", rows)
                .text("Activity", row -> row.activity().name())
                .text("Title", row -> details ? row.activity().title().orElse("") : "")
                .text("Order", row -> details ? row.order().map(Order::name).orElse("") : "")
                .text("Mode", row -> row.modeNameOn(machineName(project, row.mode())))
                .text("Machine", row -> machineName(project, row.mode()))
                .text("Also uses", row -> details ? otherResources(project, row.mode()) : "")
                .whole(START, Unit.TIME, row -> row.period().from())
                .whole(FINISH, Unit.TIME, row -> row.period().to())
                .where(
                        row -> details,
                        "Work",
                        Unit.DURATION,
                        row -> Rational.of(row.mode().duration()))
                .where(row -> !row.pauses().isEmpty(), "Paused", Unit.DURATION, row -> slotsOf(row.pauses().stream()))
                .optional(
                        "Due",
                        Unit.TIME,
                        row -> row.activity().due().filter(due -> details).map(due -> Rational.of(due.time())))
                .optional(
                        "Lateness",
                        Unit.LATENESS,
                        row -> row.activity()
                                .due()
                                .map(due ->
                                        Rational.of(due.lateness(row.period().to()))))
                .where(
                        row -> hasEnergy,
                        "Energy",
                        Unit.ENERGY,
                        row -> row.mode().energy())
                .where(
                        row -> hasEnergy && details,
                        "Power",
                        Unit.POWER,
                        row -> row.mode().load().dividedBy(project.hoursPerSlot()))
                .build();
    }

    /** A mode's machine, or else the first single resource that it uses. */
    private static OptionalInt machineOf(Project project, Mode mode) {
        return IntStream.concat(
                        project.machineOf(mode).stream(),
                        PlanFacts.resourcesOf(mode)
                                .filter(resource ->
                                        project.resources().get(resource).isSingle()))
                .findFirst();
    }

    private static String machineName(Project project, Mode mode) {
        OptionalInt machine = machineOf(project, mode);
        return machine.isPresent() ? project.resources().get(machine.getAsInt()).name() : "";
    }

    private static String otherResources(Project project, Mode mode) {
        OptionalInt machine = machineOf(project, mode);
        return PlanFacts.resourcesOf(mode)
                .filter(resource -> !machine.equals(OptionalInt.of(resource)))
                .mapToObj(resource -> project.resources().get(resource).name()
                        + (mode.demandOn(resource) == 1 ? "" : " " + mode.demandOn(resource)))
                .collect(Collectors.joining(", "));
    }

    /** In the project's order; a late one stands out. */
    private ResultTable orders() {
        boolean hasEnergy = project.hasEnergy();
        return ResultTable.of("Orders", facts.orders())
                .text("Order", row -> row.order().name())
                .text("Routing", row -> row.order().routing())
                .figure("Quantity", Unit.NUMBER, row -> row.order().quantity())
                .whole(START, Unit.TIME, OrderOutcome::start)
                .whole(FINISH, Unit.TIME, OrderOutcome::finish)
                .optional("Due", Unit.TIME, row -> row.order().due().map(due -> Rational.of(due.time())))
                .where(
                        row -> row.order().due().isPresent(),
                        "Lateness",
                        Unit.LATENESS,
                        row -> Rational.of(row.lateness()))
                .where(row -> hasEnergy, "Energy", Unit.ENERGY, OrderOutcome::energy)
                .build(row -> row.lateness() > 0 ? Emphasis.STRONG : Emphasis.NONE);
    }

    private ResultTable machines() {
        Predicate<MachineFacts> idles =
                row -> row.resource().downtime().idleLoad().signum() > 0;
        Predicate<MachineFacts> warms =
                row -> row.resource().downtime().warmup().isPresent();
        Predicate<MachineFacts> changes =
                row -> !row.resource().downtime().changeovers().isEmpty();
        return ResultTable.of("Machines", facts.machines())
                .text("Machine", row -> row.resource().name())
                .whole("Work", Unit.DURATION, MachineFacts::workSlots)
                .where(
                        idles,
                        "Idle",
                        Unit.DURATION,
                        row -> slotsOf(row.idle().stream().map(Standby::period)))
                .where(idles, "Idle energy", Unit.ENERGY, row -> sum(row.idle(), Standby::energy))
                .where(
                        warms,
                        "Warm-ups",
                        Unit.NUMBER,
                        row -> Rational.of(row.warmups().size()))
                .where(warms, "Warm-up energy", Unit.ENERGY, row -> sum(row.warmups(), Standby::energy))
                .where(
                        changes,
                        "Changeovers",
                        Unit.NUMBER,
                        row -> Rational.of(row.changeovers().size()))
                .where(
                        changes,
                        "Changeover time",
                        Unit.DURATION,
                        row -> sum(
                                row.changeovers(),
                                change -> Rational.of(change.rule().duration())))
                .optional(
                        "Changeover cost",
                        Unit.MONEY,
                        row -> Optional.of(sum(
                                        row.changeovers(),
                                        change -> change.rule().cost()))
                                .filter(cost -> cost.signum() != 0))
                .build();
    }

    private ResultTable demandCharges() {
        return ResultTable.of("Demand charges", facts.load().chargedPeaks())
                .figure("Demand charge", Unit.RATE, row -> row.charge().rate())
                .where(
                        row -> row.charge().floor().signum() != 0,
                        "Beyond",
                        Unit.POWER,
                        row -> row.charge().floor())
                .text("Applies", row -> row.charge().window().equals(DemandCharge.ALWAYS) ? "" : "in its window")
                .figure("Peak", Unit.POWER, SiteLoad.ChargedPeak::power)
                .whole("From", Unit.TIME, row -> row.interval().from())
                .whole("To", Unit.TIME, row -> row.interval().to())
                .figure("Paid", Unit.MONEY, SiteLoad.ChargedPeak::amount)
                .build();
    }

    private static Rational slotsOf(Stream<Period> periods) {
        return Rational.of(periods.mapToLong(Period::length).sum());
    }

    private static <T> Rational sum(List<T> items, Function<T, Rational> amount) {
        return items.stream().map(amount).reduce(Rational.ZERO, Rational::plus);
    }
}
