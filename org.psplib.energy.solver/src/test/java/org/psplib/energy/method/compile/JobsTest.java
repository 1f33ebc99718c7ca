package org.psplib.energy.method.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.ProjectBuilder;
import org.psplib.energy.testing.FlowShops;
import org.psplib.energy.testing.Projects;

class JobsTest {
    private static final Project SHOP = FlowShops.of(0, 4, 3, 2, OptionalLong.empty());

    private static Jobs jobsOf(Project project) {
        return new SearchContext(project).tables.orElseThrow().jobs;
    }

    @Test
    void chainsAreJobsAndAlternativeMachinesAreStages() {
        Jobs jobs = jobsOf(SHOP);

        assertThat(List.of(jobs.steps))
                .containsExactlyInAnyOrder(
                        new int[] {0, 1, 2}, new int[] {3, 4, 5}, new int[] {6, 7, 8}, new int[] {9, 10, 11});
        assertThat(jobs.stepLike(jobs.jobOf[9], 1)).isEqualTo(10);
        assertThat(jobs.flowOneWay).isTrue();
    }

    @Test
    void aMilestoneAfterAllWorkJoinsNoJobs() {
        ProjectBuilder shop = SHOP.toBuilder().add(Projects.task("shipped", 0));
        IntStream.of(2, 5, 8, 11).forEach(last -> shop.add(Link.finishToStart(last, 12)));

        Jobs jobs = jobsOf(shop.build());

        assertThat(jobs.steps).hasNumberOfRows(5);
        assertThat(jobs.steps[4]).containsExactly(12);
    }

    @Test
    void aJobThatGoesBackAStageEndsTheFlow() {
        Project back = SHOP.toBuilder()
                .add(SHOP.activity(0).withName("again", Optional.empty()))
                .add(Link.finishToStart(2, 12))
                .build();

        assertThat(jobsOf(back).flowOneWay).isFalse();
    }
}
