package org.psplib.energy.dsl.formatting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.service.OperationCanceledManager;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.Issue;
import org.psplib.energy.dsl.ide.Edit;
import org.psplib.energy.dsl.ide.Lines;
import org.psplib.energy.dsl.ide.Snapshot;
import org.psplib.energy.dsl.ide.Span;
import org.psplib.energy.dsl.ide.Token;
import org.psplib.energy.dsl.ide.Tokens;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Locations;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.dsl.validation.Validation;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.Location;

/**
 * Changes only the space between tokens. As in gofmt, the author's line breaks stay, so a mode on one line remains
 * one; a block that takes several lines gets one statement a line, where only a mode's numbers may share one.
 */
public final class Formatter {
    private final String text;
    private final String lineEnd;
    private final Structure structure;
    private final List<Edit> edits = new ArrayList<>();
    private int depth;

    private Formatter(Snapshot snapshot, List<Token> tokens) {
        text = snapshot.text();
        lineEnd = Lines.delimiterOf(text);
        structure = new Structure(snapshot, tokens);
    }

    /** None for a text that is formatted already. Refuses a text whose meaning is not clear, and says where. */
    public static List<Edit> edits(Snapshot snapshot) throws InputException {
        requireClear(snapshot);
        List<Token> tokens = Tokens.of(snapshot.text());
        new OperationCanceledManager().checkCanceled(snapshot.workspace().cancellation());
        return new Formatter(snapshot, tokens).layOut(tokens);
    }

    /** Only the edits in the selected lines; all of them where nothing is selected. */
    public static List<Edit> edits(Snapshot snapshot, Span selection) throws InputException {
        int start = Lines.startOf(snapshot.text(), selection.offset());
        return edits(snapshot).stream()
                .filter(edit -> selection.length() == 0
                        || (edit.span().end() >= start && edit.span().end() < selection.end()))
                .toList();
    }

    /** Spaces put into {@code [1,5, 2,5]} would hide the decimal commas from the validator. */
    private static void requireClear(Snapshot snapshot) throws InputException {
        if (!snapshot.parses() && !snapshot.resource().getParseResult().hasSyntaxErrors()) {
            Issue limit = snapshot.issues(CancelIndicator.NullImpl).get(0);
            throw new InputException(Location.ofFile(snapshot.file().toString()), limit.getCode(), limit.getMessage());
        }
        Optional<Problem> obstacle = new Validation(
                        snapshot.resource(), snapshot.workspace().cancellation())
                .ofFile().stream()
                        .filter(problem -> problem.code().equals(IssueCodes.SYNTAX)
                                || problem.code().equals(IssueCodes.DECIMAL_COMMA))
                        .findFirst();
        if (obstacle.isPresent()) {
            Problem problem = obstacle.get();
            throw new InputException(
                    new Locations(snapshot.resource(), snapshot.file()).of(problem.place()),
                    problem.code(),
                    problem.message());
        }
    }

    private List<Edit> layOut(List<Token> tokens) {
        // A comment is indented like the code that follows it.
        boolean[] continues = new boolean[tokens.size() + 1];
        for (int i = tokens.size() - 1; i >= 0; i--) {
            Token token = tokens.get(i);
            continues[i] = token.role() == Token.Role.COMMENT
                    ? continues[i + 1]
                    : !structure.startsStatement(token) && !token.text().matches("[{}\\]]");
        }
        int end = 0;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            depth -= token.text().equals("}") ? 1 : 0;
            String indent = Lines.INDENT.repeat(depth + (continues[i] ? 1 : 0));
            Span gap = Span.between(end, token.span().offset());
            String space = i == 0 ? "" : spaceBetween(tokens.get(i - 1), token, gap.in(text), indent);
            replace(gap, space);
            if (token.role() == Token.Role.COMMENT) {
                replace(
                        token.span(),
                        token.text().stripTrailing().replaceAll("(?<=[\\r\\n])[ \\t]*\\*", indent + " *"));
            }
            depth += token.text().equals("{") ? 1 : 0;
            end = token.span().end();
        }
        replace(Span.between(end, text.length()), tokens.isEmpty() ? "" : lineEnd);
        return edits;
    }

    private String spaceBetween(Token left, Token right, String old, String indent) {
        long breaks = (old + " ").lines().count() - 1;
        boolean comment = right.role() == Token.Role.COMMENT;
        boolean joins = right.text().matches("[{,%]") && left.role() != Token.Role.COMMENT;
        if (structure.needsOwnLine(right) || (breaks > 0 && !joins)) {
            boolean blankLine =
                    breaks > 1 && !left.text().equals("{") && !right.text().equals("}");
            return lineEnd.repeat(blankLine ? 2 : 1) + indent;
        }
        if (comment) {
            // Comments at the ends of lines are often lined up.
            return old.matches(" +") ? old : " ";
        }
        if (left.role() == Token.Role.COMMENT) {
            return " ";
        }
        if (right.text().matches("[.,%/\\]]")
                || left.text().matches("[-./\\[]")
                || (left.text().equals("{") && right.text().equals("}"))) {
            return "";
        }
        return structure.startsStatement(right) && !left.text().equals("{") ? "  " : " ";
    }

    private void replace(Span span, String wanted) {
        if (!span.in(text).equals(wanted)) {
            edits.add(new Edit(span, wanted));
        }
    }
}
