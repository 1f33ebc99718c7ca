package org.psplib.energy.dsl.ide;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.Issue;
import org.psplib.energy.dsl.energy.OrdersFile;
import org.psplib.energy.dsl.energy.PerOption;
import org.psplib.energy.dsl.energy.Series;
import org.psplib.energy.dsl.energy.UnitOption;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.dsl.scoping.TableWords;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.Location;
import org.psplib.energy.tables.cells.Remedy;
import org.psplib.energy.tables.cells.TableOptions;

/**
 * The words after a table's name, typed outside any project to see how they read the table.
 *
 * @param unit of a load, or {@code per} and that of a price
 * @param topics what they say something about
 */
public record TypedWords(
        String text,
        Optional<String> sheet,
        List<String> columns,
        Optional<String> unit,
        TableOptions options,
        Set<Remedy.Topic> topics) {
    public static final TypedWords NONE =
            new TypedWords("", Optional.empty(), List.of(), Optional.empty(), TableOptions.NONE, Set.of());

    /** The origin stands for the file in a message about the words. */
    public static TypedWords read(String words, boolean ofOrders, String origin) throws InputException {
        if (words.isBlank()) {
            return NONE;
        }
        String statement = (ofOrders ? "orders" : "base load") + " file \"table\" " + words.strip();
        Snapshot snapshot = new Snapshot(Path.of("words.energy"), "project P {\n" + statement + "\n}", Workspace.NONE);
        Location location = Location.ofFile(origin);
        if (!snapshot.parses()) {
            throw new InputException(
                    location,
                    IssueCodes.SYNTAX,
                    snapshot.issues(CancelIndicator.NullImpl).stream()
                            .filter(Issue::isSyntaxError)
                            .findFirst()
                            .orElseGet(() ->
                                    snapshot.issues(CancelIndicator.NullImpl).get(0))
                            .getMessage());
        }
        List<? extends EObject> options = ofOrders
                ? EcoreUtil2.getAllContentsOfType(snapshot.content(), OrdersFile.class)
                        .get(0)
                        .getOptions()
                : EcoreUtil2.getAllContentsOfType(snapshot.content(), Series.class)
                        .get(0)
                        .getOptions();
        List<Problem> problems = TableWords.problemsOf(options);
        if (!problems.isEmpty()) {
            throw new InputException(
                    location, problems.get(0).code(), problems.get(0).message());
        }
        return new TypedWords(
                words.strip(),
                TableWords.sheetIn(options),
                TableWords.columnsIn(options),
                options.stream()
                        .flatMap(option -> option instanceof PerOption per
                                ? Stream.of("per " + per.getUnit())
                                : option instanceof UnitOption unit ? Stream.of(unit.getUnit()) : Stream.empty())
                        .findFirst(),
                TableWords.optionsIn(options),
                Arrays.stream(Remedy.Topic.values())
                        .filter(topic -> options.stream().anyMatch(option -> TableWords.concerns(option, topic)))
                        .collect(Collectors.toSet()));
    }
}
