package org.psplib.energy.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.xtext.validation.Issue;
import org.psplib.energy.dsl.energy.Demand;
import org.psplib.energy.dsl.energy.Predecessor;
import org.psplib.energy.dsl.energy.ResourceDecl;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.scoping.TableWords;

/** A change to the file that mends one of its issues. */
public record QuickFix(String title, List<Edit> edits) {
    private static final Set<String> ON_LINKS =
            Set.of(IssueCodes.CYCLE, IssueCodes.CONTRADICTING_LAGS, IssueCodes.REDUNDANT_LINK, IssueCodes.UNKNOWN_NAME);
    private static final Set<String> ON_RESOURCES =
            Set.of(IssueCodes.UNKNOWN_RESOURCE, IssueCodes.UNUSED_RESOURCE, IssueCodes.DEMAND_ABOVE_CAPACITY);

    /** Quick, and false only where there is no fix. */
    public static boolean mayExistFor(Issue issue) {
        String code = String.valueOf(issue.getCode());
        return !dataOf(issue).isEmpty()
                || ON_LINKS.contains(code)
                || ON_RESOURCES.contains(code)
                || !additions(issue).isEmpty();
    }

    /** The likeliest first. */
    public static List<QuickFix> of(Snapshot snapshot, Issue issue) {
        Span marked = new Span(issue.getOffset(), issue.getLength());
        String code = issue.getCode();
        if (dataOf(issue).stream().anyMatch(data -> TableWords.remedyIn(data).isPresent())) {
            return TableFixes.of(snapshot, marked, dataOf(issue));
        }
        List<QuickFix> fixes = new ArrayList<>();
        for (String replacement : dataOf(issue)) {
            fixes.add(new QuickFix(
                    titleOf(code, replacement, fixes.isEmpty(), marked.in(snapshot.text())),
                    List.of(new Edit(marked, replacement))));
        }
        Rewrites rewrites = new Rewrites(snapshot);
        if (ON_LINKS.contains(code)) {
            snapshot.objectAt(marked.offset(), Predecessor.class).ifPresent(link -> {
                if (code.equals(IssueCodes.UNKNOWN_NAME)
                        && !marked.in(snapshot.text()).contains(".")) {
                    fixes.add(rewrites.declareActivity(link));
                }
                fixes.add(rewrites.removeLink(link));
            });
        }
        Optional<QuickFix> other =
                switch (code) {
                    case IssueCodes.UNKNOWN_RESOURCE ->
                        snapshot.objectAt(marked.offset()).flatMap(rewrites::declareResource);
                    case IssueCodes.UNUSED_RESOURCE ->
                        snapshot.objectAt(marked.offset(), ResourceDecl.class).map(rewrites::removeResource);
                    case IssueCodes.DEMAND_ABOVE_CAPACITY ->
                        snapshot.objectAt(marked.offset(), Demand.class).flatMap(rewrites::raiseCapacity);
                    default -> Optional.empty();
                };
        other.ifPresent(fixes::add);
        for (String statement : additions(issue)) {
            snapshot.objectAt(marked.offset())
                    .flatMap(object -> rewrites.add(object, statement))
                    .ifPresent(fixes::add);
        }
        return fixes;
    }

    /** The statements of which any one mends an issue. */
    private static List<String> additions(Issue issue) {
        return switch (String.valueOf(issue.getCode())) {
            case IssueCodes.IGNORED_TARIFF -> List.of("minimize cost", "minimize makespan");
            case IssueCodes.IGNORED_DUE_DATE -> List.of("minimize tardiness");
            case IssueCodes.IMPOSSIBLE_MODE -> issue.getMessage().endsWith("pauses.") ? List.of("pauses") : List.of();
            default -> List.of();
        };
    }

    private static List<String> dataOf(Issue issue) {
        return issue.getData() == null ? List.of() : List.of(issue.getData());
    }

    private static String titleOf(String code, String replacement, boolean first, String marked) {
        return switch (code) {
            case IssueCodes.NOT_WHOLE_SLOTS -> "Round " + (first ? "up" : "down") + " to " + replacement;
            case IssueCodes.HORIZON_TOO_SHORT -> "Extend the horizon to " + replacement;
            case IssueCodes.DEADLINE_TOO_EARLY -> "Move the deadline to " + replacement;
            default -> replacement.isEmpty() ? "Remove '" + marked + "'" : "Change to '" + replacement + "'";
        };
    }
}
