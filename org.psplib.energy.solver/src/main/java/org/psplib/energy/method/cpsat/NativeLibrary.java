package org.psplib.energy.method.cpsat;

import com.google.ortools.Loader;
import com.google.ortools.util.Domain;
import java.util.Optional;
import org.psplib.energy.model.Internal;

/** Loads the native part of OR-Tools, once. */
@Internal
public final class NativeLibrary {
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

    private static final class Attempt {
        static final Optional<String> PROBLEM = load();

        private static Optional<String> load() {
            try {
                Loader.loadNativeLibraries();
                // The loader can fail without a word; a native call cannot.
                new Domain(0, 1).delete();
                return Optional.empty();
            } catch (LinkageError | RuntimeException e) {
                String cause =
                        String.valueOf(e.getMessage()).lines().findFirst().orElse("");
                return Optional.of("OR-Tools cannot be loaded on " + System.getProperty("os.name") + " "
                        + System.getProperty("os.arch") + " (" + cause + ").");
            } finally {
                tried = true;
            }
        }
    }
}
