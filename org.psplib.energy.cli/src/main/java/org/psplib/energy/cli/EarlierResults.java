package org.psplib.energy.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.Location;
import org.psplib.energy.formats.result.Entry;
import org.psplib.energy.formats.result.StoredSchedule;
import org.psplib.energy.model.Project;
import org.psplib.energy.solve.SolveOptions;
import org.psplib.energy.study.replan.Now;
import org.psplib.energy.study.replan.Replanning;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that carry an earlier result into a run. */
final class EarlierResults {
    @Spec(Spec.Target.MIXEE)
    CommandSpec spec;

    @Option(
            names = "--keep",
            paramLabel = "RESULT",
            order = 30,
            description = "Hold what this earlier result starts before --now, and replan the rest.")
    @Nullable
    Path keep;

    @Option(
            names = "--now",
            paramLabel = "TIME",
            order = 31,
            description = "For --keep: a slot, an offset such as \"90 min\", a clock time, or a date and time.")
    @Nullable
    String now;

    @Option(
            names = "--start",
            paramLabel = "RESULT",
            order = 32,
            description = "Begin from this result's schedule, and improve it.")
    @Nullable
    Path start;

    void requireComplete() {
        if ((keep == null) != (now == null)) {
            throw new ParameterException(spec.commandLine(), "--keep and --now go together. Give both.");
        }
    }

    List<Path> files() {
        return Stream.of(keep, start).filter(Objects::nonNull).toList();
    }

    SolveOptions withStart(SolveOptions options, Project project) throws InputException {
        return start == null
                ? options
                : options.withStart(Replanning.startFrom(project, plan(start, project, "start from")));
    }

    Replanning replan(Project project) throws InputException {
        if (keep == null || now == null) {
            return new Replanning(project, List.of());
        }
        long slot;
        try {
            slot = Now.parse(now, project);
        } catch (IllegalArgumentException e) {
            throw new ParameterException(spec.commandLine(), e.getMessage(), e);
        }
        return Replanning.keep(project, plan(keep, project, "keep"), slot);
    }

    private static List<Replanning.Planned> plan(Path file, Project project, String purpose) throws InputException {
        List<Replanning.Planned> plan = new ArrayList<>();
        for (Entry entry : StoredSchedule.read(file).entriesFor(project)) {
            long index = entry.number().orElse(-1) - project.origin().firstNumber();
            String name = entry.name()
                    .orElseGet(() -> index >= 0 && index < project.size()
                            ? project.activity((int) index).name()
                            : "number " + entry.number().orElseThrow());
            int mode = (int) Math.max(0, Math.min(entry.mode().orElse(1), Integer.MAX_VALUE)) - 1;
            plan.add(new Replanning.Planned(name, mode, entry.modeName(), entry.start(), entry.startTime()));
        }
        if (plan.isEmpty()) {
            throw new InputException(
                    Location.ofFile(file.toString()),
                    "bad-result",
                    "The result holds no schedule to " + purpose + ". Name one that does.");
        }
        return plan;
    }
}
