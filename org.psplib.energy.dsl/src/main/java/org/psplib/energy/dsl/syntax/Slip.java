package org.psplib.energy.dsl.syntax;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.util.ITextRegion;
import org.eclipse.xtext.util.TextRegion;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;

/**
 * One syntax error, and what the parser left out to get past it.
 *
 * @param lost the offsets of the text that was not read; empty where the slip could be mended
 */
record Slip(int offset, int length, String message, List<String> replacements, Optional<ITextRegion> lost) {
    static Slip of(Problem problem, Optional<Repair> repair) {
        return new Slip(
                problem.place().offset(),
                problem.place().length(),
                problem.message(),
                problem.data(),
                repair.filter(Repair::losesText).map(cut -> new TextRegion(cut.from(), cut.to() - cut.from())));
    }

    Problem in(EObject file) {
        return Problem.error(new Place(file, offset, length), IssueCodes.SYNTAX, message)
                .withData(replacements);
    }
}
