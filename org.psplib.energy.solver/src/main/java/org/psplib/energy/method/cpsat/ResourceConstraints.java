package org.psplib.energy.method.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Series;

/** The rules on what activities use of resources. */
final class ResourceConstraints {
    private final ScheduleVariables variables;
    private final CpModel model;
    private final CumulativeConstraints cumulatives;

    ResourceConstraints(ScheduleVariables variables) {
        this.variables = variables;
        model = variables.model();
        cumulatives = new CumulativeConstraints(variables);
    }

    void keepCapacities() {
        variables.users().forEach((index, users) -> {
            variables.checkpoint();
            resource(index).capacity().ifPresent(capacity -> keepCapacity(index, capacity, users));
        });
    }

    void keepBudgets() {
        variables
                .users()
                .forEach((index, users) -> resource(index).budget().ifPresent(budget -> {
                    LinearExprBuilder total = LinearExpr.newBuilder();
                    users.forEach(activity -> total.add(activity.sumOf(mode -> mode.demandOn(index))));
                    model.addLessOrEqual(total, budget);
                }));
    }

    /** A mode that takes no time needs no particular machine. */
    void shareMachines() {
        Project project = variables.project();
        for (ActivityVariables own : variables.activities()) {
            project.activity(own.index()).sameMachineAs().ifPresent(index -> {
                ActivityVariables other = variables.activities().get(index);
                for (OptionalInt machine :
                        own.modes().stream().map(project::machineOf).distinct().toList()) {
                    Predicate<Mode> there = mode -> project.machineOf(mode).equals(machine);
                    model.addLessOrEqual(
                            LinearExpr.newBuilder()
                                    .add(own.sumOf(mode -> mode.duration() > 0 && there.test(mode) ? 1 : 0))
                                    .add(other.sumOf(mode -> mode.duration() > 0 && !there.test(mode) ? 1 : 0)),
                            1);
                }
            });
        }
    }

    private void keepCapacity(int index, Series capacity, List<ActivityVariables> users) {
        ToLongFunction<Mode> demand = mode -> mode.demandOn(index);
        List<ActivityVariables> unbroken =
                users.stream().filter(activity -> !activity.pauses()).toList();
        if (unbroken.size() == users.size()) {
            cumulatives.limit(users, demand, capacity, Rational::longValueExact);
        } else if (resource(index).isSingle() || pausesOnlyOverBreaksOf(index, users)) {
            // Those that pause may as well keep the resource, since no one else can have it meanwhile.
            cumulatives.limit(users, demand, openOverBreaks(capacity), Rational::longValueExact);
            if (capacity.min().signum() == 0) {
                cumulatives.limit(unbroken, demand, capacity, Rational::longValueExact);
            }
        } else {
            cumulatives.limitWhileWorking(users, demand, capacity);
        }
    }

    private boolean pausesOnlyOverBreaksOf(int resource, List<ActivityVariables> users) {
        WorkingPeriods workingPeriods = variables.workingPeriods();
        return users.stream()
                .filter(ActivityVariables::pauses)
                .flatMap(activity -> activity.modes().stream())
                .filter(mode -> mode.demandOn(resource) > 0)
                .allMatch(mode -> workingPeriods.of(mode).equals(workingPeriods.ofResource(resource)));
    }

    /** Whatever pauses over a break worked in the slot before it, so the largest capacity holds it all. */
    private static Series openOverBreaks(Series capacity) {
        Rational most = capacity.max();
        return new Series(capacity.steps().stream()
                .map(step -> step.value().signum() == 0 && step.from() < capacity.lastChange()
                        ? new Series.Step(step.from(), most)
                        : step)
                .toList());
    }

    private Resource resource(int index) {
        return variables.project().resources().get(index);
    }
}
