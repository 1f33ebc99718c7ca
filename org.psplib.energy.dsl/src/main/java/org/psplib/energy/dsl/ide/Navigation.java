package org.psplib.energy.dsl.ide;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.psplib.energy.dsl.energy.EnergyPackage;
import org.psplib.energy.dsl.energy.Import;
import org.psplib.energy.dsl.energy.OrdersFile;
import org.psplib.energy.dsl.energy.Series;
import org.psplib.energy.dsl.lowering.DataFiles;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.scoping.Imports;
import org.psplib.energy.dsl.scoping.TableOrders;
import org.psplib.energy.dsl.syntax.Spelling;
import org.psplib.energy.formats.InputException;

/** Go to declaration, find references and rename, across files. */
public final class Navigation {
    /** Text that leads to a place in some file. */
    public record Jump(Span from, Path file, Span to) {}

    /** The mentions of one thing in one file. */
    public record Usage(Snapshot snapshot, List<Mention> mentions) {}

    private Navigation() {}

    /** From a name to its declaration, or from a path to its file. */
    public static Optional<Jump> declaration(Snapshot snapshot, int caret) {
        Names names = new Names(snapshot);
        return names.at(caret)
                .flatMap(from -> names.declarationOf(from).map(to -> new Jump(from.span(), to.file(), to.span())))
                .or(() -> snapshot.objectAt(caret)
                        .flatMap(Navigation::toFile)
                        .filter(jump -> jump.from().touches(caret) && Files.isRegularFile(jump.file())));
    }

    private static Optional<Jump> toFile(EObject object) {
        Span top = new Span(0, 0);
        if (object instanceof Series series) {
            return DataFiles.pathOf(series)
                    .map(file -> new Jump(Span.of(Place.of(series, EnergyPackage.Literals.SERIES__FILE)), file, top));
        }
        if (object instanceof OrdersFile table) {
            return TableOrders.pathOf(table)
                    .map(file ->
                            new Jump(Span.of(Place.of(table, EnergyPackage.Literals.ORDERS_FILE__FILE)), file, top));
        }
        if (object instanceof Import statement && statement.getPath() != null) {
            return DataFiles.pathOf(Imports.resolve(statement.eResource(), statement.getPath()))
                    .map(file ->
                            new Jump(Span.of(Place.of(statement, EnergyPackage.Literals.IMPORT__PATH)), file, top));
        }
        return Optional.empty();
    }

    /** Declarations included; this file first. */
    public static List<Usage> references(Snapshot snapshot, int caret) {
        Names names = new Names(snapshot);
        Optional<Mention> mention = names.at(caret);
        Optional<Names.Identity> identity = mention.flatMap(names::identityOf);
        if (identity.isEmpty()) {
            return List.of();
        }
        Mention like = mention.orElseThrow();
        return usages(related(snapshot, identity.get().file(), List.of(like.name())), like, identity.get());
    }

    private static List<Usage> usages(List<Snapshot> related, Mention like, Names.Identity identity) {
        Map<Path, Snapshot> files = new LinkedHashMap<>();
        Map<Path, Map<Integer, Mention>> found = new LinkedHashMap<>();
        for (Snapshot file : related) {
            files.put(file.file(), file);
            Stream.concat(
                            new Names(file).mentionsOf(like, identity).stream(),
                            IndirectMentions.inRoutings(file, like, identity).stream())
                    .forEach(mention -> found.computeIfAbsent(mention.file(), path -> new TreeMap<>())
                            .put(mention.span().offset(), mention));
        }
        Workspace workspace = related.get(0).workspace();
        List<Usage> usages = new ArrayList<>();
        found.forEach((path, mentions) -> Optional.ofNullable(files.get(path))
                .or(() -> readable(workspace, path).map(text -> new Snapshot(path, text, workspace)))
                .ifPresent(file -> usages.add(new Usage(file, List.copyOf(mentions.values())))));
        return usages;
    }

    /** The name at the caret, if it can be renamed. */
    public static Mention renamable(Snapshot snapshot, int caret) throws Refusal {
        requireSyntax(snapshot);
        Names names = new Names(snapshot);
        Mention mention = names.at(caret)
                .orElseThrow(() -> new Refusal("There is no name here. Put the caret on the name to change."));
        if (names.identityOf(mention).isEmpty()) {
            throw new Refusal("No " + mention.kind().label() + " is declared as '" + mention.name()
                    + "'. Rename it at its declaration.");
        }
        return mention;
    }

    /** The edits in each file. A name that is not plain gets backticks. */
    public static Map<Snapshot, List<Edit>> rename(Snapshot snapshot, int caret, String typed) throws Refusal {
        Mention old = renamable(snapshot, caret);
        String name = Spelling.nameOf(typed.strip());
        if (name.isBlank()) {
            throw new Refusal("The new name is empty. Type one.");
        }
        Names.Identity identity = new Names(snapshot).identityOf(old).orElseThrow();
        Mention declared = new Names(snapshot).declarationOf(old).orElse(old);
        List<Snapshot> related = related(snapshot, identity.file(), List.of(old.name(), name));
        List<Usage> usages = usages(related, old, identity);
        Predicate<Mention> isRenamed = mention -> usages.stream()
                .flatMap(usage -> usage.mentions().stream())
                .anyMatch(renamed ->
                        renamed.span().equals(mention.span()) && renamed.file().equals(mention.file()));
        for (Snapshot file : related) {
            requireSyntax(file);
            IndirectMentions.requireNoCell(file, declared);
            IndirectMentions.requireOneMeaning(file, old, identity, isRenamed);
            if (!name.equals(old.name()) && isTaken(file, old, identity, name)) {
                throw new Refusal(file.file().getFileName() + " already has the "
                        + declared.kind().label() + " '" + name + "'. Choose another name.");
            }
        }
        Map<Snapshot, List<Edit>> edits = new LinkedHashMap<>();
        for (Usage usage : usages) {
            requireSyntax(usage.snapshot());
            List<Edit> inFile = new ArrayList<>();
            usage.mentions().forEach(mention -> inFile.add(new Edit(mention.span(), Spelling.name(name))));
            inFile.addAll(modesNamedAfter(usage.snapshot(), old, identity, name));
            edits.put(usage.snapshot(), inFile);
        }
        return edits;
    }

    /** The second test finds a scenario whose own declaration would silently replace the renamed one. */
    private static boolean isTaken(Snapshot file, Mention old, Names.Identity identity, String name) {
        Names names = new Names(file);
        boolean inTable = (old.kind() == Kind.ORDER || old.kind() == Kind.ACTIVITY)
                && file.scenarios().stream()
                        .anyMatch(scenario -> scenario.orders().containsKey(name)
                                && scenario.orders().containsKey(old.name()));
        return inTable
                || names.mentionsOf(old, identity).stream()
                        .anyMatch(mention ->
                                names.identityOf(mention.renamed(name)).isPresent())
                || names.spelt(old.kind(), name)
                        .anyMatch(other -> other.declares()
                                && other.kind() != Kind.FAMILY
                                && names.identityOf(other.renamed(old.name())).equals(Optional.of(identity)));
    }

    /** A machine gives its name to the mode that runs on it, which {@code fixed in mode} may use. */
    private static List<Edit> modesNamedAfter(Snapshot file, Mention old, Names.Identity identity, String name) {
        Names names = new Names(file);
        return names.spelt(Kind.MODE, old.name())
                .filter(mode ->
                        old.kind() == Kind.RESOURCE && names.declarationOf(mode).isEmpty())
                .filter(mode -> file.scenarioAround(mode.owner())
                        .map(scenario -> scenario.resources().get(old.name()))
                        .flatMap(machine -> Mention.in(machine).stream().findFirst())
                        .flatMap(names::identityOf)
                        .equals(Optional.of(identity)))
                .map(mode -> new Edit(mode.span(), Spelling.name(name)))
                .toList();
    }

    private static void requireSyntax(Snapshot file) throws Refusal {
        if (!file.parses()) {
            throw new Refusal(
                    file.file().getFileName() + " has a syntax error, so a mention could be missed. Correct it first.");
        }
    }

    /** The files that see the declaring one and may hold one of the names. */
    private static List<Snapshot> related(Snapshot snapshot, Path declaring, List<String> names) {
        Set<Path> paths = new LinkedHashSet<>(snapshot.dependencies());
        paths.removeIf(path -> !path.toString().endsWith(".energy"));
        paths.addAll(snapshot.workspace().files());
        paths.remove(snapshot.file());
        // Other names can be spelt in several ways, so they cannot be looked for as text. Nor can those that an
        // order reaches through its routing or table.
        boolean plain = names.stream().allMatch(name -> name.matches("\\w+"));
        List<Snapshot> related = new ArrayList<>(List.of(snapshot));
        for (Path path : paths) {
            readable(snapshot.workspace(), path)
                    .filter(text -> path.equals(declaring) || text.contains("import"))
                    .filter(text ->
                            !plain || text.contains("order") || names.stream().anyMatch(text::contains))
                    .map(text -> new Snapshot(path, text, snapshot.workspace()))
                    .filter(file ->
                            path.equals(declaring) || file.dependencies().contains(declaring))
                    .ifPresent(related::add);
        }
        return related;
    }

    private static Optional<String> readable(Workspace workspace, Path file) {
        try {
            return Optional.of(workspace.textOf(file));
        } catch (InputException e) {
            // A file that is missing or is no text names nothing.
            return Optional.empty();
        }
    }
}
