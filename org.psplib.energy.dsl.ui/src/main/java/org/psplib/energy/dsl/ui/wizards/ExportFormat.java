package org.psplib.energy.dsl.ui.wizards;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.psplib.energy.formats.benchmark.BenchmarkFormat;
import org.psplib.energy.formats.jobs.Export;
import org.psplib.energy.method.linear.LpFiles;
import org.psplib.energy.model.Project;

/** A choice of the export wizard. */
record ExportFormat(String extension, String description, Function<Project, Export> writer) {
    static List<ExportFormat> all() {
        List<ExportFormat> formats = new ArrayList<>();
        for (BenchmarkFormat format : BenchmarkFormat.values()) {
            formats.add(new ExportFormat(format.extension(), format.description(), format::write));
        }
        formats.add(new ExportFormat(
                "lp",
                "Linear model in CPLEX's format",
                project -> Export.statingHorizon(LpFiles.lp(project), project)));
        formats.add(new ExportFormat(
                "mps", "Linear model in free MPS", project -> Export.statingHorizon(LpFiles.mps(project), project)));
        return formats;
    }

    String label() {
        return description + " (." + extension + ")";
    }
}
