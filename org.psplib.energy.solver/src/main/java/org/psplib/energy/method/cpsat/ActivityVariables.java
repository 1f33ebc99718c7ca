package org.psplib.energy.method.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.psplib.energy.method.compile.ModeWindows;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Period;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Schedule;

/** The variables of one activity. */
final class ActivityVariables {
    /** A stretch of uninterrupted work, present only in one mode and for some of its starts. */
    record Piece(Mode mode, IntervalVar interval) {}

    /** A break between two such stretches. */
    record Pause(Mode mode, Literal taken, long slots) {}

    private final CpModel model;
    private final int index;
    private final List<Integer> modeIndices;
    private final List<Mode> modes;
    private final List<Literal> chosen = new ArrayList<>();
    private final Map<Integer, IntervalVar> intervalByMode = new HashMap<>();

    /** For each mode; empty unless the activity pauses. */
    private final List<List<WorkPattern>> patterns;

    private final List<Piece> pieces = new ArrayList<>();
    private final List<Pause> pauses = new ArrayList<>();
    private final IntVar start;
    private final LinearArgument elapsed;
    private final LinearArgument finish;
    private final IntervalVar interval;

    ActivityVariables(CpModel model, ModeWindows windows, WorkingPeriods workingPeriods, int index) {
        this.model = model;
        this.index = index;
        modeIndices = windows.modeIndices(index);
        modes = windows.modes(index);
        if (modes.size() == 1) {
            chosen.add(model.trueLiteral());
        } else {
            modes.forEach(mode -> chosen.add(model.newBoolVar("")));
            model.addExactlyOne(chosen);
        }
        start = model.newIntVar(windows.earliestStart(index), windows.latestStart(index), "");
        patterns = windows.project().activity(index).pauses()
                ? modes.stream()
                        .map(mode -> workingPeriods.patterns(index, mode))
                        .toList()
                : List.of();
        elapsed = pauses() ? elapsedOverBreaks() : valueOf(Mode::duration);
        if (!pauses() && isSameInAllModes(Mode::duration)) {
            finish = LinearExpr.affine(start, 1, modes.get(0).duration());
            model.addLinearConstraint(finish, windows.earliestFinish(index), windows.latestFinish(index));
        } else {
            finish = model.newIntVar(windows.earliestFinish(index), windows.latestFinish(index), "");
        }
        interval = model.newIntervalVar(start, elapsed, finish, "");
    }

    int index() {
        return index;
    }

    boolean pauses() {
        return !patterns.isEmpty();
    }

    List<Mode> modes() {
        return modes;
    }

    /** True where the activity runs in this one of {@link #modes()}. */
    Literal chosen(int choice) {
        return chosen.get(choice);
    }

    /** True where the activity runs in the mode with this index in the project. */
    Literal inMode(int modeIndex) {
        return modeIndices.contains(modeIndex) ? chosen(modeIndices.indexOf(modeIndex)) : model.falseLiteral();
    }

    /** True where the chosen mode is one of these. */
    Literal inAny(Predicate<Mode> wanted) {
        List<Literal> cases = IntStream.range(0, modes.size())
                .filter(choice -> wanted.test(modes.get(choice)))
                .mapToObj(this::chosen)
                .toList();
        if (cases.size() == 1 || cases.size() == modes.size()) {
            return cases.size() == 1 ? cases.get(0) : model.trueLiteral();
        }
        BoolVar any = model.newBoolVar("");
        model.addEquality(any, sumOf(mode -> wanted.test(mode) ? 1 : 0));
        return any;
    }

    Schedule.Assignment assignment(ToLongFunction<LinearArgument> value) {
        int choice = 0;
        while (value.applyAsLong(chosen(choice)) == 0) {
            choice++;
        }
        return new Schedule.Assignment(modeIndices.get(choice), value.applyAsLong(start));
    }

    IntVar start() {
        return start;
    }

    LinearArgument finish() {
        return finish;
    }

    LinearArgument time(Anchor anchor) {
        return anchor == Anchor.START ? start : finish;
    }

    /** The working slots, without pauses. */
    LinearArgument duration() {
        return pauses() ? sumOf(Mode::duration) : elapsed;
    }

    /** From start to finish, pauses included. */
    IntervalVar interval() {
        return interval;
    }

    /** The same, present only where that mode is chosen. */
    IntervalVar interval(int choice) {
        return intervalByMode.computeIfAbsent(
                choice,
                key -> pauses()
                        ? model.newOptionalIntervalVar(start, elapsed, finish, chosen(key), "")
                        : model.newOptionalFixedSizeIntervalVar(
                                start, modes.get(key).duration(), chosen(key), ""));
    }

    /** The work of an activity that pauses, without the pauses. */
    List<Piece> pieces() {
        if (pieces.isEmpty()) {
            IntStream.range(0, modes.size()).forEach(this::addPieces);
        }
        return pieces;
    }

    List<Pause> pausesOfWork() {
        if (pauses() && pieces.isEmpty()) {
            IntStream.range(0, modes.size()).forEach(this::addPieces);
        }
        return pauses;
    }

    boolean isSameInAllModes(ToLongFunction<Mode> figure) {
        return modes.stream().mapToLong(figure).distinct().count() == 1;
    }

    long least(ToLongFunction<Mode> figure) {
        return modes.stream().mapToLong(figure).min().orElseThrow();
    }

    long most(ToLongFunction<Mode> figure) {
        return modes.stream().mapToLong(figure).max().orElseThrow();
    }

    /** A figure of the chosen mode, as a sum over the modes. */
    LinearExpr sumOf(ToLongFunction<Mode> figure) {
        long least = least(figure);
        LinearExprBuilder sum = LinearExpr.newBuilder().add(least);
        for (int choice = 0; choice < modes.size(); choice++) {
            sum.addTerm(chosen(choice), figure.applyAsLong(modes.get(choice)) - least);
        }
        return sum.build();
    }

    /** A figure of the chosen mode, as a constant or a variable. */
    LinearArgument valueOf(ToLongFunction<Mode> figure) {
        if (isSameInAllModes(figure)) {
            return LinearExpr.constant(least(figure));
        }
        IntVar value = model.newIntVarFromDomain(
                Domain.fromValues(modes.stream().mapToLong(figure).toArray()), "");
        model.addEquality(value, sumOf(figure));
        return value;
    }

    void addTo(WeightedSum sum, Function<Mode, Rational> figure) {
        List<Rational> values = modes.stream().map(figure).toList();
        Rational least = Collections.min(values);
        sum.add(least);
        for (int choice = 0; choice < values.size(); choice++) {
            sum.add(chosen(choice), values.get(choice).minus(least));
        }
    }

    /** Starts that take equally long share a literal, so a repeating calendar needs few. */
    private IntVar elapsedOverBreaks() {
        LinearExprBuilder sum = LinearExpr.newBuilder();
        Set<Long> values = new TreeSet<>();
        for (int choice = 0; choice < modes.size(); choice++) {
            List<Literal> cases = new ArrayList<>(List.of(chosen(choice).not()));
            patterns.get(choice).stream()
                    .collect(Collectors.groupingBy(WorkPattern::elapsed, TreeMap::new, Collectors.toList()))
                    .forEach((slots, alike) -> {
                        Literal taken = startsIn(alike);
                        cases.add(taken);
                        sum.addTerm(taken, slots);
                        values.add(slots);
                    });
            model.addExactlyOne(cases);
        }
        long[] domain = values.stream().mapToLong(Long::longValue).toArray();
        IntVar total = model.newIntVarFromDomain(values.isEmpty() ? new Domain(0) : Domain.fromValues(domain), "");
        model.addEquality(total, sum);
        return total;
    }

    private void addPieces(int choice) {
        Mode mode = modes.get(choice);
        List<Literal> cases = new ArrayList<>(List.of(chosen(choice).not()));
        for (WorkPattern pattern : patterns.get(choice)) {
            Literal taken = startsIn(List.of(pattern));
            cases.add(taken);
            List<Period> periods = pattern.periods();
            for (int place = 0; place < periods.size(); place++) {
                LinearExpr from = place == 0
                        ? start.build()
                        : LinearExpr.constant(periods.get(place).from());
                LinearExpr to = place == periods.size() - 1
                        ? LinearExpr.affine(start, 1, pattern.elapsed())
                        : LinearExpr.constant(periods.get(place).to());
                LinearExprBuilder length = LinearExpr.newBuilder().add(to).addTerm(from, -1);
                pieces.add(new Piece(mode, model.newOptionalIntervalVar(from, length, to, taken, "")));
                if (place > 0) {
                    pauses.add(new Pause(
                            mode,
                            taken,
                            periods.get(place).from() - periods.get(place - 1).to()));
                }
            }
        }
        model.addExactlyOne(cases);
    }

    private Literal startsIn(List<WorkPattern> allowed) {
        BoolVar taken = model.newBoolVar("");
        long[] ranges = allowed.stream()
                .flatMapToLong(pattern -> LongStream.of(pattern.firstStart(), pattern.lastStart()))
                .toArray();
        model.addLinearExpressionInDomain(start, Domain.fromFlatIntervals(ranges))
                .onlyEnforceIf(taken);
        return taken;
    }
}
