package org.psplib.energy.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.LoadedProject;
import org.psplib.energy.formats.Location;
import org.psplib.energy.formats.benchmark.BenchmarkFiles;
import org.psplib.energy.formats.benchmark.BenchmarkFormat;
import org.psplib.energy.formats.benchmark.EnergyExtension;
import org.psplib.energy.formats.jobs.Export;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Makes the PSPLIB-ENERGY library. */
@Command(name = "extend", description = "Make PSPLIB-ENERGY .mm files from single-mode files or folders.")
final class ExtendCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(
            arity = "1..*",
            paramLabel = "PATH",
            description = "Single-mode files, or folders of them. Sub-folders are repeated under DIR.")
    List<Path> paths = new ArrayList<>();

    @Option(names = "--out", required = true, paramLabel = "DIR", order = 1, description = "The folder to write to.")
    Path folder = Path.of("");

    @Option(names = "--seed", paramLabel = "N", order = 2, description = "The seed of the energy draw. Default: 0.")
    long seed;

    @Mixin
    Outputs outputs;

    @Override
    public Integer call() throws InputException {
        Map<Path, InputFolders.Found> sources = sourcesByTarget();
        Inputs inputs = Inputs.NONE.and(
                sources.values().stream().map(InputFolders.Found::file).toList());
        AtomicInteger done = new AtomicInteger();
        int written = 0;
        int failed = 0;
        try (StoppableWork work = new StoppableWork(spec, false)) {
            work.showProgress(() -> done.get() + " of " + sources.size() + " files");
            for (Map.Entry<Path, InputFolders.Found> source : sources.entrySet()) {
                if (work.wasInterrupted()) {
                    return ExitStatus.INTERRUPTED;
                }
                try {
                    extend(source.getValue().file(), source.getKey(), inputs, work);
                    written++;
                } catch (InputException e) {
                    e.diagnostics().forEach(error -> work.tell(error.render()));
                    failed++;
                    if (e.diagnostics().get(0).code().equals("unwritable")) {
                        break;
                    }
                }
                done.incrementAndGet();
            }
        }
        spec.commandLine()
                .getOut()
                .println("Wrote " + written + (written == 1 ? " file" : " files") + " to " + folder
                        + (failed > 0 ? "; " + failed + " failed." : "."));
        return failed > 0 ? ExitStatus.BAD_INPUT : ExitStatus.DONE;
    }

    private Map<Path, InputFolders.Found> sourcesByTarget() throws InputException {
        List<InputFolders.Found> all = InputFolders.projectsIn(paths);
        Map<Path, InputFolders.Found> sources = new LinkedHashMap<>();
        Set<Path> targets = all.stream()
                .filter(found -> !BenchmarkFiles.extensionOf(found.file()).equals("mm"))
                .map(found -> targetOf(found).toAbsolutePath().normalize())
                .collect(Collectors.toSet());
        for (InputFolders.Found found : all) {
            // What an earlier call wrote inside a named folder is not an input.
            if (!found.wasNamed()
                    && targets.contains(found.file().toAbsolutePath().normalize())) {
                continue;
            }
            InputFolders.Found rival = sources.put(targetOf(found), found);
            if (rival != null) {
                throw new InputException(
                        Location.ofFile(found.file().toString()),
                        "duplicate",
                        "This file and " + rival.file() + " would both become " + targetOf(found)
                                + ". Extend them into different folders.");
            }
        }
        return sources;
    }

    private Path targetOf(InputFolders.Found found) {
        return folder.resolve(found.relative()).resolveSibling(BenchmarkFiles.nameOf(found.file()) + ".mm");
    }

    private void extend(Path file, Path target, Inputs inputs, StoppableWork work) throws InputException {
        LoadedProject loaded = BenchmarkFiles.read(file);
        loaded.warnings().forEach(warning -> work.tell(warning.render()));
        Location location = Location.ofFile(file.toString());
        Optional<String> obstacle = EnergyExtension.obstacle(loaded.project());
        if (obstacle.isPresent()) {
            throw new InputException(location, "not-extensible", obstacle.get());
        }
        Export export = BenchmarkFormat.MM.write(EnergyExtension.extend(loaded.project(), seed));
        if (!export.losses().isEmpty()) {
            throw new InputException(
                    location,
                    "loss",
                    "A PSPLIB-ENERGY file cannot hold this project. " + String.join(" ", export.losses())
                            + " Convert it to .sm with --allow-loss first.");
        }
        outputs.claim(target, inputs, old -> old.equals(export.text()) || Exports.isUntouched(old));
        outputs.write(target, export::text);
        export.notes().forEach(note -> work.tell(target + ": note: " + note));
    }
}
