package org.psplib.energy.method.special.relax;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** A sequence for each machine, with the plan's cost. A change replaces one or two sequences, and is valued first. */
final class SequencePlan {
    final MachinePlan[] sequences;
    /** The proposed sequences of the machines that a change names. */
    MachinePlan first = new MachinePlan();

    MachinePlan second = new MachinePlan();
    double cost;
    /** The units of draw outside the allowed band, over all slots. */
    long excess;

    double costChange;
    long excessChange;

    private final SequenceCosts costs;
    private final double[] sequenceCost;
    private final long[] draw;
    private final long[] drawChange;
    private final double[] charges;
    private int changedFrom;
    private int changedTo;

    /** An empty plan. */
    SequencePlan(SequenceCosts costs) {
        this.costs = costs;
        sequences = Stream.generate(MachinePlan::new).limit(costs.poolOf.length).toArray(MachinePlan[]::new);
        sequenceCost = new double[sequences.length];
        draw = new long[costs.drawsInteract ? costs.model.horizon : 0];
        drawChange = new long[draw.length];
        charges = new double[draw.length];
        for (int slot = 0; slot < draw.length; slot++) {
            charges[slot] = costs.charges(slot, 0);
            cost += charges[slot];
            excess += costs.excess(slot, 0);
        }
    }

    /** Sets {@link #costChange} and {@link #excessChange}. Where both machines are the same, only {@link #first} counts. */
    void value(int one, int other) {
        Arrays.fill(drawChange, changedFrom, Math.max(changedFrom, changedTo), 0);
        changedFrom = draw.length;
        changedTo = 0;
        excessChange = 0;
        costChange = first.cost() - sequenceCost[one] + (one == other ? 0 : second.cost() - sequenceCost[other]);
        if (costs.paysForEnd()) {
            costChange += endCostChange(one, other);
        }
        if (costs.drawsInteract && costChange < Double.POSITIVE_INFINITY) {
            noteDraws(sequences[one], first);
            if (one != other) {
                noteDraws(sequences[other], second);
            }
            for (int slot = changedFrom; slot < changedTo; slot++) {
                if (drawChange[slot] != 0) {
                    long changed = draw[slot] + drawChange[slot];
                    costChange += costs.charges(slot, changed) - charges[slot];
                    excessChange += costs.excess(slot, changed) - costs.excess(slot, draw[slot]);
                }
            }
        }
    }

    /** Makes the change that was valued last. */
    void commit(int one, int other) {
        cost += costChange;
        excess += excessChange;
        first = replace(one, first);
        if (one != other) {
            second = replace(other, second);
        }
        for (int slot = changedFrom; slot < changedTo; slot++) {
            draw[slot] += drawChange[slot];
            charges[slot] = costs.charges(slot, draw[slot]);
        }
    }

    /** Values one more task on a machine, as near to a start as the others can make room. False where they cannot. */
    boolean valueInsertion(SequenceCosts.Task task, int machine, int start) {
        MachinePlan held = sequences[machine];
        int place = held.placeAt(start + task.footprint().length() / 2);
        first.clear();
        first.addAll(held, 0, place);
        first.add(task, start);
        first.addAll(held, place, held.size);
        if (!first.settle(true)) {
            return false;
        }
        value(machine, machine);
        return costChange < Double.POSITIVE_INFINITY;
    }

    Map<StartColumn, Integer> counts() {
        Map<StartColumn, Integer> counts = new LinkedHashMap<>();
        for (MachinePlan sequence : sequences) {
            for (int place = 0; place < sequence.size; place++) {
                SequenceCosts.Task task = sequence.tasks[place];
                counts.merge(new StartColumn(task.group(), task.index(), sequence.starts[place]), 1, Integer::sum);
            }
        }
        return counts;
    }

    private MachinePlan replace(int machine, MachinePlan proposed) {
        MachinePlan old = sequences[machine];
        sequences[machine] = proposed;
        sequenceCost[machine] = proposed.cost();
        return old;
    }

    private double endCostChange(int one, int other) {
        int before = 0;
        int after = Math.max(first.end(), one == other ? 0 : second.end());
        for (int machine = 0; machine < sequences.length; machine++) {
            before = Math.max(before, sequences[machine].end());
            after = machine == one || machine == other ? after : Math.max(after, sequences[machine].end());
        }
        return costs.endCost(after) - costs.endCost(before);
    }

    /** Both sequences are in order of start, so a task that has not moved is met in both at once, and skipped. */
    private void noteDraws(MachinePlan old, MachinePlan proposed) {
        int left = 0;
        int right = 0;
        while (left < old.size || right < proposed.size) {
            int oldStart = left < old.size ? old.starts[left] : Integer.MAX_VALUE;
            int newStart = right < proposed.size ? proposed.starts[right] : Integer.MAX_VALUE;
            if (oldStart == newStart && old.tasks[left].loads() == proposed.tasks[right].loads()) {
                left++;
                right++;
            } else if (oldStart <= newStart) {
                noteDraw(old.tasks[left++].loads(), oldStart, -1);
            } else {
                noteDraw(proposed.tasks[right++].loads(), newStart, 1);
            }
        }
    }

    private void noteDraw(long[] loads, int start, int sign) {
        for (int slot = 0; slot < loads.length; slot++) {
            drawChange[start + slot] += sign * loads[slot];
        }
        changedFrom = Math.min(changedFrom, start);
        changedTo = Math.max(changedTo, start + loads.length);
    }
}
