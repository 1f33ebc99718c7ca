package org.psplib.energy.dsl.ui.workbench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.equinox.app.IApplicationContext;

/**
 * Tells {@code psplib-energy ide} which workspace to restart on. Eclipse leaves the arguments in a property for its
 * native launcher, which that command takes the place of.
 */
final class RestartRequest {
    private static final String FILE_PROPERTY = "psplib.restartArguments";

    private RestartRequest() {}

    static void passOnAtExit() {
        String file = System.getProperty(FILE_PROPERTY);
        if (file != null) {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> write(Path.of(file))));
        }
    }

    /** The plug-in has stopped by now, so this uses the JDK alone. */
    private static void write(Path file) {
        try {
            Files.writeString(file, System.getProperty(IApplicationContext.EXIT_DATA_PROPERTY, ""));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
