package org.psplib.energy.cli.server;

import com.google.common.base.Suppliers;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.xtext.service.OperationCanceledError;
import org.eclipse.xtext.util.CancelIndicator;
import org.psplib.energy.dsl.ide.Snapshot;
import org.psplib.energy.dsl.ide.Workspace;
import org.psplib.energy.formats.InputException;

/** The texts that the client has open, and the folders around them. */
final class OpenFiles implements Workspace {
    /** One version of an open text. It is parsed once, when first needed. */
    record Text(String uri, int version, String content, Supplier<Snapshot> snapshot) {}

    /** This machine is no host, or localhost. Any other is a Windows share. */
    private static final Pattern FILE_URI =
            Pattern.compile("(?is)file:(?://localhost|//|(?<host>//[^/]+)|(?!//))(?<path>/.*)");

    private static final Pattern UNESCAPED = Pattern.compile("[^A-Za-z0-9/:._~%-]+|%(?!\\p{XDigit}{2})");

    @SuppressWarnings("ThreadLocalUsage") // Each connection has its own requests.
    private final ThreadLocal<CancelIndicator> request = ThreadLocal.withInitial(() -> CancelIndicator.NullImpl);

    private final Map<Path, Text> open = new ConcurrentHashMap<>();
    private final List<Path> roots = new CopyOnWriteArrayList<>();

    /** A text that is no file, such as a new and unsaved one, gets a stand-in. */
    static Path pathOf(String uri) {
        Matcher file = FILE_URI.matcher(uri);
        try {
            return file.matches()
                    ? Path.of(new URI("file:" + Objects.requireNonNullElse(file.group("host"), "")
                                    + escaped(file.group("path"))))
                            .normalize()
                    : standIn(uri);
        } catch (URISyntaxException | IllegalArgumentException e) {
            return standIn(uri);
        }
    }

    /** Editors differ in what they escape: many leave brackets, spaces or letters beyond ASCII as they are. */
    private static String escaped(String path) {
        return UNESCAPED
                .matcher(path)
                .replaceAll(signs ->
                        HexFormat.of().withPrefix("%").formatHex(signs.group().getBytes(StandardCharsets.UTF_8)));
    }

    /** Does the work of a request. It ends with a CancellationException soon after the client has cancelled it. */
    <T> T serving(CancelIndicator cancel, Supplier<T> work) {
        request.set(cancel);
        try {
            return work.get();
        } catch (OperationCanceledError e) {
            throw new CancellationException();
        } finally {
            request.remove();
        }
    }

    /** That of the request which this thread is serving. */
    @Override
    public CancelIndicator cancellation() {
        return request.get();
    }

    private void checkCancelled() {
        if (cancellation().isCanceled()) {
            throw new CancellationException();
        }
    }

    /** References and rename read file after file, so this is where they can stop. */
    @Override
    public String textOf(Path file) throws InputException {
        checkCancelled();
        return Workspace.super.textOf(file);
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

    private void collect(Path folder, int depth, Set<Path> found) {
        checkCancelled();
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
