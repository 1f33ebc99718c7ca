package org.psplib.energy.dsl.validation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.service.OperationCanceledManager;
import org.eclipse.xtext.util.CancelIndicator;
import org.psplib.energy.dsl.energy.CurrencySetting;
import org.psplib.energy.dsl.energy.EnergyFile;
import org.psplib.energy.dsl.energy.EnergyPackage;
import org.psplib.energy.dsl.energy.LoadShapeSetting;
import org.psplib.energy.dsl.energy.OrderDecl;
import org.psplib.energy.dsl.energy.ProjectDecl;
import org.psplib.energy.dsl.energy.ProjectStatement;
import org.psplib.energy.dsl.energy.RoutingDecl;
import org.psplib.energy.dsl.energy.TariffDecl;
import org.psplib.energy.dsl.energy.TariffSetting;
import org.psplib.energy.dsl.lowering.LoweredProject;
import org.psplib.energy.dsl.lowering.Lowering;
import org.psplib.energy.dsl.problems.CellOrigin;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.dsl.scoping.Declarations;
import org.psplib.energy.dsl.scoping.Imports;
import org.psplib.energy.dsl.syntax.References;
import org.psplib.energy.dsl.syntax.Slips;

/**
 * One pass over a file and what it imports. Every problem that it returns lies in that file: one from another file is
 * shown at the statement that brings it in. It ends with Xtext's {@code OperationCanceledError} once it is cancelled.
 */
public final class Validation {
    private static final int MOST_ERRORS = 20_000;
    private static final int MOST_WARNINGS = 1_000;
    private static final Set<String> ADVICE =
            Set.of(IssueCodes.UNUSED_RESOURCE, IssueCodes.REDUNDANT_LINK, IssueCodes.DOMINATED_MODE);
    private static final List<FileCheck> FILE_CHECKS = List.of(
            UnknownNames::check,
            DuplicateNames::check,
            ScenarioCycles::check,
            (file, declarations, problems) -> RepeatedStatements.check(file, problems),
            (file, declarations, problems) -> Misreadings.check(file, problems));

    /** A lowered project, with all its problems beyond those of the file. */
    public record Checked(LoweredProject lowered, List<Problem> problems) {}

    private final XtextResource resource;
    private final CancelIndicator cancel;
    private final Declarations declarations;
    private final List<String> currencies;
    private final List<Problem> ofFile = new ArrayList<>();
    private final Map<ProjectDecl, LoweredProject> loweredProjects = new HashMap<>();

    public Validation(XtextResource resource, CancelIndicator cancel) {
        this(resource, new Declarations(), cancel);
    }

    public Validation(XtextResource resource, Declarations declarations, CancelIndicator cancel) {
        this.resource = resource;
        this.declarations = declarations;
        this.cancel = cancel;
        currencies = currencies();
        ofFile.addAll(checkText(resource));
        if (declarations.slipsIn(resource).reachesEnd()) {
            checkImports();
        }
    }

    /** In the order of the text. Of a flood, the first ones are kept: enough to mark each link of a long cycle. */
    public static List<Problem> sorted(Collection<Problem> problems) {
        List<Problem> kept = new ArrayList<>();
        int errors = 0;
        int warnings = 0;
        for (Problem problem : problems.stream()
                .distinct()
                .sorted(Comparator.comparingInt(one -> one.place().offset()))
                .toList()) {
            if (problem.isError() ? ++errors <= MOST_ERRORS : ++warnings <= MOST_WARNINGS) {
                kept.add(problem);
            }
        }
        return kept;
    }

    /** What concerns every project of the file: syntax, imports and names. */
    public List<Problem> ofFile() {
        return sorted(ofFile);
    }

    /** Everything, in the order of the text. */
    public List<Problem> all() {
        List<Problem> problems = new ArrayList<>(ofFile);
        if (!declarations.slipsIn(resource).reachesEnd()) {
            return sorted(problems);
        }
        List<ProjectDecl> projects = new ArrayList<>(Declarations.projectsIn(resource));
        // A problem that a scenario shares with its base is told once, for the base.
        projects.sort(Comparator.comparingInt(
                project -> declarations.scenarioOf(project).lineage().size()));
        Set<Problem> told = new HashSet<>(ofFile);
        for (ProjectDecl project : projects) {
            for (Problem problem : find(project).problems()) {
                if (told.add(problem)) {
                    shown(problem, project, projects.size() > 1).ifPresent(problems::add);
                }
            }
        }
        return sorted(problems);
    }

    public Checked check(ProjectDecl project) {
        Checked found = find(project);
        return new Checked(
                found.lowered(),
                found.problems().stream()
                        .filter(problem -> !ofFile.contains(problem))
                        .flatMap(problem -> shown(problem, project, false).stream())
                        .toList());
    }

    /** The model that this pass has made of a project, so that nobody need make it again. */
    public Optional<LoweredProject> lowered(ProjectDecl project) {
        return Optional.ofNullable(loweredProjects.get(project));
    }

    private Checked find(ProjectDecl project) {
        LoweredProject lowered =
                loweredProjects.computeIfAbsent(project, key -> Lowering.of(key, declarations, cancel));
        List<Problem> problems = new ArrayList<>(lowered.problems());
        UnknownNames.checkRoutings(lowered.sources().scenario(), declarations, problems::add);
        lowered.sources().scenario().setting(CurrencySetting.class).stream()
                .flatMap(currency -> AmbiguousCurrency.in(files(), currency))
                .forEach(problems::add);
        ModelChecks checks = new ModelChecks(lowered, declarations, this::checkCancelled);
        problems.addAll(
                lowered.isComplete() && ofFile.stream().noneMatch(Problem::isError)
                        ? checks.ofAll()
                        : checks.ofSoundParts());
        problems.removeIf(new Echoes(resource, declarations)::contains);
        return new Checked(lowered, problems);
    }

    private Optional<Problem> shown(Problem problem, ProjectDecl project, boolean nameProject) {
        EObject object = problem.place().object();
        if (EcoreUtil.isAncestor(project, object)) {
            return Optional.of(problem);
        }
        if (ADVICE.contains(problem.code())) {
            // What a scenario leaves unused, its base may well need.
            return Optional.empty();
        }
        if (problem.place().resource().equals(resource)) {
            return Optional.of(
                    nameProject
                            ? problem.withMessage("In project " + project.getName() + ": " + problem.message())
                            : problem);
        }
        RoutingDecl routing = EcoreUtil2.getContainerOfType(object, RoutingDecl.class);
        Optional<EObject> order = declarations.statementsOf(project).stream()
                .filter(statement -> statement instanceof OrderDecl own
                        && declarations
                                .routingOf(own)
                                .filter(used -> used.equals(routing))
                                .isPresent())
                .map(CellOrigin::typed)
                .findFirst();
        if (order.isPresent()) {
            return Optional.of(problem.seenFrom(References.placeIn(order.get()), problem.code()));
        }
        Class<? extends ProjectStatement> kind = EcoreUtil2.getContainerOfType(object, TariffDecl.class) != null
                ? TariffSetting.class
                : LoadShapeSetting.class;
        EObject user = declarations
                .scenarioOf(project)
                .setting(kind)
                .filter(setting -> setting.eContainer().equals(project)
                        && EcoreUtil2.getContainerOfType(object, ProjectDecl.class) == null)
                .map(EObject.class::cast)
                .orElse(project);
        return Optional.of(problem.seenFrom(References.placeIn(user), problem.code()));
    }

    private void checkImports() {
        Imports imports = declarations.importsOf(resource);
        ofFile.addAll(imports.problems());
        if (imports.problems().isEmpty()) {
            imports.files()
                    .forEach((file, statement) -> checkText(file).stream()
                            .filter(Problem::isError)
                            .findFirst()
                            .ifPresent(problem -> ofFile.add(problem.seenFrom(
                                    Place.of(statement, EnergyPackage.Literals.IMPORT__PATH),
                                    IssueCodes.BROKEN_IMPORT))));
        }
    }

    private List<Problem> checkText(Resource file) {
        Slips slips = declarations.slipsIn(file);
        List<Problem> problems = new ArrayList<>(slips.problems());
        EnergyFile content = Imports.contentOf(file);
        if (content.eResource() == null || !slips.reachesEnd()) {
            return problems;
        }
        for (FileCheck check : FILE_CHECKS) {
            checkCancelled();
            check.check(content, declarations, problem -> {
                checkCancelled();
                problems.add(problem);
            });
        }
        content.getDeclarations().stream()
                .filter(declared -> !(declared instanceof ProjectDecl))
                .forEach(declared -> problems.addAll(Lowering.checkSeries(declared, currencies)));
        problems.removeIf(new Echoes(file, declarations)::contains);
        return problems;
    }

    private Stream<Resource> files() {
        return Stream.concat(Stream.of(resource), declarations.importsOf(resource).files().keySet().stream());
    }

    private List<String> currencies() {
        return files().flatMap(file -> Declarations.projectsIn(file).stream())
                .flatMap(project -> project.getStatements().stream())
                .flatMap(statement -> statement instanceof CurrencySetting currency
                        ? Stream.ofNullable(currency.getCode())
                        : Stream.empty())
                .toList();
    }

    private void checkCancelled() {
        new OperationCanceledManager().checkCanceled(cancel);
    }
}
