package org.psplib.energy.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.psplib.energy.analysis.Finding;
import org.psplib.energy.analysis.ProjectRules;
import org.psplib.energy.dsl.EnergyFiles;
import org.psplib.energy.formats.Diagnostic;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.LoadedProject;
import org.psplib.energy.formats.Location;
import org.psplib.energy.formats.TextFiles;
import org.psplib.energy.formats.benchmark.BenchmarkFiles;
import org.psplib.energy.solve.RefusalException;

/** Opens a project file of any format. The language is touched only for its own files, so Xtext loads only for them. */
final class ProjectFiles {
    private static final int MOST_FINDINGS = 100;

    private ProjectFiles() {}

    static boolean isEnergy(Path file, String text) {
        return !BenchmarkFiles.recognizes(text)
                && (BenchmarkFiles.extensionOf(file).equals("energy")
                        || (text.contains("project")
                                && text.contains("{")
                                && !text.stripLeading().startsWith("{")));
    }

    /**
     * A well-formed project. Errors that show it to have no schedule do not stop it: they are among its warnings, for
     * the caller to judge.
     */
    static LoadedProject load(Path file, Optional<String> name, Optional<String> energyColumn) throws InputException {
        String text = TextFiles.read(file);
        if (isEnergy(file, text)) {
            if (energyColumn.isPresent()) {
                throw RefusalException.ofOptions(
                        "--energy-column is for benchmark files; " + file + " states its energy itself.");
            }
            return loadEnergy(file, text, name);
        }
        LoadedProject loaded = BenchmarkFiles.parse(file, text, energyColumn);
        if (name.isPresent() && !name.get().equals(loaded.project().name())) {
            throw new InputException(
                    Location.ofFile(file.toString()),
                    "choose-project",
                    "The file holds only project " + loaded.project().name() + ". Leave out --project.");
        }
        // Published sets are full of modes that can never run, so only validate mentions them.
        List<Diagnostic> errors = diagnostics(
                loaded,
                ProjectRules.check(loaded.project()).stream()
                        .filter(Finding::isError)
                        .map(Finding::asPublished)
                        .toList());
        if (!errors.isEmpty() && !Failures.provesInfeasible(errors)) {
            throw new InputException(errors);
        }
        return new LoadedProject(
                loaded.project(),
                loaded.sources(),
                Stream.concat(loaded.warnings().stream(), errors.stream()).toList());
    }

    private static LoadedProject loadEnergy(Path file, String text, Optional<String> name) throws InputException {
        try {
            return EnergyFiles.load(file, name);
        } catch (InputException e) {
            if (!Failures.provesInfeasible(e.diagnostics())) {
                throw e;
            }
            LoadedProject read = EnergyFiles.sketch(file, text).stream()
                    .filter(one -> name.map(one.project().name()::equals).orElse(true))
                    .findFirst()
                    .orElseThrow(() -> e);
            return new LoadedProject(read.project(), read.sources(), e.diagnostics());
        }
    }

    static List<Diagnostic> validate(Path file, Optional<String> energyColumn) {
        try {
            String text = TextFiles.read(file);
            if (isEnergy(file, text)) {
                return EnergyFiles.validate(file);
            }
            LoadedProject loaded = BenchmarkFiles.parse(file, text, energyColumn);
            return Stream.concat(
                            loaded.warnings().stream(),
                            diagnostics(loaded, ProjectRules.check(loaded.project())).stream())
                    .toList();
        } catch (InputException e) {
            return e.diagnostics();
        }
    }

    /** The file, with what it imports and the tables that it reads. */
    static Set<Path> withDependencies(Path file) throws InputException {
        Set<Path> files = new HashSet<>(Set.of(file));
        String text = Files.isRegularFile(file) ? TextFiles.read(file) : "";
        if (isEnergy(file, text) && (text.contains("import") || text.contains("file"))) {
            files.addAll(Dependencies.of(file, text));
        }
        return files;
    }

    private static List<Diagnostic> diagnostics(LoadedProject loaded, List<Finding> findings) {
        return findings.stream()
                .sorted(Comparator.comparing(finding -> !finding.isError()))
                .limit(MOST_FINDINGS)
                .map(finding -> new Diagnostic(
                        loaded.sources().locate(finding.part()),
                        finding.isError() ? Diagnostic.Severity.ERROR : Diagnostic.Severity.WARNING,
                        finding.code(),
                        finding.message()))
                .toList();
    }

    /** Apart, because verifying this call loads classes of EMF. */
    private static final class Dependencies {
        static Set<Path> of(Path file, String text) throws InputException {
            return EnergyFiles.dependencies(EnergyFiles.parse(file, text));
        }
    }
}
