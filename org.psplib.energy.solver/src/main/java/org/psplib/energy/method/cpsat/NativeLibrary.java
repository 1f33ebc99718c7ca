package org.psplib.energy.method.cpsat;

import com.google.ortools.Loader;
import com.google.ortools.util.Domain;
import com.sun.jna.Platform;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.psplib.energy.model.Internal;

/** Loads the native part of OR-Tools, once. */
@Internal
public final class NativeLibrary {
    private static final String ENTRY_LIBRARY = "jniortools";

    /** Windows does not look beside a library for those that it needs, so they are loaded first, lowest first. */
    static final List<String> WINDOWS_DEPENDENCIES = List.of(
            "zlib1", "bz2", "abseil_dll", "re2", "libutf8_validity", "libprotobuf", "highs", "libscip", "ortools");

    private static volatile boolean tried;

    private NativeLibrary() {}

    /** True where {@link #problem()} answers at once. */
    public static boolean wasTried() {
        return tried;
    }

    /** Why OR-Tools cannot be used here; empty where it can. The first call takes a moment. */
    public static Optional<String> problem() {
        return Attempt.PROBLEM;
    }

    /** Where the native files lie unpacked; empty where they are in no jar, or the cache cannot be written. */
    static Optional<Path> unpacked() {
        try {
            String folder = "ortools-" + Platform.RESOURCE_PREFIX;
            URL packed = Loader.class.getResource("/" + folder + "/" + System.mapLibraryName(ENTRY_LIBRARY));
            Path root = NativeCache.root(
                    System.getProperty("os.name"), System.getenv(), Path.of(System.getProperty("user.home")));
            // Java's home is "?" for a user without an account.
            if (packed != null && root.isAbsolute() && packed.openConnection() instanceof JarURLConnection connection) {
                connection.setUseCaches(false);
                try (JarFile jar = connection.getJarFile()) {
                    return Optional.of(NativeCache.unpack(jar, folder, root));
                }
            }
            return Optional.empty();
        } catch (IOException | LinkageError | RuntimeException e) {
            return Optional.empty();
        }
    }

    /** Loads OR-Tools into this process, or says why it cannot be. */
    static Optional<String> link(Optional<Path> folder) {
        try {
            if (!isInstalled() && folder.filter(NativeLibrary::loadsFrom).isEmpty()) {
                // OR-Tools' own way: a copy for this run, in the temporary folder.
                Loader.loadNativeLibraries();
            }
            // The loader can fail without a word; a native call cannot.
            new Domain(0, 1).delete();
            return Optional.empty();
        } catch (LinkageError | RuntimeException e) {
            String cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
            return Optional.of("OR-Tools cannot be loaded on " + System.getProperty("os.name") + " "
                    + System.getProperty("os.arch") + " (" + cause + ").");
        }
    }

    /** A build of the user's own, on {@code java.library.path}, comes first. */
    private static boolean isInstalled() {
        try {
            System.loadLibrary(ENTRY_LIBRARY);
            return true;
        } catch (UnsatisfiedLinkError e) {
            return false;
        }
    }

    private static boolean loadsFrom(Path folder) {
        try {
            Stream.concat(isWindows() ? WINDOWS_DEPENDENCIES.stream() : Stream.empty(), Stream.of(ENTRY_LIBRARY))
                    .forEach(name -> System.load(
                            folder.resolve(System.mapLibraryName(name)).toString()));
            return true;
        } catch (UnsatisfiedLinkError e) {
            return false;
        }
    }

    private static boolean isWindows() {
        return System.getProperty("os.name").startsWith("Windows");
    }

    private static final class Attempt {
        static final Optional<String> PROBLEM = load();

        private static Optional<String> load() {
            try {
                Optional<Path> folder = unpacked();
                return (isWindows() ? NativeProbe.problem(folder) : Optional.<String>empty()).or(() -> link(folder));
            } finally {
                tried = true;
            }
        }
    }
}
