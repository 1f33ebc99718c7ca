package org.psplib.energy.dsl.ide;

import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.psplib.energy.analysis.Wording;
import org.psplib.energy.dsl.EnergyFiles;
import org.psplib.energy.dsl.energy.ActivityDecl;
import org.psplib.energy.dsl.energy.Fixed;
import org.psplib.energy.dsl.energy.ProjectDecl;
import org.psplib.energy.dsl.lowering.Lowering;
import org.psplib.energy.dsl.scoping.ActivitySource;
import org.psplib.energy.dsl.scoping.Declarations;
import org.psplib.energy.dsl.syntax.Spelling;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.model.Activity;
import org.psplib.energy.model.Mode;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Schedule;

/**
 * Writes {@code fixed at …} for activities of a schedule. Only the project's own block changes: an order's activity gets
 * an amendment there, and an inherited activity is restated, so that neither the routing nor the base is pinned too.
 */
public final class Pinning {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    private final String text;
    private final ProjectDecl project;
    private final Map<String, ActivitySource> sources;
    private final List<Edit> edits = new ArrayList<>();
    private final List<String> additions = new ArrayList<>();

    private Pinning(String text, ProjectDecl project) {
        this.text = text;
        this.project = project;
        sources = new Declarations().scenarioOf(project).activitySources();
    }

    /**
     * The edits that pin activities where a schedule has them. The text may have changed since it was solved; activities
     * are found by name.
     */
    public static List<Edit> edits(Path file, String text, Project solved, Schedule schedule, List<Integer> activities)
            throws Refusal {
        Pinning pinning = new Pinning(text, projectIn(file, text, solved.name()));
        for (int activity : activities) {
            pinning.pin(solved.activity(activity).name(), statement(solved, schedule, activity));
        }
        List<Edit> edits = pinning.finish();
        Project pinned = Lowering.of(projectIn(file, Edit.apply(text, edits), solved.name()))
                .project();
        for (int activity : activities) {
            requirePinned(pinned, solved.activity(activity), schedule.modeIn(solved, activity));
        }
        return edits;
    }

    private static ProjectDecl projectIn(Path file, String text, String name) throws Refusal {
        XtextResource resource;
        try {
            resource = EnergyFiles.parse(file, text);
        } catch (InputException e) {
            throw new Refusal(String.valueOf(e.getMessage()));
        }
        if (resource.getParseResult().hasSyntaxErrors()) {
            throw new Refusal(file.getFileName() + " has a syntax error. Correct it, then pin again.");
        }
        return Declarations.projectsIn(resource).stream()
                .filter(declared -> name.equals(declared.getName()))
                .findFirst()
                .orElseThrow(() ->
                        new Refusal(file.getFileName() + " no longer holds the project " + name + ". Solve it again."));
    }

    private static void requirePinned(Project pinned, Activity solved, Mode mode) throws Refusal {
        boolean holds = pinned.activities().stream()
                .anyMatch(activity -> activity.name().equals(solved.name())
                        && activity.fixedStart().isPresent()
                        && (solved.modes().size() == 1
                                || activity.fixedMode().stream()
                                        .anyMatch(index -> activity.modes()
                                                .get(index)
                                                .name()
                                                .equals(mode.name()))));
        if (!holds) {
            throw new Refusal("The text no longer has the mode or the time that " + solved.name()
                    + " has in this schedule. Solve it again, then pin.");
        }
    }

    private static String statement(Project project, Schedule schedule, int activity) {
        return "fixed at " + time(project, schedule.start(activity))
                + (project.activity(activity).modes().size() == 1
                        ? ""
                        : " in mode "
                                + Spelling.modeName(
                                        schedule.modeIn(project, activity).name()));
    }

    /** A date keeps its meaning when the project's start moves. An hour that the clocks repeat needs an offset. */
    private static String time(Project project, long slot) {
        return project.clock()
                .flatMap(clock -> clock.timeOf(slot))
                .filter(at ->
                        at.getSecond() == 0 && at.withEarlierOffsetAtOverlap().equals(at.withLaterOffsetAtOverlap()))
                .map(at -> Spelling.string(DATE.format(at)))
                .orElseGet(() ->
                        slot == 0 || project.clock().isEmpty() ? Long.toString(slot) : Wording.time(project, slot));
    }

    private void pin(String name, String statement) throws Refusal {
        ActivitySource source = sources.get(name);
        if (source == null) {
            throw new Refusal("The project no longer has an activity " + name + ". Solve it again, then pin.");
        }
        Optional<ActivityDecl> block = source.order().isPresent() ? source.amendment() : Optional.of(source.declared());
        if (block.isEmpty()) {
            additions.add("activity " + Spelling.activityName(name) + " { " + statement + " }");
        } else if (project.equals(block.get().eContainer())) {
            edits.add(editOf(block.get(), text, statement));
        } else {
            String inheritedText =
                    NodeModelUtils.getNode(block.get()).getRootNode().getText();
            Span span = Span.of(block.get());
            Edit edit = editOf(block.get(), inheritedText, statement);
            String edited = Edit.apply(inheritedText, List.of(edit));
            additions.add(edited.substring(span.offset(), span.end() + edited.length() - inheritedText.length())
                    .replaceAll("\r\n?|\n", Lines.delimiterOf(text)));
        }
    }

    private static Edit editOf(ActivityDecl block, String text, String statement) {
        return EcoreUtil2.typeSelect(block.getStatements(), Fixed.class).stream()
                .findFirst()
                .map(fixed -> new Edit(Span.of(fixed), statement))
                .orElseGet(() -> append(text, Span.of(block), List.of(statement)));
    }

    private List<Edit> finish() {
        if (!additions.isEmpty()) {
            edits.add(append(text, Span.of(project), additions));
        }
        return edits;
    }

    /** On lines of their own where the block's closing brace has one, otherwise on the brace's line. */
    private static Edit append(String text, Span block, List<String> statements) {
        int brace = block.end() - 1;
        int lineStart = Lines.startOf(text, brace);
        String before = text.substring(lineStart, brace);
        if (before.isBlank()) {
            return Edit.insert(
                    lineStart,
                    statements.stream()
                            .map(statement -> before + Lines.INDENT + statement + Lines.delimiterOf(text))
                            .collect(Collectors.joining()));
        }
        String kept = before.stripTrailing();
        return new Edit(
                Span.between(lineStart + kept.length(), brace),
                (kept.endsWith("{") ? " " : "  ") + String.join("  ", statements) + " ");
    }
}
