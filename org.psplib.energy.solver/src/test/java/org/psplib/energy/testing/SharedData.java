package org.psplib.energy.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** Public data sets, which live beside the project. */
public final class SharedData {
    private SharedData() {}

    /** A path such as {@code data/psplib/j30}. Where it is absent the calling test is skipped, and says so. */
    public static Path path(String relative) {
        Path path = Path.of(System.getProperty("psplib.shared", "../shared"))
                .resolve(relative)
                .normalize();
        Assumptions.assumeTrue(
                Files.exists(path), () -> "Skipped: the public data " + relative + " is not beside the project.");
        return path;
    }
}
