package org.psplib.energy.dsl.validation;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.psplib.energy.dsl.energy.ActivityDecl;
import org.psplib.energy.dsl.energy.Declaration;
import org.psplib.energy.dsl.energy.EnergyFile;
import org.psplib.energy.dsl.energy.Links;
import org.psplib.energy.dsl.energy.Predecessor;
import org.psplib.energy.dsl.energy.ValueList;
import org.psplib.energy.dsl.lowering.Lowering;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.dsl.syntax.References;

/** Text that parses, but probably not as its author meant. */
final class Misreadings {
    private static final Pattern COMMENT = Pattern.compile("//[^\\r\\n]*|/\\*.*?\\*/", Pattern.DOTALL);
    private static final Pattern TIGHT_COMMA = Pattern.compile("-?\\d++,\\d++");
    private static final Pattern LOOSE_COMMA = Pattern.compile(",\\h");

    private Misreadings() {}

    static void check(EnergyFile file, Consumer<Problem> problems) {
        for (Declaration declared : file.getDeclarations()) {
            for (EObject part : declared.eContents()) {
                if (part instanceof ActivityDecl activity) {
                    Lowering.predecessorsOf(activity).forEach(predecessor -> sharedLag(predecessor, problems));
                }
                EcoreUtil2.getAllContentsOfType(part, ValueList.class).forEach(list -> decimalCommas(list, problems));
            }
        }
    }

    /** "[0,12, 0,15]" would be four values. Spaces after some commas and not after most others give it away. */
    private static void decimalCommas(ValueList list, Consumer<Problem> problems) {
        Place place = Place.of(list);
        String text = COMMENT.matcher(place.text())
                .replaceAll(comment -> " ".repeat(comment.group().length()));
        long loose = LOOSE_COMMA.matcher(text).results().count();
        Matcher tight = TIGHT_COMMA.matcher(text);
        long pairs = tight.results().count();
        if (loose > 0 && tight.find(0)) {
            String message = "'" + tight.group()
                    + "' is read as two values. For one number write a decimal point; for two, put a space after the comma.";
            problems.accept(new Problem(
                    new Place(
                            list, place.offset() + tight.start(), tight.group().length()),
                    pairs > loose,
                    IssueCodes.DECIMAL_COMMA,
                    message,
                    List.of(tight.group().replace(',', '.'), tight.group().replace(",", ", "))));
        }
    }

    private static void sharedLag(Predecessor predecessor, Consumer<Problem> problems) {
        List<Predecessor> all = ((Links) predecessor.eContainer()).getPredecessors();
        if (predecessor.getMinLag() != null
                && all.size() > 1
                && all.get(all.size() - 1).equals(predecessor)
                && all.stream().filter(other -> other.getMinLag() != null).count() == 1) {
            problems.accept(Problem.warning(
                    Place.of(predecessor),
                    IssueCodes.AMBIGUOUS_LAG,
                    "This lag holds only after "
                            + References.nameIn(predecessor).orElse("")
                            + ". Give each activity its own lag, or this link its own 'starts after'."));
        }
    }
}
