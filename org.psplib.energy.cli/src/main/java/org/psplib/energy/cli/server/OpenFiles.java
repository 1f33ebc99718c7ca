package org.psplib.energy.cli.server;

import com.google.common.base.Suppliers;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.psplib.energy.dsl.ide.Snapshot;
import org.psplib.energy.dsl.ide.Workspace;

/** The texts that the client has open, and the folders around them. */
final class OpenFiles implements Workspace {
    /** One version of an open text. It is parsed once, when first needed. */
    record Text(String uri, int version, String content, Supplier<Snapshot> snapshot) {}

    private final Map<Path, Text> open = new ConcurrentHashMap<>();
    private final List<Path> roots = new CopyOnWriteArrayList<>();

    /** A text that is no file, such as a new and unsaved one, gets a stand-in. */
    static Path pathOf(String uri) {
        try {
            if (uri.startsWith("file:")) {
                return Path.of(new URI(new URI(uri.replace(" ", "%20")).toASCIIString()))
                        .normalize();
            }
        } catch (URISyntaxException | IllegalArgumentException e) {
            return standIn(uri);
        }
        return standIn(uri);
    }

    private static Path standIn(String uri) {
        return Path.of(uri.replaceAll("\\W", "_") + ".energy").toAbsolutePath();
    }

    /** Spelt as the client spells it, where it has. */
    String uriOf(Path file) {
        return at(file).map(Text::uri).orElseGet(() -> file.toUri().toString());
    }

    void addRoot(String uri) {
        roots.add(pathOf(uri));
    }

    void put(String uri, int version, String content) {
        open.put(
                pathOf(uri),
                new Text(uri, version, content, Suppliers.memoize(() -> new Snapshot(pathOf(uri), content, this))));
    }

    void close(String uri) {
        open.remove(pathOf(uri));
    }

    Optional<Text> at(Path file) {
        return Optional.ofNullable(open.get(file));
    }

    Set<Path> paths() {
        return Set.copyOf(open.keySet());
    }

    @Override
    public Optional<String> openText(Path file) {
        return at(file).map(Text::content);
    }

    /** A client that names no folder gets the neighbours of its open files. */
    @Override
    public Collection<Path> files() {
        Set<Path> found = new LinkedHashSet<>(open.keySet());
        if (roots.isEmpty()) {
            paths().forEach(file -> collect(file.resolveSibling(""), 1, found));
        }
        roots.forEach(root -> collect(root, Integer.MAX_VALUE, found));
        return found;
    }

    private static void collect(Path folder, int depth, Set<Path> found) {
        // Null for a folder that cannot be read.
        String[] names = folder.toFile().list();
        for (String name : names == null ? new String[0] : names) {
            Path path = folder.resolve(name);
            if (name.endsWith(".energy") && Files.isRegularFile(path)) {
                found.add(path);
            } else if (depth > 1 && !name.startsWith(".") && !Files.isSymbolicLink(path)) {
                collect(path, depth - 1, found);
            }
        }
    }
}
