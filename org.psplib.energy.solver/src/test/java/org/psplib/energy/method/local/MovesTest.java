package org.psplib.energy.method.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.psplib.energy.analysis.TemporalNetwork;
import org.psplib.energy.check.Checker;
import org.psplib.energy.check.Verdict;
import org.psplib.energy.method.compile.Direction;
import org.psplib.energy.method.compile.SearchContext;
import org.psplib.energy.model.Project;
import org.psplib.energy.testing.RandomProjects;

class MovesTest {
    private static final int PLANTS = 360;
    private static final int MOVES = 120;
    private static final int PLACEMENTS = 50;

    private final SplittableRandom random = new SplittableRandom(0);
    private int feasible;
    private int infeasible;

    @Test
    void everyMoveAndEveryMoveTakenBackIsValuedAsTheCheckerValuesIt() {
        for (int seed = 0; seed < PLANTS; seed++) {
            Project project = seed % 3 == 0
                    ? RandomProjects.ofSize(seed, 2 + seed % 7)
                    : RandomProjects.plantOfSize(seed, 2 + seed % 7);
            if (TemporalNetwork.of(project).firstConflict().isEmpty()) {
                SearchContext context = new SearchContext(project);
                if (!context.bounds.provesInfeasible()) {
                    int named = seed;
                    context.tables.ifPresent(tables -> walk(named, context, new WorkingSchedule(tables)));
                }
            }
        }
        assertThat(feasible).isGreaterThan(PLANTS);
        assertThat(infeasible).isGreaterThan(PLANTS);
    }

    private void walk(int seed, SearchContext context, WorkingSchedule current) {
        Mover mover = new Mover(current, random);
        Placing placing = mover.placing;
        Checker checker = new Checker(context.instance.project);
        placing.begin(Placing.Room.GAP_IN_ANY_MODE, PLACEMENTS, 0);
        for (int activity : context.instance.network.topologicalOrder) {
            placing.putSomewhere(activity, context.modes[activity][0], 0, Direction.FORWARD);
            placing.placeDisplaced(false);
        }
        current.commit();
        for (int move = 0; move < MOVES && current.unplaced() == 0; move++) {
            placing.begin(oneOf(Placing.Room.values()), PLACEMENTS, 1);
            placing.fitting.keepAllLimits(random.nextBoolean());
            oneOf(Move.values()).make(mover, random.nextInt(context.instance.size));
            placing.placeDisplaced(true);
            if (current.unplaced() == 0 && current.differs()) {
                if (random.nextBoolean()) {
                    placing.closeGaps();
                }
                current.evaluate();
                compare(seed, context, current, checker.check(current.draft.toSchedule(context.instance)));
                if (random.nextBoolean()) {
                    current.commit();
                }
            }
            current.revert();
        }
    }

    private void compare(int seed, SearchContext context, WorkingSchedule current, Verdict verdict) {
        if (current.tables.site.isExact()) {
            double loss = context.loss.of(verdict.measures().orElseThrow());
            assertThat(current.value.loss()).as("seed %d", seed).isCloseTo(loss, within(1e-7 * (1 + Math.abs(loss))));
            assertThat(current.value.violation() == 0)
                    .as("seed %d: %s", seed, verdict.violations())
                    .isEqualTo(verdict.isFeasible());
            feasible += verdict.isFeasible() ? 1 : 0;
            infeasible += verdict.isFeasible() ? 0 : 1;
        }
    }

    private <T> T oneOf(T[] values) {
        return values[random.nextInt(values.length)];
    }
}
