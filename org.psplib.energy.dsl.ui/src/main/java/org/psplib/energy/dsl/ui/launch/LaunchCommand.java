package org.psplib.energy.dsl.ui.launch;

import java.util.Arrays;
import java.util.Optional;

/** What a launch does. The command's name is also what a launch configuration stores. */
enum LaunchCommand {
    SOLVE("solve", "Best schedule"),
    PARETO("pareto", "Pareto front"),
    BENCH("bench", "Benchmark of a folder");

    final String command;
    final String label;

    LaunchCommand(String command, String label) {
        this.command = command;
        this.label = label;
    }

    static Optional<LaunchCommand> named(String command) {
        return Arrays.stream(values())
                .filter(task -> task.command.equals(command))
                .findFirst();
    }
}
