package org.psplib.energy.dsl.generator;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.generator.GeneratorContext;
import org.eclipse.xtext.util.CancelIndicator;
import org.psplib.energy.formats.benchmark.BenchmarkFormat;
import org.psplib.energy.formats.jobs.Export;
import org.psplib.energy.model.Project;

/** Tells one run of the {@link EnergyGenerator} what to write, and collects what it says about each file. */
final class ExportContext extends GeneratorContext {
    private final Predicate<String> wanted;
    private final Function<Project, Export> writer;
    private final String extension;
    private final Map<String, Export> exports = new LinkedHashMap<>();

    /** @param wanted chooses projects by name */
    ExportContext(
            Predicate<String> wanted, Function<Project, Export> writer, String extension, CancelIndicator cancel) {
        this.wanted = wanted;
        this.writer = writer;
        this.extension = extension;
        setCancelIndicator(cancel);
    }

    /** What a build asks for: every project of the source as a stamped PSPLIB-ENERGY file. */
    static ExportContext ofBuild(Resource source, CancelIndicator cancel) {
        String sourceName = URI.decode(source.getURI().lastSegment());
        return new ExportContext(
                name -> true,
                project -> ExportStamp.write(project, sourceName),
                BenchmarkFormat.MM.extension(),
                cancel);
    }

    boolean wants(String project) {
        return wanted.test(project);
    }

    String fileName(String stem) {
        return stem + "." + extension;
    }

    String write(Project project, String fileName) {
        Export export = writer.apply(project);
        exports.put(fileName, export);
        return export.text();
    }

    /** By file name, in the order of the projects. */
    Map<String, Export> exports() {
        return exports;
    }
}
