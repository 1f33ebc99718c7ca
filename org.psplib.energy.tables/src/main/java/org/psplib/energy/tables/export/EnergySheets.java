package org.psplib.energy.tables.export;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.psplib.energy.check.Bill;
import org.psplib.energy.check.Measures;
import org.psplib.energy.check.SiteLoad;
import org.psplib.energy.check.SiteLoad.Draw;
import org.psplib.energy.check.Steps;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Site;
import org.psplib.energy.tables.export.PrintedSheet.Emphasis;
import org.psplib.energy.tables.export.PrintedSheet.Figure;

/** The sheets that say what a schedule draws and costs: the load and price of each slot, and the bill. */
final class EnergySheets {
    /** Past this many slots, a row stands for a run of equal ones. A year of quarter hours is below it. */
    private static final int MOST_SLOT_ROWS = 40_000;

    private static final int PRICE_DECIMALS = 5;
    private static final int MONEY_DECIMALS = 2;

    private final Project project;
    private final Measures measures;
    private final SiteLoad load;
    private final SheetUnits units;

    EnergySheets(Project project, Measures measures, SiteLoad load) {
        this.project = project;
        this.measures = measures;
        this.load = load;
        units = new SheetUnits(project);
    }

    PrintedSheet load() {
        Map<String, LongFunction<Figure>> columns = new LinkedHashMap<>();
        TreeSet<Long> changes = new TreeSet<>(List.of(0L));
        BiConsumer<String, Steps> power = (name, steps) -> {
            columns.put(units.header(name, "kW"), slot -> units.power(steps.at(slot)));
            changes.addAll(steps.changes());
        };
        power.accept("Load", load.net());
        if (project.site().meteringSlots() > 1) {
            power.accept("Metered", load.metered());
        }
        Map<String, Series> series = new LinkedHashMap<>();
        project.tariff().ifPresent(tariff -> {
            series.put("Price", tariff.price());
            series.put("Fee", tariff.fee());
            series.put("Feed-in", tariff.feedIn());
        });
        series.forEach((name, price) -> {
            if (!price.isZero() || name.equals("Price")) {
                columns.put(units.priceHeader(name), slot -> priceOf(price.at(slot)));
            }
        });
        Site site = project.site();
        List<Draw> draws = Arrays.stream(Draw.values())
                .filter(draw -> load.energy(draw).signum() != 0)
                .toList();
        if (draws.size() > 1 || site.needsHorizon()) {
            draws.forEach(draw -> power.accept(nameOf(draw), load.of(draw)));
        }
        for (Map.Entry<String, Series> flow :
                List.of(Map.entry("Base load", site.baseLoad()), Map.entry("Generation", site.generation()))) {
            series.put(flow.getKey(), flow.getValue());
            if (!flow.getValue().isZero()) {
                columns.put(
                        units.header(flow.getKey(), "kW"),
                        slot -> units.power(flow.getValue().at(slot)));
            }
        }
        series.values().forEach(values -> values.steps().forEach(step -> changes.add(step.from())));
        return rowsOf(columns, changes);
    }

    private PrintedSheet rowsOf(Map<String, LongFunction<Figure>> columns, NavigableSet<Long> changes) {
        long end = Math.max(
                measures.makespan(),
                project.horizonIsAssumed() ? 0 : project.horizon().orElse(0));
        boolean each = end <= MOST_SLOT_ROWS;
        List<Long> slots = each ? LongStream.range(0, end).boxed().toList() : List.copyOf(changes.subSet(0L, end));
        PrintedSheet sheet = new PrintedSheet(
                "Load",
                each ? "Load and price of each slot" : "Load and price, at each change",
                Stream.concat(Stream.of(units.timeHeader("From")), columns.keySet().stream())
                        .toList());
        for (long slot : slots) {
            sheet.add(
                    Emphasis.NONE,
                    Stream.concat(
                                    Stream.of(units.time(slot)),
                                    columns.values().stream().map(column -> column.apply(slot)))
                            .toList());
        }
        return sheet;
    }

    private static Figure priceOf(Rational price) {
        int own = price.exactDecimal()
                .map(exact -> exact.stripTrailingZeros().scale())
                .orElse(PRICE_DECIMALS);
        return new Figure(price, Math.max(0, Math.min(PRICE_DECIMALS, own)));
    }

    private static String nameOf(Draw draw) {
        return switch (draw) {
            case WORK -> "Work";
            case IDLE -> "Idle";
            case WARMUP -> "Warm-up";
            case OVERHEAD -> "Overhead";
        };
    }

    /** The amounts add up to the total. Below it stand the quantities that they rest on. */
    PrintedSheet bill() {
        PrintedSheet sheet = new PrintedSheet(
                "Bill",
                "Bill",
                List.of("Item", units.moneyHeader("Amount"), "Quantity", "Unit", units.timeHeader("At")));
        Bill bill = measures.bill();
        for (Bill.Cause cause : Bill.Cause.values()) {
            if (bill.of(cause).signum() != 0) {
                String label = cause.label();
                sheet.add(
                        Emphasis.NONE,
                        List.of(
                                Character.toUpperCase(label.charAt(0)) + label.substring(1),
                                money(bill.of(cause)),
                                "",
                                "",
                                ""));
            }
        }
        sheet.add(Emphasis.STRONG, List.of("Total", money(bill.total()), "", "", ""));
        boolean real = project.clock().isPresent();
        sheet.add(
                Emphasis.FAINT,
                List.of("Energy of the schedule", "", Figure.of(measures.energy()), real ? "kWh" : "", ""));
        sheet.add(Emphasis.FAINT, List.of("Peak", "", Figure.of(measures.peak()), real ? "kW" : "", ""));
        load.chargedPeaks()
                .forEach(peak -> sheet.add(
                        Emphasis.FAINT,
                        List.of(
                                "Peak for a demand charge",
                                "",
                                Figure.of(peak.power()),
                                real ? "kW" : "",
                                units.time(peak.interval().from()))));
        sheet.add(
                Emphasis.FAINT, List.of("Makespan", "", units.duration(measures.makespan()), real ? "h" : "slots", ""));
        if (project.measures().contains(Measure.TARDINESS)) {
            sheet.add(
                    Emphasis.FAINT,
                    List.of("Tardiness", "", units.duration(measures.tardiness()), real ? "h" : "slots", ""));
        }
        return sheet;
    }

    private static Figure money(Rational amount) {
        return new Figure(amount, MONEY_DECIMALS);
    }
}
