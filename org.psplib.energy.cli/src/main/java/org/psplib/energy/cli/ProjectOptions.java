package org.psplib.energy.cli;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.LoadedProject;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Objective;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** How a file is read as a project. */
final class ProjectOptions {
    @Option(
            names = "--project",
            paramLabel = "NAME",
            order = 1,
            description = "The project, where a file holds several.")
    @Nullable
    String name;

    @Option(
            names = "--objective",
            paramLabel = "NAME",
            order = 2,
            converter = ObjectiveName.class,
            completionCandidates = ObjectiveName.class,
            description = "Instead of the project's own: ${COMPLETION-CANDIDATES}.")
    @Nullable
    Objective objective;

    @Option(
            names = "--energy-column",
            paramLabel = "COLUMN",
            order = 3,
            description = "The non-renewable column that holds energy, such as N2, in a .mm file that does not say.")
    @Nullable
    String energyColumn;

    /** As {@link ProjectFiles#load}, with the objective that was asked for. */
    LoadedProject load(Path file, Optional<String> project) throws InputException {
        LoadedProject loaded = ProjectFiles.load(file, project, Optional.ofNullable(energyColumn));
        return objective == null
                ? loaded
                : new LoadedProject(
                        loaded.project().toBuilder().objective(objective).build(), loaded.sources(), loaded.warnings());
    }

    /** Reads the value of {@code --objective}, and lists the choices for the help. */
    static final class ObjectiveName implements CommandLine.ITypeConverter<Objective>, Iterable<String> {
        private static final String EFFICIENCY = "efficiency";

        @Override
        public Iterator<String> iterator() {
            return Stream.concat(Stream.of(Measure.values()).map(Measure::label), Stream.of(EFFICIENCY))
                    .iterator();
        }

        @Override
        public Objective convert(String text) {
            if (text.equalsIgnoreCase(EFFICIENCY)) {
                return Objective.EFFICIENCY;
            }
            return Stream.of(Measure.values())
                    .filter(measure -> measure.label().equalsIgnoreCase(text))
                    .map(Objective::minimize)
                    .findFirst()
                    .orElseThrow(() -> new CommandLine.TypeConversionException(
                            "'" + text + "' is no objective. Choose one of " + String.join(", ", this) + "."));
        }
    }
}
