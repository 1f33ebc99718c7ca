package org.psplib.energy.method.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.psplib.energy.testing.Projects.series;
import static org.psplib.energy.testing.Projects.startingAt;
import static org.psplib.energy.testing.Projects.task;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.psplib.energy.check.Checker;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Downtime;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.model.Tariff;
import org.psplib.energy.solve.Solution;

class LeftShiftTest {
    private static Schedule shiftLeft(Project project, long... starts) {
        Schedule schedule = startingAt(starts);
        return LeftShift.of(
                        project,
                        new Solution(
                                schedule,
                                new Checker(project).check(schedule).measures().orElseThrow()))
                .schedule();
    }

    @Test
    void movesWhatFloatsAndKeepsTheMakespan() {
        Project project = Project.builder("p")
                .add(Resource.renewable("crew", 1))
                .add(task("a", 2, 1))
                .add(task("b", 1, 1))
                .add(task("last", 1))
                .build();
        assertThat(shiftLeft(project, 1, 3, 3)).isEqualTo(startingAt(0, 2, 3));
    }

    @Test
    void opensNoGapInWhichAMachineWouldIdle() {
        Downtime idling = new Downtime(Rational.ONE, Optional.empty(), List.of());
        Project project = Project.builder("p")
                .add(Resource.renewable("oven", 1).withDowntime(idling))
                .add(task("first", 1, 1))
                .add(task("second", 1, 1).withWindow(4, OptionalLong.empty()))
                .add(task("floating", 1))
                .objective(Objective.minimize(Measure.ENERGY))
                .build();
        assertThat(shiftLeft(project, 3, 4, 2)).isEqualTo(startingAt(3, 4, 0));
    }

    @Test
    void takesNoDearerSlot() {
        Project project = Project.builder("p")
                .add(Activity.of("heat", List.of(Mode.of("only", 1, 1))))
                .add(task("long", 4))
                .horizon(OptionalLong.of(4))
                .tariff(Optional.of(Tariff.of("t", series(5, 1, 5, 1))))
                .objective(Objective.minimize(Measure.COST))
                .build();
        assertThat(shiftLeft(project, 3, 0)).isEqualTo(startingAt(1, 0));
    }
}
