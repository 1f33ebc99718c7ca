package org.psplib.energy.dsl;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.psplib.energy.dsl.energy.ActivityDecl;
import org.psplib.energy.dsl.energy.OrdersFile;
import org.psplib.energy.dsl.energy.ProjectDecl;
import org.psplib.energy.dsl.energy.Series;
import org.psplib.energy.dsl.lowering.DataFiles;
import org.psplib.energy.dsl.lowering.LoweredProject;
import org.psplib.energy.dsl.lowering.Lowering;
import org.psplib.energy.dsl.printing.ProjectPrinter;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Locations;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.dsl.scoping.Declarations;
import org.psplib.energy.dsl.scoping.Imports;
import org.psplib.energy.dsl.scoping.TableOrders;
import org.psplib.energy.dsl.syntax.SizeLimits;
import org.psplib.energy.dsl.syntax.Slips;
import org.psplib.energy.dsl.syntax.TolerantParser;
import org.psplib.energy.dsl.validation.Validation;
import org.psplib.energy.formats.Diagnostic;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.LoadedProject;
import org.psplib.energy.formats.Location;
import org.psplib.energy.formats.TextFiles;
import org.psplib.energy.model.Project;

/** Reads, checks and writes {@code .energy} files. Sets the language up on first use, unless an editor has done so. */
public final class EnergyFiles {
    private static final URI ANY_FILE = URI.createFileURI("any.energy");

    private EnergyFiles() {}

    /**
     * A project without errors. Errors that only another project of the file has do not stand in the way.
     *
     * @param name needed where the file holds several projects
     */
    public static LoadedProject load(Path file, Optional<String> name) throws InputException {
        XtextResource resource = parse(file, TextFiles.read(file));
        Locations locations = new Locations(resource, file);
        Validation validation = new Validation(resource, CancelIndicator.NullImpl);
        List<Problem> problems = new ArrayList<>(validation.ofFile());
        if (problems.stream().anyMatch(Problem::isError)) {
            throw new InputException(diagnostics(validation.all(), locations));
        }
        Validation.Checked checked = validation.check(choose(resource, file, name));
        problems.addAll(checked.problems());
        List<Diagnostic> diagnostics = diagnostics(problems, locations);
        if (diagnostics.stream().anyMatch(Diagnostic::isError)) {
            throw new InputException(diagnostics);
        }
        if (!checked.lowered().isComplete()) {
            throw new IllegalStateException("A statement of " + file + " was left out without an error.");
        }
        return loaded(checked.lowered(), locations, diagnostics);
    }

    /** Every problem of the file, in the order of the text. */
    public static List<Diagnostic> validate(Path file) {
        try {
            XtextResource resource = parse(file, TextFiles.read(file));
            return diagnostics(new Validation(resource, CancelIndicator.NullImpl).all(), new Locations(resource, file));
        } catch (InputException e) {
            return e.diagnostics();
        }
    }

    /** The projects that the file itself declares. */
    public static List<String> projectNames(Path file) throws InputException {
        XtextResource resource = parse(file, TextFiles.read(file));
        List<Problem> syntax = Slips.in(resource).problems();
        if (!syntax.isEmpty()) {
            throw new InputException(diagnostics(syntax, new Locations(resource, file)));
        }
        return Declarations.projectsIn(resource).stream()
                .map(ProjectDecl::getName)
                .toList();
    }

    /**
     * The projects of a text that is being edited, each as far as it can be understood. They are to show, not to solve.
     * One that lacks a part has an error among its warnings.
     */
    public static List<LoadedProject> sketch(Path file, String text) throws InputException {
        XtextResource resource = parse(file, text);
        Locations locations = new Locations(resource, file);
        return Declarations.projectsIn(resource).stream()
                .map(project -> {
                    LoweredProject lowered = Lowering.of(project);
                    Problem partial = Problem.error(
                            Place.of(project),
                            IssueCodes.SYNTAX,
                            "Parts of this project cannot be read. Correct its errors.");
                    return loaded(
                            lowered,
                            locations,
                            lowered.isComplete()
                                            && Slips.in(resource).problems().isEmpty()
                                    ? List.of()
                                    : List.of(locations.diagnostic(partial)));
                })
                .toList();
    }

    /** The files that a resource imports or reads series or orders from, directly or not, whether they exist or not. */
    public static Set<Path> dependencies(Resource resource) {
        Imports imports = Imports.of(resource);
        Set<Path> paths = new LinkedHashSet<>();
        imports.uris().forEach(uri -> DataFiles.pathOf(uri).ifPresent(paths::add));
        Stream.concat(Stream.of(resource), imports.files().keySet().stream())
                .flatMap(file -> Imports.contentOf(file).getDeclarations().stream())
                .flatMap(declared -> declared.eContents().stream())
                .filter(part -> !(part instanceof ActivityDecl))
                .flatMap(part -> EcoreUtil2.getAllContentsOfType(part, Series.class).stream())
                .forEach(series -> DataFiles.pathOf(series).ifPresent(paths::add));
        Stream.concat(Stream.of(resource), imports.files().keySet().stream())
                .flatMap(file -> Declarations.projectsIn(file).stream())
                .flatMap(project -> EcoreUtil2.typeSelect(project.getStatements(), OrdersFile.class).stream())
                .forEach(table -> TableOrders.pathOf(table).ifPresent(paths::add));
        return paths;
    }

    /** Text that loads as the same project, but for the order of its links, a benchmark file's job numbers, and the
     * activities of an order, which stand together and are named ORDER.ACTIVITY. */
    public static String print(Project project) {
        return ProjectPrinter.print(project);
    }

    /** The syntax tree of a text, as if it were saved in that file, in a resource set of its own. */
    public static XtextResource parse(Path file, String text) throws InputException {
        return parse(file, text, CancelIndicator.NullImpl);
    }

    /** Ends with Xtext's {@code OperationCanceledError} once it is cancelled. */
    public static XtextResource parse(Path file, String text, CancelIndicator cancel) throws InputException {
        Optional<String> excess = SizeLimits.excessOf(text);
        if (excess.isPresent()) {
            throw new InputException(Location.ofFile(file.toString()), IssueCodes.TOO_LARGE, excess.get());
        }
        IResourceServiceProvider language = language();
        XtextResource resource = language.get(XtextResource.class);
        resource.setURI(URI.createFileURI(file.toAbsolutePath().normalize().toString()));
        List<Resource> resources = language.get(XtextResourceSet.class).getResources();
        resources.add(resource);
        ((TolerantParser) resource.getParser()).obey(cancel);
        try {
            resource.load(new LazyStringInputStream(text, "UTF-8"), null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return resource;
    }

    /** Sets the language up ahead of its first use, which then waits for this call to end. */
    public static void setUp() {
        language();
    }

    private static synchronized IResourceServiceProvider language() {
        if (IResourceServiceProvider.Registry.INSTANCE.getResourceServiceProvider(ANY_FILE) == null) {
            new EnergyStandaloneSetup().createInjectorAndDoEMFRegistration();
        }
        return IResourceServiceProvider.Registry.INSTANCE.getResourceServiceProvider(ANY_FILE);
    }

    private static ProjectDecl choose(XtextResource resource, Path file, Optional<String> name) throws InputException {
        List<ProjectDecl> projects = Declarations.projectsIn(resource);
        Location location = Location.ofFile(file.toString());
        if (projects.isEmpty()) {
            throw new InputException(
                    location,
                    IssueCodes.NO_PROJECT,
                    "The file holds no project. Name a file that has one, or add: project Name { … }.");
        }
        List<ProjectDecl> meant = projects.stream()
                .filter(project -> name.map(project.getName()::equals).orElse(true))
                .toList();
        if (meant.size() == 1) {
            return meant.get(0);
        }
        String names = projects.stream().map(ProjectDecl::getName).collect(Collectors.joining(", "));
        throw new InputException(
                location,
                IssueCodes.CHOOSE_PROJECT,
                name.map(wanted -> "The file holds no project named '" + wanted + "'")
                                .orElse("The file holds several projects")
                        + ". Choose one with --project: " + names + ".");
    }

    private static LoadedProject loaded(LoweredProject lowered, Locations locations, List<Diagnostic> warnings) {
        return new LoadedProject(
                lowered.project(), part -> locations.of(lowered.sources().placeOf(part)), warnings);
    }

    private static List<Diagnostic> diagnostics(List<Problem> problems, Locations locations) {
        return Validation.sorted(problems).stream().map(locations::diagnostic).toList();
    }
}
