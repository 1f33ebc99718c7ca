package org.psplib.energy.dsl.generator;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.xtext.generator.GeneratorDelegate;
import org.eclipse.xtext.generator.InMemoryFileSystemAccess;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.psplib.energy.dsl.EnergyFiles;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.Location;
import org.psplib.energy.formats.TextFiles;
import org.psplib.energy.formats.benchmark.BenchmarkFormat;
import org.psplib.energy.formats.jobs.Export;
import org.psplib.energy.model.Objective;

/**
 * Runs the language's generator on a validated source. It generates into memory, so that the caller can name the losses
 * first and then write each file whole or not at all.
 */
public final class Generation {
    private Generation() {}

    /** The PSPLIB-ENERGY file of each project, by file name. */
    public static Map<String, Export> ofAll(XtextResource source, CancelIndicator cancel) {
        return run(source, ExportContext.ofBuild(source, cancel));
    }

    /** One project of a file, solved for this objective. */
    public static Export ofProject(Path file, String name, Objective objective, BenchmarkFormat format)
            throws InputException {
        ExportContext context = new ExportContext(
                name::equals,
                project -> format.write(project.toBuilder().objective(objective).build()),
                format.extension(),
                CancelIndicator.NullImpl);
        return run(EnergyFiles.parse(file, TextFiles.read(file)), context).values().stream()
                .findFirst()
                .orElseThrow(() -> new InputException(
                        Location.ofFile(file.toString()),
                        "unreadable",
                        "Project " + name
                                + " cannot be read in full. Run validate on the file, and correct what it names."));
    }

    private static Map<String, Export> run(XtextResource source, ExportContext context) {
        InMemoryFileSystemAccess files = new InMemoryFileSystemAccess();
        source.getResourceServiceProvider().get(GeneratorDelegate.class).generate(source, files, context);
        Map<String, Export> generated = new LinkedHashMap<>();
        context.exports()
                .forEach((name, export) -> generated.put(
                        name, new Export(files.readTextFile(name).toString(), export.losses(), export.notes())));
        return generated;
    }
}
