package org.psplib.energy.formats.benchmark;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.psplib.energy.formats.jobs.Export;
import org.psplib.energy.formats.patterson.PattersonWriter;
import org.psplib.energy.formats.progen.ProgenWriter;
import org.psplib.energy.formats.psplib.PsplibWriter;
import org.psplib.energy.model.Project;

/** The benchmark formats that can be written. */
public enum BenchmarkFormat {
    MM("PSPLIB-ENERGY or PSPLIB multi-mode"),
    SM("PSPLIB single-mode"),
    RCP("Patterson"),
    SCH("ProGen/max");

    private final String description;

    BenchmarkFormat(String description) {
        this.description = description;
    }

    /** By the usual extension, without its dot and in any letter case. */
    public static Optional<BenchmarkFormat> ofExtension(String extension) {
        return Stream.of(values())
                .filter(format -> format.name().equalsIgnoreCase(extension))
                .findFirst();
    }

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String description() {
        return description;
    }

    public Export write(Project project) {
        return switch (this) {
            case MM -> PsplibWriter.multiMode(project);
            case SM -> PsplibWriter.singleMode(project);
            case RCP -> PattersonWriter.write(project);
            case SCH -> ProgenWriter.write(project);
        };
    }
}
