package org.psplib.energy.method.published;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.psplib.energy.method.compile.Instance;
import org.psplib.energy.method.decode.Draft;
import org.psplib.energy.method.decode.ListDecoder;
import org.psplib.energy.method.decode.ScheduleCounter;
import org.psplib.energy.solve.Parameter;
import org.psplib.energy.solve.Run;

/** What the methods on activity lists share: the decoder, the budget, and the best schedule so far. */
final class ListSearch {
    static final Parameter JUSTIFY =
            new Parameter("justify", "false", "true for double justification of each schedule");
    static final int JUSTIFIED_SCHEDULES = 3;

    final Instance instance;
    final ScheduleCounter counter;
    final ListDecoder decoder;
    final SplittableRandom random;

    private final Run run;
    private final long budget;
    private final long horizon;
    private final boolean weighsEnergy;
    private double bestLoss = Double.POSITIVE_INFINITY;
    private long bestMakespan;

    private ListSearch(Run run, Instance instance, long budget) {
        this.run = run;
        this.instance = instance;
        this.budget = budget;
        counter = new ScheduleCounter(run);
        decoder = new ListDecoder(instance, counter);
        random = new SplittableRandom(run.options().seed());
        horizon = run.project().horizon().orElse(Long.MAX_VALUE);
        weighsEnergy = run.project().objective().isMaximized();
    }

    /** Empty where an activity has no mode that fits, which proves the project infeasible. */
    static Optional<ListSearch> begin(Run run, Preconditions preconditions, long budget) {
        preconditions.requireListsSuffice();
        Instance instance = new Instance(run.project());
        if (!instance.isPlain()) {
            throw preconditions.refuse("a cycle of links");
        }
        if (Arrays.stream(instance.usableModes).anyMatch(modes -> modes.length == 0)) {
            run.proveInfeasible();
            return Optional.empty();
        }
        return Optional.of(new ListSearch(run, instance, budget));
    }

    boolean allows(int schedules) {
        return counter.allows(schedules) && counter.placements() / instance.size + schedules <= budget;
    }

    boolean shouldStop() {
        return run.shouldStop();
    }

    /** For a project in which each activity has one mode to take. */
    Draft singleModeDraft() {
        Draft draft = new Draft(instance.size);
        Arrays.setAll(draft.modes, activity -> instance.usableModes[activity][0]);
        return draft;
    }

    /** Decodes a forward list serially and judges it. It is justified only where the budget has room for that. */
    void decode(Draft draft, boolean justify) {
        int passes = justify && allows(JUSTIFIED_SCHEDULES) ? JUSTIFIED_SCHEDULES : 1;
        decoder.serial(draft);
        for (int pass = 1; pass < passes; pass++) {
            decoder.turn(draft);
            decoder.serial(draft);
        }
        judge(draft);
    }

    /** The makespan, or makespan times energy, which efficiency is inverse to. Offers the draft if it is the best yet. */
    double judge(Draft draft) {
        double loss = (double) draft.makespan;
        if (weighsEnergy) {
            double energy = 0;
            for (int mode : draft.modes) {
                energy += instance.energy[mode];
            }
            loss *= energy;
        }
        if (draft.makespan <= horizon && (loss < bestLoss || (loss == bestLoss && draft.makespan < bestMakespan))) {
            counter.flush();
            if (instance.loadScale.isExact()) {
                run.offer(draft.toSchedule(instance));
            } else if (!run.offerIfFeasible(draft.toSchedule(instance))) {
                return loss;
            }
            bestLoss = loss;
            bestMakespan = draft.makespan;
        }
        return loss;
    }

    /** Each activity's usable mode with the least key; of equals, the first. */
    int[] modesBy(IntToDoubleFunction key) {
        return Arrays.stream(instance.usableModes)
                .mapToInt(modes -> Arrays.stream(modes)
                        .reduce((held, next) -> key.applyAsDouble(next) < key.applyAsDouble(held) ? next : held)
                        .orElseThrow())
                .toArray();
    }

    void end() {
        counter.flush();
        new Settings(run).noticeIfCutShort();
    }
}
