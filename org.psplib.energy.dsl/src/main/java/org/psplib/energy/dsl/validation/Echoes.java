package org.psplib.energy.dsl.validation;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.EcoreUtil2;
import org.psplib.energy.dsl.energy.ActivityDecl;
import org.psplib.energy.dsl.energy.Declaration;
import org.psplib.energy.dsl.energy.ProjectStatement;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.dsl.scoping.Declarations;
import org.psplib.energy.dsl.syntax.Slips;
import org.psplib.energy.dsl.syntax.Spelling;

/** Problems that may be no more than the result of text that the parser left out. They are not shown. */
final class Echoes {
    private static final Set<String> ABSENT_FROM_BLOCK = Set.of(
            IssueCodes.MISSING_DURATION,
            IssueCodes.MISSING_CAPACITY,
            IssueCodes.EMPTY_ROUTING,
            IssueCodes.SERIES_ENDS_EARLY,
            IssueCodes.BAD_PROFILE,
            IssueCodes.NOT_SINGLE);
    private static final Set<String> UNKNOWN =
            Set.of(IssueCodes.UNKNOWN_NAME, IssueCodes.UNKNOWN_RESOURCE, IssueCodes.UNKNOWN_SKILL);

    /** For each code, the words of the statements whose loss causes it. */
    private static final Map<String, List<String>> CAUSED_BY = Map.of(
            IssueCodes.MISSING_SLOT, List.of("slot", "extends"),
            IssueCodes.MISSING_START, List.of("start", "extends"),
            IssueCodes.MISSING_ZONE, List.of("in"),
            IssueCodes.MISSING_HORIZON, List.of("horizon", "extends"),
            IssueCodes.IMPLIED_HORIZON, List.of("horizon", "extends"),
            IssueCodes.WRONG_UNIT, List.of("currency", "extends"),
            IssueCodes.MACHINE_LACKS_SKILL, List.of("skills"),
            IssueCodes.UNKNOWN_SKILL, List.of("skills", "extends", "import"),
            IssueCodes.UNKNOWN_NAME, List.of("extends", "import", "order", "orders"),
            IssueCodes.UNKNOWN_RESOURCE, List.of("extends", "import"));

    private final Declarations declarations;
    private final List<Slips> slips;

    Echoes(Resource file, Declarations declarations) {
        this.declarations = declarations;
        slips = Stream.concat(Stream.of(file), declarations.importsOf(file).files().keySet().stream())
                .map(declarations::slipsIn)
                .filter(found -> !found.problems().isEmpty())
                .toList();
    }

    boolean contains(Problem problem) {
        String code = problem.code();
        if (slips.isEmpty() || code.equals(IssueCodes.SYNTAX) || code.equals(IssueCodes.CYCLE)) {
            return false;
        }
        Place place = problem.place();
        EObject block = EcoreUtil2.getContainerOfType(place.object(), ActivityDecl.class);
        return !slips.stream().allMatch(Slips::reachesEnd)
                || declarations.slipsIn(place.resource()).adjoin(place)
                || (ABSENT_FROM_BLOCK.contains(code)
                        && declarations.isDamaged(block == null ? statementAround(place.object()) : block))
                || (UNKNOWN.contains(code)
                        && Stream.of(place.text().split("\\.", -1))
                                .map(Spelling::nameOf)
                                .anyMatch(this::isLost))
                || CAUSED_BY.getOrDefault(code, List.of()).stream().anyMatch(this::isLost);
    }

    private boolean isLost(String word) {
        return slips.stream().anyMatch(found -> found.lostWord(word));
    }

    private static EObject statementAround(EObject object) {
        EObject statement = EcoreUtil2.getContainerOfType(object, ProjectStatement.class);
        return statement == null
                ? Objects.requireNonNullElse(EcoreUtil2.getContainerOfType(object, Declaration.class), object)
                : statement;
    }
}
