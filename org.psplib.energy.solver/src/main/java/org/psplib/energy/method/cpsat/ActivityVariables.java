package org.psplib.energy.method.cpsat;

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
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.psplib.energy.method.ModeWindows;
import org.psplib.energy.model.Anchor;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Rational;

/** The variables of one activity. */
final class ActivityVariables {
    private final CpModel model;
    private final List<Integer> modeIndices;
    private final List<Mode> modes;
    private final List<Literal> chosen = new ArrayList<>();
    private final Map<Integer, IntervalVar> intervalByMode = new HashMap<>();
    private final IntVar start;
    private final LinearArgument duration;
    private final LinearArgument finish;
    private final IntervalVar interval;

    ActivityVariables(CpModel model, ModeWindows choices, int activity) {
        this.model = model;
        modeIndices = choices.modeIndices(activity);
        modes = choices.modes(activity);
        if (modes.size() == 1) {
            chosen.add(model.trueLiteral());
        } else {
            modes.forEach(mode -> chosen.add(model.newBoolVar("")));
            model.addExactlyOne(chosen);
        }
        start = model.newIntVar(choices.earliestStart(activity), choices.latestStart(activity), "");
        duration = valueOf(Mode::duration);
        if (isSameInAllModes(Mode::duration)) {
            finish = LinearExpr.affine(start, 1, modes.get(0).duration());
            model.addLinearConstraint(finish, choices.earliestFinish(activity), choices.latestFinish(activity));
        } else {
            finish = model.newIntVar(choices.earliestFinish(activity), choices.latestFinish(activity), "");
        }
        interval = model.newIntervalVar(start, duration, finish, "");
    }

    List<Mode> modes() {
        return modes;
    }

    /** True where the activity runs in this one of {@link #modes()}. */
    Literal chosen(int choice) {
        return chosen.get(choice);
    }

    int modeIndex(int choice) {
        return modeIndices.get(choice);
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

    LinearArgument duration() {
        return duration;
    }

    IntervalVar interval() {
        return interval;
    }

    /** Present only where that mode is chosen. */
    IntervalVar interval(int choice) {
        return intervalByMode.computeIfAbsent(
                choice,
                key -> model.newOptionalFixedSizeIntervalVar(
                        start, modes.get(key).duration(), chosen(key), ""));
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
}
