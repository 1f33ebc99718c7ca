package org.psplib.energy.method.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.psplib.energy.analysis.ModeDominance;
import org.psplib.energy.check.Checker;
import org.psplib.energy.check.Verdict;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.testing.RandomProjects;

class ModeWindowsTest {
    private static final int PROJECTS = 1500;
    private static final int DRAWS = 40;
    private static final int END = 12;

    @Test
    void aModeThatReplacesAnotherNeverHarmsASchedule() {
        List<Schedule> replaced = new ArrayList<>();
        forFeasibleSchedules((project, schedule) -> {
            ModeDominance dominance = new ModeDominance(project);
            Checker checker = new Checker(project);
            for (int activity = 0; activity < project.size(); activity++) {
                List<Mode> modes = project.activity(activity).modes();
                for (int mode = 0; mode < modes.size(); mode++) {
                    if (mode != schedule.mode(activity)
                            && project.activity(activity).allows(mode)
                            && dominance.replaces(activity, modes.get(mode), schedule.modeIn(project, activity))) {
                        List<Schedule.Assignment> changed = new ArrayList<>(schedule.assignments());
                        changed.set(activity, new Schedule.Assignment(mode, schedule.start(activity)));
                        Verdict after = checker.check(new Schedule(changed));
                        assertThat(after.isFeasible()).as(project.name()).isTrue();
                        assertThat(project.objective()
                                        .compare(
                                                after.measures().orElseThrow().objective(),
                                                checker.check(schedule)
                                                        .measures()
                                                        .orElseThrow()
                                                        .objective()))
                                .as(project.name())
                                .isNotPositive();
                        replaced.add(schedule);
                    }
                }
            }
        });
        assertThat(replaced).hasSizeGreaterThan(100);
    }

    @Test
    void everyFeasibleScheduleLiesInTheWindows() {
        forFeasibleSchedules((project, schedule) -> {
            long end = IntStream.range(0, project.size())
                    .mapToLong(activity -> schedule.finishIn(project, activity))
                    .max()
                    .orElseThrow();
            ModeWindows windows =
                    ModeWindows.of(project, ProjectWindow.upTo(end)).orElseThrow();
            for (int activity = 0; activity < project.size(); activity++) {
                Mode mode = schedule.modeIn(project, activity);
                assertThat(schedule.start(activity))
                        .as(project.name())
                        .isBetween(windows.earliestStart(activity, mode), windows.latestStart(activity, mode));
                assertThat(schedule.finishIn(project, activity))
                        .isBetween(windows.earliestFinish(activity), windows.latestFinish(activity));
            }
        });
    }

    private static void forFeasibleSchedules(BiConsumer<Project, Schedule> test) {
        for (int seed = 0; seed < PROJECTS; seed++) {
            Project project = seed % 4 == 0 ? RandomProjects.small(seed) : RandomProjects.plant(seed);
            SplittableRandom random = new SplittableRandom(seed);
            Checker checker = new Checker(project);
            for (int draw = 0; draw < DRAWS; draw++) {
                Schedule schedule = new Schedule(project.activities().stream()
                        .map(one -> new Schedule.Assignment(
                                one.fixedMode()
                                        .orElse(random.nextInt(one.modes().size())),
                                one.fixedStart()
                                        .orElse(random.nextLong(
                                                project.horizon().orElse(END)))))
                        .toList());
                if (checker.check(schedule).isFeasible()) {
                    test.accept(project, schedule);
                }
            }
        }
    }
}
