package org.psplib.energy.dsl.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.dsl.energy.Quantity;
import org.psplib.energy.dsl.energy.UnitOption;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.dsl.problems.Suggestions;
import org.psplib.energy.dsl.statements.Block;
import org.psplib.energy.dsl.statements.Statement;
import org.psplib.energy.dsl.statements.Statements;

/** Words the first error of a parse for people. What a parser says after it is mostly an echo, and is left out. */
final class SyntaxErrors {
    private static final int LONGEST_QUOTE = 40;

    private final EObject file;
    private final List<ILeafNode> before = new ArrayList<>();
    private final Deque<ILeafNode> openBraces = new ArrayDeque<>();
    private @Nullable ILeafNode offending;

    private SyntaxErrors(IParseResult parsed, int offset) {
        file = parsed.getRootASTElement();
        for (ILeafNode leaf : parsed.getRootNode().getLeafNodes()) {
            if (leaf.getTotalLength() == 0 || (leaf.isHidden() && leaf.getTotalOffset() < offset)) {
                // A brace without text was put in to mend an earlier slip.
                if (leaf.getTotalOffset() <= offset && !leaf.isHidden() && leaf.getSyntaxErrorMessage() == null) {
                    followBrace(leaf);
                }
                continue;
            }

            if (leaf.getTotalOffset() >= offset) {
                offending = leaf;
                break;
            }
            before.add(leaf);
            followBrace(leaf);
        }
    }

    private void followBrace(ILeafNode leaf) {
        String sign = leaf.getGrammarElement() instanceof Keyword keyword ? keyword.getValue() : "";
        if (sign.equals("{")) {
            openBraces.push(leaf);
        } else if (sign.equals("}") || leaf.getText().equals("}")) {
            openBraces.poll();
        }
    }

    /** @param offset of the token at which the parser stopped */
    static Problem explain(IParseResult parsed, int offset) {
        return new SyntaxErrors(parsed, offset).explain();
    }

    private Problem explain() {
        ILeafNode token = offending;
        if (token == null) {
            return unfinished().orElseGet(this::unclosed);
        }
        return FirstAttempts.explain(file, token.getRootNode().getText(), token.getTotalOffset(), block())
                .or(() -> Expectations.forStray(token.getText())
                        .map(message ->
                                at(token, message).withData(token.getText().matches("[;=]") ? List.of("") : List.of())))
                .or(() -> numberSlip(token))
                .or(this::takenForUnit)
                .or(this::unfinished)
                .orElseGet(() -> misplaced(token));
    }

    private Problem unclosed() {
        ILeafNode brace = openBraces.peek();
        return brace == null
                ? at(before.get(before.size() - 1), "The file ends in the middle of a statement. Complete it.")
                : at(brace, "This block is never closed. Add '}' where it ends.");
    }

    /** Decimal commas and hyphens in names. */
    private Optional<Problem> numberSlip(ILeafNode token) {
        String text = token.getRootNode().getText();
        int offset = token.getTotalOffset();
        String around = text.substring(Math.max(0, offset - 2), Math.min(text.length(), offset + 2));
        if (around.matches("(?s).\\d,\\d|\\d,\\d.")) {
            return Optional.of(at(
                    token,
                    "Numbers take a decimal point and no thousands separator, as in 1200.5. Replace the comma."));
        }
        if (around.matches("(?s).[\\p{L}\\d_]-\\p{L}")) {
            return Optional.of(at(token, "A name cannot hold a hyphen. Use '_', or put the name between backticks."));
        }

        return Optional.empty();
    }

    /** Any word after a number is read as its unit, so a misspelt keyword there shows one token later. */
    private Optional<Problem> takenForUnit() {
        return previous(1)
                .filter(word -> word.getSemanticElement() instanceof UnitOption
                        || (word.getSemanticElement() instanceof Quantity quantity
                                && word.getText().equals(quantity.getUnit())))
                .filter(word -> word.getText().length() > 3 || startsLine(word))
                .map(this::misplaced);
    }

    private Optional<Problem> unfinished() {
        Optional<ILeafNode> last = previous(1);
        // A keyword at the start of a line that was read as a name: the line before it stopped short.
        boolean swallowed = last.filter(
                        word -> word.getGrammarElement() instanceof Keyword && !isKeyword(word) && startsLine(word))
                .isPresent();
        return (swallowed ? previous(2) : last).flatMap(this::expectedAfter).or(() -> last.flatMap(this::incomplete));
    }

    private Optional<Problem> expectedAfter(ILeafNode keyword) {
        if (!isKeyword(keyword) || "{}]%".contains(keyword.getText())) {
            return Optional.empty();
        }
        return Statements.holding((Keyword) keyword.getGrammarElement())
                .flatMap(statement -> statement.expectedAfter(keyword.getText()))
                .map(expected -> at(nearest(keyword), "After '" + keyword.getText() + "' comes " + expected + "."));
    }

    private Optional<Problem> incomplete(ILeafNode last) {
        if ("{}]%".contains(last.getText())) {
            return Optional.empty();
        }
        for (EObject begun = last.getSemanticElement(); begun != null; begun = begun.eContainer()) {
            Optional<String> remedy = Expectations.toFinish(begun, last.getText());
            if (remedy.isPresent()) {
                return Optional.of(at(nearest(last), remedy.get()));
            }
            if (takesBlock(begun)) {
                ILeafNode brace = openBraces.peek();
                boolean opened = brace != null
                        && brace.getTotalOffset()
                                >= NodeModelUtils.getNode(begun).getTotalOffset();
                return opened ? Optional.empty() : Optional.of(unopened(last));
            }
        }
        return Optional.empty();
    }

    private Problem unopened(ILeafNode last) {
        ILeafNode token = nearest(last);
        List<String> near =
                token.equals(last) ? List.of() : Suggestions.near(token.getText(), List.of("after", "extends"));
        String remedy = "Add '{'. A name is one word, and several names take commas.";
        return near.contains(token.getText())
                ? at(token, "'" + token.getText() + "' cannot stand here. Remove it, or open the block with '{'.")
                : at(token, "A block has to begin after " + quoted(last) + ". " + Suggestions.offer(near, remedy))
                        .withData(near);
    }

    private Block block() {
        ILeafNode brace = openBraces.peek();
        return Optional.ofNullable(brace)
                .flatMap(open -> Statements.holding((Keyword) open.getGrammarElement()))
                .flatMap(Statement::body)
                .map(Statement.Body::block)
                .orElse(Block.FILE);
    }

    private Problem misplaced(ILeafNode token) {
        ILeafNode brace = openBraces.peek();
        Block block = block();
        String word = token.getText();
        if (word.equals("}")) {
            return at(
                    token,
                    brace == null
                            ? "This '}' closes nothing. Remove it."
                            : "The statement before this '}' is not complete. Complete it.");
        }
        if (Statements.firstWordsIn(block).contains(word)) {
            return at(
                    token,
                    quoted(token)
                            + " continues a statement that has not been begun, such as 'resource crew capacity 3' or 'above fine 5'. Begin it.");
        }
        if (brace != null
                && List.of("activity", "project", "mode").contains(word)
                && !(block == Block.PROJECT && word.equals("mode"))) {
            return at(
                    token,
                    quoted(token) + " cannot stand " + block.where() + ". Close the block from line "
                            + brace.getStartLine() + " with '}'.");
        }
        if (Statements.firstWordsIn(Block.RESOURCE).contains(word)) {
            return at(
                    token,
                    quoted(token) + " cannot stand " + block.where() + ". It belongs to a resource, as in: "
                            + Block.RESOURCE.example() + ".");
        }
        for (Block home : Block.values()) {
            if (Statements.firstWordsIn(home).contains(word)) {
                return at(
                        token,
                        quoted(token) + " cannot stand " + block.where() + ". It belongs " + home.where()
                                + "; move it, or check the braces.");
            }
        }
        List<String> near = Suggestions.near(word, Statements.firstWordsIn(block));
        String remedy = "Remove it, or write a statement such as: " + block.example() + ".";
        return at(
                        token,
                        quoted(token) + " begins no statement " + block.where() + ". "
                                + Suggestions.offer(near, remedy))
                .withData(near);
    }

    /** The offending token, unless it is on a later line: then the fault lies with the line that stopped short. */
    private ILeafNode nearest(ILeafNode last) {
        ILeafNode token = offending;
        return token != null && token.getStartLine() == last.getStartLine() ? token : last;
    }

    private Optional<ILeafNode> previous(int distance) {
        return distance <= before.size() ? Optional.of(before.get(before.size() - distance)) : Optional.empty();
    }

    private boolean startsLine(ILeafNode last) {
        return previous(2)
                .map(word -> word.getStartLine() < last.getStartLine())
                .orElse(true);
    }

    private Problem at(ILeafNode token, String message) {
        int length = token.getText().lines().findFirst().orElse("").length();
        return Problem.error(new Place(file, token.getTotalOffset(), length), IssueCodes.SYNTAX, message);
    }

    private static boolean takesBlock(EObject object) {
        return Statements.of(object)
                .flatMap(Statement::body)
                .filter(Statement.Body::required)
                .isPresent();
    }

    /** False for a keyword that serves as a name. */
    private static boolean isKeyword(ILeafNode leaf) {
        return leaf.getGrammarElement() instanceof Keyword keyword
                && Statements.holding(keyword).isPresent();
    }

    private static String quoted(ILeafNode token) {
        String text = token.getText().replaceAll("\\p{C}", "?");
        return "'" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text) + "'";
    }
}
