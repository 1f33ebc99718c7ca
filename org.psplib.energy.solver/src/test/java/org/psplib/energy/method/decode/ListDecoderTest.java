package org.psplib.energy.method.decode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.psplib.energy.check.Checker;
import org.psplib.energy.method.compile.Instance;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Project;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.testing.Projects;

class ListDecoderTest {
    private static final int SIZE = 40;

    private final Project project = Projects.layered(3, SIZE, 4, 1, 1);
    private final Instance instance = new Instance(project);
    private final ScheduleCounter counter = new ScheduleCounter(Run.detached(project, SolveOptions.DEFAULT));
    private final ListDecoder decoder = new ListDecoder(instance, counter);

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 17, SIZE})
    void aPassThatKeepsItsBeginningGivesTheSameScheduleAndCountsOnlyTheRest(int kept) {
        Draft whole = decoded();
        Draft resumed = new Draft(SIZE);
        resumed.copyFrom(whole);
        IntStream.range(kept, SIZE).forEach(position -> resumed.starts[resumed.order[position]] = -1);
        long before = counter.placements();
        decoder.begin(resumed, kept);
        decoder.extend(resumed, SIZE);
        assertThat(resumed.toSchedule(instance)).isEqualTo(whole.toSchedule(instance));
        assertThat(counter.placements() - before).isEqualTo(SIZE - kept);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 17, SIZE - 1})
    void justifyingAnUnfinishedPassKeepsTheRestAndLosesNoTime(int stop) {
        Draft draft = decoded();
        decoder.turn(draft);
        long makespan = draft.makespan;
        int[] rest = Arrays.copyOfRange(draft.order, stop, SIZE);
        decoder.begin(draft, 0);
        decoder.extend(draft, stop);
        decoder.turnUnfinished(draft);
        assertThat(Arrays.copyOf(draft.order, SIZE - stop)).containsExactlyInAnyOrder(rest);
        decoder.begin(draft, SIZE - stop);
        decoder.extend(draft, SIZE);
        assertThat(new Checker(project).check(draft.toSchedule(instance)).violations())
                .isEmpty();
        assertThat(draft.makespan).isLessThanOrEqualTo(makespan);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2})
    void theParallelSchemeTakesPrioritiesThatRunAgainstTheLinks(int middleDuration) {
        Project chain = Project.builder("chain")
                .add(Projects.task("a", 1))
                .add(Projects.task("b", middleDuration))
                .add(Projects.task("c", 1))
                .add(Link.finishToStart(0, 1))
                .add(Link.finishToStart(1, 2))
                .build();
        Instance arrays = new Instance(chain);
        Draft draft = firstDraft(arrays);
        new ListDecoder(arrays, counter).parallel(draft, new int[] {2, 1, 0});
        assertThat(draft.starts).containsExactly(0, 1, 1 + middleDuration);
    }

    private Draft decoded() {
        Draft draft = firstDraft(instance);
        decoder.serialNear(draft);
        return draft;
    }

    private static Draft firstDraft(Instance arrays) {
        Draft draft = new Draft(arrays.size);
        Arrays.setAll(draft.order, position -> arrays.network.topologicalOrder[position]);
        Arrays.setAll(draft.modes, activity -> arrays.usableModes[activity][0]);
        return draft;
    }
}
