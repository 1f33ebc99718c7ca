package org.psplib.energy.method.special.relax;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Rounds the linear solution: it keeps the whole counts, rounds the largest fractions up, solves again, and repeats. */
final class Dive {
    private static final double NEARLY = 1e-6;
    /** Each step rounds up about one in so many of the activities that are still open. */
    private static final int OPEN_PER_ROUNDED = 6;

    private final CountedModel model;
    private final LinearProgram program;
    private final ColumnGeneration generation;
    private final Map<StartColumn, Integer> taken = new LinkedHashMap<>();
    private final int[] open;
    /** What is left of the pools and budgets. The draw's limits are left to the penalties of the linear program. */
    private final double[] room;

    Dive(CountedModel model, LinearProgram program, ColumnGeneration generation) {
        this.model = model;
        this.program = program;
        this.generation = generation;
        open = model.groups.stream().mapToInt(CountedModel.Group::count).toArray();
        room = IntStream.range(0, model.table.cells.size())
                .mapToDouble(cell -> model.table.drawSlot(cell).isPresent()
                        ? Double.POSITIVE_INFINITY
                        : model.table.cells.get(cell).most().doubleValue() * (1 + NEARLY))
                .toArray();
    }

    /** The columns taken. Some activities have none where the rounding has left them no room. */
    Map<StartColumn, Integer> from(Map<StartColumn, Double> first, BooleanSupplier leave) {
        Map<StartColumn, Double> counts = first;
        while (round(counts, false) && Arrays.stream(open).sum() > 0) {
            taken.forEach(program::requireAtLeast);
            if (leave.getAsBoolean() || !program.solve(true, leave)) {
                round(counts, true);
                break;
            }
            counts = program.counts();
            if (generation.addPaying() && program.solve(false, leave)) {
                counts = program.counts();
            }
        }
        return taken;
    }

    /** False where nothing more could be taken. */
    private boolean round(Map<StartColumn, Double> counts, boolean all) {
        int before = Arrays.stream(open).sum();
        counts.forEach((column, count) -> {
            boolean fits = true;
            while (fits && taken.getOrDefault(column, 0) + 1 <= count + NEARLY) {
                fits = take(column);
            }
        });
        Map<StartColumn, Double> fractions = new LinkedHashMap<>();
        counts.forEach((column, count) -> fractions.put(column, count - taken.getOrDefault(column, 0)));
        int wanted = all ? before : 1 + Arrays.stream(open).sum() / OPEN_PER_ROUNDED;
        List<StartColumn> largestFirst = fractions.entrySet().stream()
                .filter(entry -> entry.getValue() > NEARLY)
                .sorted(Map.Entry.<StartColumn, Double>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
        for (int index = 0; index < largestFirst.size() && wanted > 0; index++) {
            wanted -= take(largestFirst.get(index)) ? 1 : 0;
        }
        return Arrays.stream(open).sum() < before;
    }

    private boolean take(StartColumn column) {
        List<Footprint.Use> uses = model.footprint(column).uses();
        int start = column.start();
        if (open[column.group()] == 0
                || uses.stream()
                        .anyMatch(use -> IntStream.range(use.from(start), use.to(start))
                                .anyMatch(cell -> room[cell] < use.roughAmount()))) {
            return false;
        }
        for (Footprint.Use use : uses) {
            for (int cell = use.from(start); cell < use.to(start); cell++) {
                room[cell] -= use.roughAmount();
            }
        }
        open[column.group()]--;
        taken.merge(column, 1, Integer::sum);
        return true;
    }
}
