package org.psplib.energy.formats.result;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.psplib.energy.check.SiteLoad;
import org.psplib.energy.check.Steps;
import org.psplib.energy.formats.result.ResultTable.Unit;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Series;
import org.psplib.energy.model.Site;

/** The load and its parts, and the prices, of each slot. */
final class LoadTable {
    /** Past this many slots, a row stands for a run of equal ones. A year of quarter hours is below it. */
    private static final int MOST_SLOT_ROWS = 40_000;

    private record Track(String heading, Unit unit, LongFunction<Rational> value) {}

    private final Project project;
    private final List<Track> tracks = new ArrayList<>();
    private final NavigableSet<Long> changes = new TreeSet<>(List.of(0L));

    LoadTable(PlanFacts facts) {
        project = facts.project();
        SiteLoad load = facts.load();
        Site site = project.site();
        addLoad("Load", load.net());
        if (site.meteringSlots() > 1) {
            addLoad("Metered", load.metered());
        }
        project.tariff().ifPresent(tariff -> {
            add("Price", Unit.PRICE, tariff.price());
            addUnlessZero("Fee", Unit.PRICE, tariff.fee());
            addUnlessZero("Feed-in", Unit.PRICE, tariff.feedIn());
        });
        List<SiteLoad.Draw> draws = Stream.of(SiteLoad.Draw.values())
                .filter(draw -> load.energy(draw).signum() != 0)
                .toList();
        if (draws.size() > 1 || site.needsHorizon()) {
            draws.forEach(draw -> addLoad(ResultTables.nameOf(draw), load.of(draw)));
        }
        addUnlessZero("Base load", Unit.POWER, site.baseLoad().map(this::powerOf));
        addUnlessZero("Generation", Unit.POWER, site.generation().map(this::powerOf));
    }

    /** Up to the makespan or a stated horizon, whichever is later. */
    ResultTable until(long makespan) {
        long end = Math.max(
                makespan, project.horizonIsAssumed() ? 0 : project.horizon().orElse(0));
        boolean each = end <= MOST_SLOT_ROWS;
        ResultTable.Builder<Long> table = ResultTable.of(
                        each ? "Load and price of each slot" : "Load and price, at each change",
                        each ? LongStream.range(0, end).boxed().toList() : List.copyOf(changes.subSet(0L, end)))
                .whole("From", Unit.TIME, Long::longValue);
        tracks.forEach(track -> table.figure(track.heading(), track.unit(), track.value()::apply));
        return table.build();
    }

    private void addLoad(String heading, Steps load) {
        tracks.add(new Track(heading, Unit.POWER, slot -> powerOf(load.at(slot))));
        changes.addAll(load.changes());
    }

    private void addUnlessZero(String heading, Unit unit, Series values) {
        if (!values.isZero()) {
            add(heading, unit, values);
        }
    }

    private void add(String heading, Unit unit, Series values) {
        tracks.add(new Track(heading, unit, values::at));
        values.steps().forEach(step -> changes.add(step.from()));
    }

    private Rational powerOf(Rational load) {
        return load.dividedBy(project.hoursPerSlot());
    }
}
