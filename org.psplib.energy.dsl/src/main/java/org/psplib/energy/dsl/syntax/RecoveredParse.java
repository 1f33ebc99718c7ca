package org.psplib.energy.dsl.syntax;

import java.util.List;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ParseResult;

/** The tree of a text with syntax errors. */
final class RecoveredParse extends ParseResult {
    private final List<Slip> slips;
    private final boolean reachesEnd;

    /** @param reachesEnd false where the parser gave up at the last slip, so that the tree may hold broken statements */
    RecoveredParse(IParseResult last, List<Slip> slips, boolean reachesEnd) {
        super(last.getRootASTElement(), last.getRootNode(), true);
        this.slips = List.copyOf(slips);
        this.reachesEnd = reachesEnd;
    }

    List<Slip> slips() {
        return slips;
    }

    boolean reachesEnd() {
        return reachesEnd;
    }
}
