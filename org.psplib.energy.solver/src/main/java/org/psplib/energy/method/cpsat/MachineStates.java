package org.psplib.energy.method.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.psplib.energy.method.compile.ModeWindows;
import org.psplib.energy.model.Downtime;
import org.psplib.energy.model.Period;
import org.psplib.energy.model.Resource;

/**
 * Whether a single resource works, idles or is off in each slot, as in unit commitment. The work decides the states,
 * so none can be chosen to profit from a negative price.
 */
final class MachineStates {
    private final CpModel model;
    private final Downtime downtime;
    private final int source;
    private final long firstSlot;
    private final List<Literal> working = new ArrayList<>();
    private final List<Literal> idling = new ArrayList<>();

    /** True where the resource works after having been off. */
    private final List<Literal> starting = new ArrayList<>();

    MachineStates(ScheduleVariables variables, StartVariables grid, int resource) {
        model = variables.model();
        downtime = variables.project().resources().get(resource).downtime();
        source = variables.project().size() + resource;
        Period range = range(variables.windows(), resource);
        firstSlot = range.from();
        for (long slot = range.from(); slot < range.to(); slot++) {
            variables.checkpoint();
            working.add(anyOf(grid.runningIn(slot).stream()
                    .filter(placement -> placement.mode().demandOn(resource) > 0)
                    .map(StartVariables.Placement::taken)
                    .toList()));
            idling.add(model.newBoolVar(""));
            starting.add(model.newBoolVar(""));
        }
        stayOnBetweenStarts();
        downtime.shortestGapOff().ifPresentOrElse(this::switchOffInLongGaps, () -> model.addAtMostOne(starting));
    }

    static boolean drawsOutsideWork(Resource resource) {
        Downtime downtime = resource.downtime();
        return downtime.idleLoad().signum() > 0
                || downtime.warmup()
                        .filter(warmup -> warmup.energy().signum() > 0)
                        .isPresent();
    }

    /** The slots in which the resource can work. */
    static Period range(ModeWindows windows, int resource) {
        long from = windows.window().endTo();
        long to = 0;
        for (int activity = 0; activity < windows.project().size(); activity++) {
            if (windows.modes(activity).stream().anyMatch(mode -> mode.demandOn(resource) > 0)) {
                from = Math.min(from, windows.earliestStart(activity));
                to = Math.max(to, windows.latestFinish(activity));
            }
        }
        return new Period(from, Math.max(from, to));
    }

    List<Draw> draws() {
        List<Draw> draws = new ArrayList<>();
        for (int place = 0; place < working.size(); place++) {
            long slot = firstSlot + place;
            Literal starts = starting.get(place);
            draws.add(new Draw(source, idling.get(place), new Period(slot, slot + 1), downtime.idleLoad()));
            downtime.warmup()
                    .filter(warmup -> warmup.duration() <= slot)
                    .ifPresent(warmup -> draws.add(
                            new Draw(source, starts, new Period(slot - warmup.duration(), slot), warmup.load())));
        }
        draws.removeIf(draw -> draw.load().signum() == 0);
        return draws;
    }

    /** A resource that is on without starting was on before, and it idles only on the way to further work. */
    private void stayOnBetweenStarts() {
        for (int place = 0; place < working.size(); place++) {
            model.addAtMostOne(List.of(working.get(place), idling.get(place)));
            model.addImplication(starting.get(place), working.get(place));
            model.addLessOrEqual(stillOn(place), on(place - 1));
            model.addLessOrEqual(idling.get(place), stillOn(place + 1));
        }
    }

    private void switchOffInLongGaps(long shortestGap) {
        for (int place = 0; place < working.size(); place++) {
            int gapEnd = (int) Math.min(working.size(), place + 1 + shortestGap);
            List<Literal> onOrStartsSoon = new ArrayList<>(starting.subList(place + 1, gapEnd));
            onOrStartsSoon.addAll(List.of(working.get(place), idling.get(place)));
            model.addAtMostOne(onOrStartsSoon);
            if (place + shortestGap <= working.size()) {
                model.addBoolOr(idling.subList(place, (int) (place + shortestGap)).stream()
                        .map(Literal::not)
                        .toList());
            }
        }
    }

    private LinearExprBuilder on(int place) {
        LinearExprBuilder on = LinearExpr.newBuilder();
        return place < 0 || place == working.size()
                ? on
                : on.add(working.get(place)).add(idling.get(place));
    }

    private LinearExprBuilder stillOn(int place) {
        return place == working.size() ? on(place) : on(place).addTerm(starting.get(place), -1);
    }

    /** At most one of them is true. */
    private Literal anyOf(List<Literal> cases) {
        BoolVar any = model.newBoolVar("");
        model.addExactlyOne(Stream.concat(Stream.of(any.not()), cases.stream()).toList());
        return any;
    }
}
