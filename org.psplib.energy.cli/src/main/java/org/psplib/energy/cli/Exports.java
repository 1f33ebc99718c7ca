package org.psplib.energy.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.benchmark.BenchmarkFiles;
import org.psplib.energy.formats.psplib.PsplibWriter;

/** Tells the workbench's own exports from files that people wrote. */
final class Exports {
    private Exports() {}

    /** True for an LP or MPS file that begins with our heading. */
    static boolean isLinearModel(String text) {
        return text.startsWith("The time-indexed model of ", 2);
    }

    /** True for a PSPLIB file with one of our closing sections that is, byte for byte, what we would write of it. */
    static boolean isUntouched(String text) {
        try {
            return (text.contains("\nENERGY:\n")
                            || text.contains("\nDETAILS:\n")
                            || text.contains("not the whole problem"))
                    && PsplibWriter.wrote(
                            text,
                            BenchmarkFiles.parse(Path.of("old"), text, Optional.empty())
                                    .project());
        } catch (InputException e) {
            return false;
        }
    }
}
