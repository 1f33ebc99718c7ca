package org.psplib.energy.dsl.ide;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.URIHandlerImpl;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.Issue;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.dsl.EnergyFiles;
import org.psplib.energy.dsl.energy.EnergyFile;
import org.psplib.energy.dsl.energy.Family;
import org.psplib.energy.dsl.energy.OrdersFile;
import org.psplib.energy.dsl.energy.ProjectDecl;
import org.psplib.energy.dsl.energy.RoutingDecl;
import org.psplib.energy.dsl.lowering.DataFiles;
import org.psplib.energy.dsl.lowering.Lowering;
import org.psplib.energy.dsl.scoping.Declarations;
import org.psplib.energy.dsl.scoping.Imports;
import org.psplib.energy.dsl.scoping.Scenario;
import org.psplib.energy.dsl.scoping.TableOrders;
import org.psplib.energy.dsl.validation.EnergyResourceValidator;
import org.psplib.energy.dsl.validation.Validation;
import org.psplib.energy.formats.InputException;

/** One state of a file's text, parsed, with its imports as their editors hold them. Every service starts from one. */
public final class Snapshot {
    private final Path file;
    private final String text;
    private final Workspace workspace;
    private final XtextResource resource;
    private final List<Issue> refusal = new ArrayList<>();
    private final Declarations declarations = new Declarations();
    private final Map<ProjectDecl, DerivedFacts> facts = new HashMap<>();
    private final Map<Resource, List<Family>> families = new HashMap<>();
    private Optional<Validation> validation = Optional.empty();
    private @Nullable List<Issue> issues;
    private @Nullable List<Mention> mentions;

    /** A text past the limits counts as an empty one with an error. Obeys the workspace's cancellation. */
    public Snapshot(Path file, String text, Workspace workspace) {
        this(file, text, workspace, workspace.cancellation());
    }

    /** Ends with Xtext's {@code OperationCanceledError} once it is cancelled. */
    public Snapshot(Path file, String text, Workspace workspace, CancelIndicator cancel) {
        this.file = file.toAbsolutePath().normalize();
        this.text = text;
        this.workspace = workspace;
        resource = parse(this.file, text, refusal, cancel);
        resource.getResourceSet().getURIConverter().getURIHandlers().add(0, new OpenFiles(workspace));
    }

    public Path file() {
        return file;
    }

    public String text() {
        return text;
    }

    public Workspace workspace() {
        return workspace;
    }

    public XtextResource resource() {
        return resource;
    }

    public EnergyFile content() {
        return Imports.contentOf(resource);
    }

    public boolean parses() {
        return refusal.isEmpty() && !resource.getParseResult().hasSyntaxErrors();
    }

    /** True where the parser got past every syntax error, so that the tree holds only whole statements. */
    public synchronized boolean isReadable() {
        return refusal.isEmpty() && declarations.slipsIn(resource).reachesEnd();
    }

    public synchronized int syntaxErrors() {
        return declarations.slipsIn(resource).problems().size();
    }

    /** Ends with Xtext's {@code OperationCanceledError} once it is cancelled. */
    public synchronized List<Issue> issues(CancelIndicator cancel) {
        if (!refusal.isEmpty()) {
            return refusal;
        }
        if (issues == null) {
            Validation pass = new Validation(resource, declarations, cancel);
            issues = EnergyResourceValidator.issuesOf(pass.all(), resource);
            validation = Optional.of(pass);
        }
        return issues;
    }

    /** The files whose change makes this snapshot stale. */
    public synchronized Set<Path> dependencies() {
        return EnergyFiles.dependencies(resource);
    }

    public synchronized Imports importsOf(EObject object) {
        return declarations.importsOf(object.eResource());
    }

    /** The project around an object, with all that it inherits. For a routing, a project of this file that orders it. */
    public synchronized Optional<Scenario> scenarioAround(EObject object) {
        RoutingDecl routing = EcoreUtil2.getContainerOfType(object, RoutingDecl.class);
        if (routing != null) {
            return scenarios().stream()
                    .filter(scenario -> scenario.routings().contains(routing))
                    .findFirst()
                    .or(() -> scenarios().stream().findFirst());
        }
        return Optional.ofNullable(EcoreUtil2.getContainerOfType(object, ProjectDecl.class))
                .map(declarations::scenarioOf);
    }

    /** Of the projects in this file. */
    public synchronized List<Scenario> scenarios() {
        return Declarations.projectsIn(resource).stream()
                .map(declarations::scenarioOf)
                .toList();
    }

    synchronized TableOrders tableOf(OrdersFile statement) {
        return declarations.tableOf(statement);
    }

    synchronized List<Family> familiesIn(Resource holder) {
        return families.computeIfAbsent(
                holder, key -> EcoreUtil2.getAllContentsOfType(Imports.contentOf(key), Family.class));
    }

    /** The innermost object with text at this offset. */
    public Optional<EObject> objectAt(int offset) {
        return Optional.ofNullable(NodeModelUtils.findLeafNodeAtOffset(
                        resource.getParseResult().getRootNode(), offset))
                .map(NodeModelUtils::findActualSemanticObjectFor);
    }

    public <T extends EObject> Optional<T> objectAt(int offset, Class<T> kind) {
        return objectAt(offset).map(object -> EcoreUtil2.getContainerOfType(object, kind));
    }

    /** Every name that the file declares or uses, in the order of the text. */
    public synchronized List<Mention> mentions() {
        if (mentions == null) {
            mentions = Mention.allIn(content());
        }
        return mentions;
    }

    synchronized DerivedFacts factsOf(ProjectDecl project, CancelIndicator cancel) {
        return facts.computeIfAbsent(
                project,
                key -> new DerivedFacts(validation
                        .flatMap(pass -> pass.lowered(key))
                        .orElseGet(() -> Lowering.of(key, declarations, cancel))));
    }

    private static XtextResource parse(Path file, String text, List<Issue> refusal, CancelIndicator cancel) {
        try {
            return EnergyFiles.parse(file, text, cancel);
        } catch (InputException e) {
            Issue.IssueImpl issue = new Issue.IssueImpl();
            issue.setSeverity(Severity.ERROR);
            issue.setCode(e.diagnostics().get(0).code());
            issue.setMessage(e.diagnostics().get(0).message());
            issue.setLineNumber(1);
            issue.setOffset(0);
            issue.setLength(0);
            refusal.add(issue);
            return parse(file, "", refusal, cancel);
        }
    }

    private static final class OpenFiles extends URIHandlerImpl {
        private final Workspace workspace;

        OpenFiles(Workspace workspace) {
            this.workspace = workspace;
        }

        @Override
        public boolean canHandle(URI uri) {
            return uri.isFile();
        }

        @Override
        public InputStream createInputStream(URI uri, Map<?, ?> options) throws IOException {
            Path path = DataFiles.pathOf(uri).orElseThrow(() -> new IOException(uri + " is no path."));
            Optional<String> open = workspace.openText(path.normalize());
            return open.isPresent()
                    ? new ByteArrayInputStream(open.get().getBytes(StandardCharsets.UTF_8))
                    : Files.newInputStream(path);
        }
    }
}
