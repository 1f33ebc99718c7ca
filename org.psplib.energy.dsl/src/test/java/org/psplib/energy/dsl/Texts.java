package org.psplib.energy.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.psplib.energy.dsl.energy.ProjectDecl;
import org.psplib.energy.dsl.lowering.LoweredProject;
import org.psplib.energy.dsl.lowering.Lowering;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.dsl.scoping.Declarations;
import org.psplib.energy.dsl.validation.Validation;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Series;

/** Loads projects from text, for tests. */
public final class Texts {
    public static final Path ROOT =
            Path.of(System.getProperty("psplib.root", "..")).toAbsolutePath().normalize();
    public static final Path RESOURCES = ROOT.resolve("org.psplib.energy.dsl/src/test/resources");

    private Texts() {}

    public static XtextResource parse(String text) {
        try {
            return EnergyFiles.parse(RESOURCES.resolve("unsaved.energy"), text);
        } catch (InputException e) {
            throw new AssertionError(e.getMessage(), e);
        }
    }

    public static List<Problem> problems(String text) {
        return new Validation(parse(text), CancelIndicator.NullImpl).all();
    }

    /** The last project of a text that can be lowered in full. It need not have a schedule. */
    public static Project lower(String text) {
        XtextResource resource = parse(text);
        assertThat(new Validation(resource, CancelIndicator.NullImpl).ofFile())
                .as(text)
                .noneMatch(Problem::isError);
        List<ProjectDecl> projects = Declarations.projectsIn(resource);
        LoweredProject lowered = Lowering.of(projects.get(projects.size() - 1));
        assertThat(lowered.problems()).as(text).noneMatch(Problem::isError);
        assertThat(lowered.isComplete()).isTrue();
        return lowered.project();
    }

    public static Project project(String statements) {
        return lower("project P { " + statements + "\n}");
    }

    /** The values of the first slots, with spaces between them. */
    public static String slots(Series series, int count) {
        return IntStream.range(0, count)
                .mapToObj(slot -> series.at(slot).toString())
                .collect(Collectors.joining(" "));
    }

    /** Each mode as "name: duration energy cost resource=amount…". */
    public static List<String> modes(Project project, int activity) {
        return project.activity(activity).modes().stream()
                .map(mode -> mode.name() + ": " + mode.duration() + " " + mode.energy() + " " + mode.cost()
                        + mode.demands().stream()
                                .map(demand -> " "
                                        + project.resources()
                                                .get(demand.resource())
                                                .name() + "=" + demand.amount())
                                .collect(Collectors.joining()))
                .toList();
    }

    public static List<Path> energyFilesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".energy"))
                    .sorted()
                    .toList();
        }
    }
}
