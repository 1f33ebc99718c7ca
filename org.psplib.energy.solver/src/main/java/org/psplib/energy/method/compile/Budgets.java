package org.psplib.energy.method.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;

/** The budgets that some choice of modes could pass, the energy budget among them. */
public final class Budgets {
    public final long[] limits;

    /** For each project-wide mode, by index into {@link #limits}. */
    public final Uses[] uses;

    /** False where the energy budget had to be rounded. */
    public final boolean isExact;

    /** By resource, its index into {@link #limits}; negative where it has no budget that binds. */
    private final int[] index;

    Budgets(Project project, List<Mode> modes) {
        long[] most = mostUse(project);
        List<Long> binding = new ArrayList<>();
        index = new int[most.length];
        for (int resource = 0; resource < most.length; resource++) {
            long budget = project.resources().get(resource).budget().orElse(Long.MAX_VALUE);
            index[resource] = budget < most[resource] ? binding.size() : -1;
            if (index[resource] >= 0) {
                binding.add(budget);
            }
        }
        Optional<RelaxedScale> energyScale = project.energyBudget()
                .map(budget -> RelaxedScale.of(
                        Stream.concat(Stream.of(budget), modes.stream().map(Mode::energy)),
                        modes.stream()
                                .map(Mode::energy)
                                .reduce(Rational.ZERO, Rational::max)
                                .times(project.size())));
        energyScale.ifPresent(
                scale -> binding.add(scale.up(project.energyBudget().orElseThrow())));
        isExact = energyScale.map(RelaxedScale::isExact).orElse(true);
        limits = binding.stream().mapToLong(Long::longValue).toArray();
        uses = modes.stream()
                .map(mode -> {
                    Map<Integer, Long> amounts = new TreeMap<>();
                    mode.demands().stream()
                            .filter(demand -> index[demand.resource()] >= 0)
                            .forEach(demand -> amounts.put(index[demand.resource()], demand.amount()));
                    energyScale.ifPresent(scale -> amounts.put(binding.size() - 1, scale.down(mode.energy())));
                    return new Uses(amounts);
                })
                .toArray(Uses[]::new);
    }

    public boolean binds(int resource) {
        return index[resource] >= 0;
    }

    /** Adds (sign 1) or takes away (sign -1) what a mode uses. */
    public void book(long[] used, int mode, int sign) {
        Uses use = uses[mode];
        for (int k = 0; k < use.ids.length; k++) {
            used[use.ids[k]] += sign * use.amounts[k];
        }
    }

    /** The sum of the shares by which budgets are passed; 0 where all hold. */
    public double excess(long[] used) {
        double excess = 0;
        for (int budget = 0; budget < limits.length; budget++) {
            excess += (double) Math.max(0, used[budget] - limits[budget]) / (double) Math.max(1, limits[budget]);
        }
        return excess;
    }

    private static long[] mostUse(Project project) {
        long[] most = new long[project.resources().size()];
        for (Activity activity : project.activities()) {
            Map<Integer, Long> largest = new HashMap<>();
            activity.modes()
                    .forEach(mode -> mode.demands()
                            .forEach(demand -> largest.merge(demand.resource(), demand.amount(), Math::max)));
            largest.forEach((resource, amount) -> most[resource] += amount);
        }
        return most;
    }
}
