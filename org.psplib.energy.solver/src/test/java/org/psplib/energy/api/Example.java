package org.psplib.energy.api;

import java.time.Duration;
import java.util.List;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Link;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Objective;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Resource;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.SolveOptions;

public final class Example {
    private Example() {}

    public static void main(String[] arguments) {
        // A mode has a name, a duration, an energy, and a demand on each resource.
        Project project = Project.builder("kiln")
                .add(Resource.renewable("crew", 2))
                .add(Activity.of("shape", List.of(Mode.of("slow", 4, 3, 1), Mode.of("fast", 2, 5, 2))))
                .add(Activity.of("glaze", List.of(Mode.of("plain", 3, 2, 1))))
                .add(Activity.of("fire", List.of(Mode.of("low", 6, 8, 1), Mode.of("high", 4, 11, 1))))
                .add(Link.finishToStart(0, 2))
                .objective(Objective.EFFICIENCY)
                .build();

        Result result = Workbench.solve(project, SolveOptions.DEFAULT.withTimeLimit(Duration.ofSeconds(60)));

        System.out.println(result.status().label() + " " + result.value().orElseThrow());
        Schedule schedule = result.solution().orElseThrow().schedule();
        for (int index = 0; index < project.size(); index++) {
            String mode = schedule.modeIn(project, index).name();
            System.out.println(project.activity(index).name() + " " + mode);
        }
    }
}
