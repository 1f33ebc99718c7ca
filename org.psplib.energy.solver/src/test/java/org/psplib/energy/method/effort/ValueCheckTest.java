package org.psplib.energy.method.effort;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.psplib.energy.testing.Projects.startingAt;
import static org.psplib.energy.testing.Projects.task;

import org.junit.jupiter.api.Test;
import org.psplib.energy.method.compile.SearchContext;
import org.psplib.energy.model.Project;
import org.psplib.energy.solve.Run;
import org.psplib.energy.solve.SolveOptions;

class ValueCheckTest {
    @Test
    void aValueThatIsNotTheCheckersIsAFault() {
        Project project = Project.builder("p").add(task("a", 3)).build();
        SearchContext context = new SearchContext(project);
        Run run = Run.detached(project, SolveOptions.DEFAULT);
        run.offer(startingAt(0));

        assertThatCode(() -> ValueCheck.compare(run, context, startingAt(0), 3)).doesNotThrowAnyException();
        assertThatCode(() -> ValueCheck.compare(run, context, startingAt(1), 4)).doesNotThrowAnyException();
        assertThatThrownBy(() -> ValueCheck.compare(run, context, startingAt(0), 4))
                .hasMessageContaining("valued");
        assertThatThrownBy(() -> ValueCheck.compare(run, context, startingAt(1), 2))
                .hasMessageContaining("valued");
    }
}
