package org.psplib.energy.method.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.psplib.energy.method.compile.ModeWindows;
import org.psplib.energy.model.Changeover;
import org.psplib.energy.model.Downtime;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Warmup;

/** The rules on the work of one single resource: its first warm-up, and its order as a circuit with changeovers and gaps. */
final class MachineConstraints {
    /** The node before the first activity and after the last. */
    private static final int ENDS = 0;

    private final ScheduleVariables variables;
    private final CpModel model;
    private final ModeWindows windows;
    private final Resource machine;
    private final Downtime downtime;
    private final Predicate<Mode> worksHere;
    private final List<ActivityVariables> users;

    MachineConstraints(ScheduleVariables variables, int resource) {
        this.variables = variables;
        model = variables.model();
        windows = variables.windows();
        machine = variables.project().resources().get(resource);
        downtime = machine.downtime();
        worksHere = mode -> mode.duration() > 0 && mode.demandOn(resource) > 0;
        users = variables.users().getOrDefault(resource, List.of()).stream()
                .filter(activity -> activity.modes().stream().anyMatch(worksHere))
                .toList();
    }

    void warmUpFirst() {
        downtime.warmup()
                .ifPresent(warmup -> users.stream()
                        .filter(activity -> windows.earliestStart(activity.index()) < warmup.duration())
                        .forEach(activity -> model.addGreaterOrEqual(activity.start(), warmup.duration())
                                .onlyEnforceIf(activity.inAny(worksHere))));
    }

    static boolean needsOrder(Resource resource, SlotNeeds needs) {
        return !resource.downtime().changeovers().isEmpty()
                || (needs.gaps() && MachineStates.drawsOutsideWork(resource));
    }

    /** Keeps the time of each changeover free and adds its cost. Where no slots count the gaps, it adds their energy. */
    void orderWork(SlotNeeds needs, WeightedSum costs, WeightedSum gapEnergy) {
        boolean countsGaps = needs.gaps() && MachineStates.drawsOutsideWork(machine) && !users.isEmpty();
        if (!countsGaps
                && (downtime.changeovers().isEmpty()
                        || users.stream().map(this::familyOf).distinct().count() < 2)) {
            return;
        }
        List<IntVar> gaps = users.stream()
                .filter(user -> countsGaps)
                .map(user -> gapBefore(user, gapEnergy))
                .toList();
        CircuitConstraint circuit = model.addCircuit();
        circuit.addArc(ENDS, ENDS, model.newBoolVar(""));
        LinearExprBuilder occupied = LinearExpr.newBuilder();
        for (int from = 0; from < users.size(); from++) {
            variables.checkpoint();
            ActivityVariables earlier = users.get(from);
            BoolVar isFirst = model.newBoolVar("");
            circuit.addArc(ENDS, from + 1, isFirst);
            if (countsGaps) {
                model.addEquality(gaps.get(from), 0).onlyEnforceIf(isFirst);
                gapEnergy.add(isFirst, warmupEnergy());
            }
            circuit.addArc(from + 1, ENDS, model.newBoolVar(""));
            if (!isAlwaysHere(earlier)) {
                circuit.addArc(from + 1, from + 1, earlier.inAny(worksHere).not());
            }
            occupied.add(earlier.sumOf(mode -> worksHere.test(mode) ? mode.duration() : 0));
            for (int to : possibleSuccessors(earlier)) {
                ActivityVariables later = users.get(to);
                Optional<Changeover> rule = downtime.changeover(familyOf(earlier), familyOf(later));
                long time = rule.map(Changeover::duration).orElse(0L);
                BoolVar follows = model.newBoolVar("");
                circuit.addArc(from + 1, to + 1, follows);
                model.addLessOrEqual(
                                LinearExpr.newBuilder().add(earlier.finish()).add(time), later.start())
                        .onlyEnforceIf(follows);
                rule.ifPresent(changeover -> costs.add(follows, changeover.cost()));
                occupied.addTerm(follows, time);
                if (countsGaps) {
                    model.addEquality(
                                    LinearExpr.newBuilder()
                                            .add(earlier.finish())
                                            .add(gaps.get(to)),
                                    later.start())
                            .onlyEnforceIf(follows);
                }
            }
        }
        // Redundant, but it tells the linear relaxation that changeovers take time.
        model.addLessOrEqual(occupied, variables.span());
    }

    /** The slots since the work before. Adds what is drawn in them, and in the activity's own pauses. */
    private IntVar gapBefore(ActivityVariables user, WeightedSum energy) {
        long longest = windows.latestStart(user.index());
        long shortestOff = downtime.shortestGapOff().orElse(Long.MAX_VALUE);
        long longestOn = Math.min(longest, shortestOff - 1);
        IntVar gap = model.newIntVar(0, longest, "");
        IntVar idling = model.newIntVar(0, longestOn, "");
        BoolVar isOff = model.newBoolVar("");
        model.addEquality(gap, 0).onlyEnforceIf(user.inAny(worksHere).not());
        model.addEquality(gap, idling).onlyEnforceIf(isOff.not());
        model.addEquality(idling, 0).onlyEnforceIf(isOff);
        model.addGreaterThan(gap, longestOn).onlyEnforceIf(isOff);
        energy.add(idling, longestOn, downtime.idleLoad());
        energy.add(isOff, warmupEnergy());
        for (ActivityVariables.Pause pause : user.pausesOfWork()) {
            if (worksHere.test(pause.mode())) {
                energy.add(
                        pause.taken(),
                        pause.slots() >= shortestOff
                                ? warmupEnergy()
                                : downtime.idleLoad().times(pause.slots()));
            }
        }
        return gap;
    }

    private Rational warmupEnergy() {
        return downtime.warmup().map(Warmup::energy).orElse(Rational.ZERO);
    }

    /** Places in {@link #users}. None comes later than an activity that is sure to follow on this resource. */
    private int[] possibleSuccessors(ActivityVariables earlier) {
        int index = earlier.index();
        Optional<Integer> barrier = users.stream()
                .filter(this::isAlwaysHere)
                .map(ActivityVariables::index)
                .filter(other -> other != index && !canPrecede(other, index))
                .min(Comparator.comparingLong(windows::latestStart));
        return IntStream.range(0, users.size())
                .filter(place -> {
                    int later = users.get(place).index();
                    return later != index
                            && canPrecede(index, later)
                            && barrier.map(sure -> sure == later || canPrecede(later, sure))
                                    .orElse(true);
                })
                .toArray();
    }

    private boolean canPrecede(int earlier, int later) {
        return windows.earliestFinish(earlier) <= windows.latestStart(later);
    }

    private boolean isAlwaysHere(ActivityVariables activity) {
        return activity.modes().stream().allMatch(worksHere);
    }

    private String familyOf(ActivityVariables activity) {
        return variables.project().activity(activity.index()).familyName();
    }
}
