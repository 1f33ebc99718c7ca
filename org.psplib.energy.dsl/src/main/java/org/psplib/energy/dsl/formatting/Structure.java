package org.psplib.energy.dsl.formatting;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.psplib.energy.dsl.energy.ActivityDecl;
import org.psplib.energy.dsl.ide.Lines;
import org.psplib.energy.dsl.ide.Snapshot;
import org.psplib.energy.dsl.ide.Span;
import org.psplib.energy.dsl.ide.Token;
import org.psplib.energy.dsl.statements.Statement;
import org.psplib.energy.dsl.statements.Statements;

/** Where statements start, and which tokens must start a line. */
final class Structure {
    /** A block with more characters than this, spaces aside, does not stay on one line. */
    private static final int LONGEST_INLINE = 100;

    private final String text;
    private final Set<Integer> statements = new HashSet<>();
    private final Set<Integer> ownLine = new HashSet<>();
    /** The closing braces of the blocks that take several lines. */
    private final Set<Integer> tall = new HashSet<>();

    Structure(Snapshot snapshot, List<Token> tokens) {
        text = snapshot.text();
        Lines lines = new Lines(text);
        record Open(int line, int characters) {}
        Deque<Open> open = new ArrayDeque<>();
        int characters = 0;
        for (Token token : tokens) {
            int offset = token.span().offset();
            characters += token.text().length();
            if (token.text().equals("{")) {
                open.push(new Open(lines.lineOf(offset), characters));
            } else if (token.text().equals("}")) {
                Open block = open.pop();
                if (block.line() < lines.lineOf(offset) || characters - block.characters() > LONGEST_INLINE) {
                    tall.add(offset);
                }
            }
        }
        for (EObject declared : snapshot.content().eContents()) {
            statements.add(Span.of(declared).offset());
            ownLine.add(Span.of(declared).offset());
            visit(declared);
        }
    }

    boolean startsStatement(Token token) {
        return statements.contains(token.span().offset());
    }

    boolean needsOwnLine(Token token) {
        return ownLine.contains(token.span().offset());
    }

    private void visit(EObject object) {
        List<EObject> parts = object.eContents();
        if (isBlock(object)) {
            int close = Span.of(object).end() - 1;
            boolean broken = tall.contains(close) || parts.stream().anyMatch(ActivityDecl.class::isInstance);
            boolean afterNumber = false;
            for (EObject part : parts) {
                if (part.eContainingFeature().isMany()) {
                    int offset = Span.of(part).offset();
                    statements.add(offset);
                    if (broken && !(afterNumber && isNumber(part))) {
                        ownLine.add(offset);
                    }
                    afterNumber = isNumber(part);
                }
            }
            if (broken) {
                ownLine.add(close);
            }
        }
        parts.forEach(this::visit);
    }

    private boolean isBlock(EObject object) {
        return Statements.of(object).flatMap(Statement::body).isPresent()
                && text.charAt(Span.of(object).end() - 1) == '}';
    }

    private static boolean isNumber(EObject statement) {
        return Statements.of(statement).filter(Statement::sharesLine).isPresent();
    }
}
