package org.psplib.energy.dsl.scoping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.psplib.energy.dsl.energy.Declaration;
import org.psplib.energy.dsl.energy.EnergyFactory;
import org.psplib.energy.dsl.energy.EnergyFile;
import org.psplib.energy.dsl.energy.EnergyPackage;
import org.psplib.energy.dsl.energy.Import;
import org.psplib.energy.dsl.problems.IssueCodes;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;
import org.psplib.energy.dsl.syntax.EnergyResource;
import org.psplib.energy.model.Limits;

/**
 * The files that one file imports, directly or through others, and the declarations that it therefore sees. Files come
 * from the resource set, so an editor can put unsaved text there first.
 */
public final class Imports {
    private static final int MOST_FILES = 1_000;

    /** Each imported file, with the statement of the first file that leads to it. */
    private final Map<Resource, Import> files = new LinkedHashMap<>();

    private final Set<URI> wanted = new LinkedHashSet<>();
    private final List<Problem> problems = new ArrayList<>();
    private final Map<EClass, Map<String, Declaration>> visible = new HashMap<>();

    private Imports(Resource resource) {
        List<Resource> trail = new ArrayList<>(List.of(resource));
        for (Import statement : contentOf(resource).getImports()) {
            follow(statement, statement, trail);
        }
        declare(resource);
        files.keySet().forEach(this::declare);
    }

    public static Imports of(Resource resource) {
        return new Imports(resource);
    }

    /** The root of a file's syntax tree; an empty one where nothing was read. */
    public static EnergyFile contentOf(Resource resource) {
        return !resource.getContents().isEmpty() && resource.getContents().get(0) instanceof EnergyFile file
                ? file
                : EnergyFactory.eINSTANCE.createEnergyFile();
    }

    /** A path as the user wrote it, taken from the folder of the file that holds it. */
    public static URI resolve(Resource holder, String path) {
        URI target = URI.createFileURI(path.replace('\\', '/'));
        URI base = holder.getURI();
        return base != null && base.isHierarchical() && !base.isRelative() ? target.resolve(base) : target;
    }

    public Map<Resource, Import> files() {
        return Collections.unmodifiableMap(files);
    }

    /** Every file that is asked for, whether it could be read or not. A change to one concerns the importing file. */
    public Set<URI> uris() {
        return Collections.unmodifiableSet(wanted);
    }

    public List<Problem> problems() {
        return List.copyOf(problems);
    }

    /** The declarations of one kind by name. Of two with one name, the first counts. */
    public Map<String, Declaration> visible(EClass kind) {
        return Collections.unmodifiableMap(visible.getOrDefault(kind, Map.of()));
    }

    private void declare(Resource resource) {
        for (Declaration declaration : contentOf(resource).getDeclarations()) {
            if (declaration.getName() != null) {
                visible.computeIfAbsent(declaration.eClass(), kind -> new LinkedHashMap<>())
                        .putIfAbsent(declaration.getName(), declaration);
            }
        }
    }

    private void follow(Import statement, Import first, List<Resource> trail) {
        if (statement.getPath() == null || statement.eResource().getResourceSet() == null) {
            return;
        }
        if (trail.size() > Limits.IMPORT_DEPTH || files.size() >= MOST_FILES) {
            report(
                    first,
                    first,
                    IssueCodes.TOO_LARGE,
                    "Imports go past the limit of " + Limits.IMPORT_DEPTH + " levels or " + MOST_FILES
                            + " files. Merge some of the files.");
            return;
        }
        load(statement, first).ifPresent(file -> {
            if (trail.contains(file)) {
                String path = Stream.concat(trail.stream().skip(trail.indexOf(file)), Stream.of(file))
                        .map(member -> URI.decode(member.getURI().lastSegment()))
                        .collect(Collectors.joining(" → "));
                report(
                        first,
                        first,
                        IssueCodes.IMPORT_CYCLE,
                        "These files import each other: " + path + ". Remove one of the imports.");
            } else if (files.putIfAbsent(file, first) == null) {
                trail.add(file);
                contentOf(file).getImports().forEach(next -> follow(next, first, trail));
                trail.remove(trail.size() - 1);
            }
        });
    }

    private Optional<Resource> load(Import statement, Import first) {
        String path = statement.getPath();
        if (!path.endsWith(".energy")) {
            report(
                    statement,
                    first,
                    IssueCodes.UNREADABLE_IMPORT,
                    "\"" + path
                            + "\" does not end in .energy. Import a .energy file; prices are read with: price file \"prices.csv\".");
            return Optional.empty();
        }
        ResourceSet set = statement.eResource().getResourceSet();
        URI uri = null;
        try {
            uri = resolve(statement.eResource(), path);
            wanted.add(uri);
            return Optional.of(set.getResource(uri, true));
        } catch (RuntimeException e) {
            // EMF keeps the empty resource of a failed load, which would pass for the file next time.
            if (uri != null) {
                set.getResources().remove(set.getResource(uri, false));
            }
            String cause = e.getCause() instanceof EnergyResource.Refused refused
                    ? refused.getMessage()
                    : "There is no such file, or it cannot be read. The path counts from this file's folder; correct it.";
            report(statement, first, IssueCodes.UNREADABLE_IMPORT, "\"" + path + "\" cannot be imported. " + cause);
            return Optional.empty();
        }
    }

    private void report(Import statement, Import first, String code, String message) {
        Problem problem = Problem.error(Place.of(statement, EnergyPackage.Literals.IMPORT__PATH), code, message);
        problems.add(
                statement.equals(first)
                        ? problem
                        : problem.seenFrom(Place.of(first, EnergyPackage.Literals.IMPORT__PATH), code));
    }
}
