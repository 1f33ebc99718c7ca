package org.psplib.energy.dsl.syntax;

import org.antlr.runtime.CommonToken;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.psplib.energy.dsl.problems.IssueCodes;

/** Notes where the parser stopped, which is often not where it hangs its message. {@link SyntaxErrors} words it. */
public class SyntaxErrorMarker extends SyntaxErrorMessageProvider {
    @Override
    public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
        RecognitionException cause = context.getRecognitionException();
        String[] offset = {};
        if (cause != null && cause.token instanceof CommonToken token) {
            offset = new String[] {
                Integer.toString(token.getType() == Token.EOF ? Integer.MAX_VALUE : token.getStartIndex())
            };
        }
        return new SyntaxErrorMessage("This text cannot be read.", IssueCodes.SYNTAX, offset);
    }

    /** The offset of the token at which the first error arose; past the text for its end. */
    static int firstOffsetIn(IParseResult parsed) {
        int offset = Integer.MAX_VALUE;
        for (INode error : parsed.getSyntaxErrors()) {
            offset = Math.min(offset, offsetOf(error));
        }
        return offset;
    }

    private static int offsetOf(INode error) {
        String[] data = error.getSyntaxErrorMessage().getIssueData();
        return data == null || data.length == 0 ? error.getTotalOffset() : Integer.parseInt(data[0]);
    }
}
