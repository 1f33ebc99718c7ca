package org.psplib.energy.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.dsl.EnergyFiles;
import org.psplib.energy.dsl.generator.Generation;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.Location;
import org.psplib.energy.formats.TextFiles;
import org.psplib.energy.formats.benchmark.BenchmarkFiles;
import org.psplib.energy.formats.benchmark.BenchmarkFormat;
import org.psplib.energy.formats.jobs.Export;
import org.psplib.energy.formats.table.TextTable;
import org.psplib.energy.method.linear.LpFiles;
import org.psplib.energy.model.Project;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes a project in another format. */
@Command(name = "convert", description = "Write a project in another format.")
final class ConvertCommand implements Callable<Integer> {
    private static final List<String> FORMATS = List.of("energy", "mm", "sm", "rcp", "sch", "lp", "mps");

    @Spec
    CommandSpec spec;

    @Mixin
    ProjectInput input;

    @Parameters(index = "1", paramLabel = "OUT", description = "The file to write; - for standard output.")
    Path target = Path.of("");

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            order = 10,
            description = "energy, mm (PSPLIB-ENERGY), sm, rcp, sch, lp or mps. Default: the extension of OUT.")
    @Nullable
    String to;

    @Option(
            names = "--allow-loss",
            order = 11,
            description = "Write the file even where the format cannot hold everything. Each loss is named.")
    boolean allowLoss;

    @Mixin
    Outputs outputs;

    @Override
    public Integer call() throws InputException {
        String format = to == null
                ? BenchmarkFiles.extensionOf(target)
                : to.toLowerCase(Locale.ROOT).replaceFirst("^\\.", "");
        if (!FORMATS.contains(format)) {
            throw new ParameterException(
                    spec.commandLine(),
                    (to == null ? "The extension of " + target + " names no format" : "There is no format " + to)
                            + ". Choose one with --to: " + String.join(", ", FORMATS) + ".");
        }
        Project project = input.loadEvenIfInfeasible().project();
        Export export = export(project, format);
        outputs.claim(
                target,
                input.files(),
                old -> old.equals(export.text()) || Exports.isUntouched(old) || Exports.isLinearModel(old));
        PrintWriter err = spec.commandLine().getErr();
        export.losses()
                .forEach(loss ->
                        err.println(input.file + (allowLoss ? ": warning: " : ": loss: ") + TextTable.printable(loss)));
        if (!export.losses().isEmpty() && !allowLoss) {
            throw new InputException(
                    Location.ofFile(target.toString()),
                    "loss",
                    "A ." + format
                            + " file cannot hold all of this project, so nothing was written. Pass --allow-loss to accept the losses above.");
        }
        outputs.write(target, export::text);
        export.notes().forEach(note -> err.println("note: " + note));
        if (BenchmarkFormat.ofExtension(format).isPresent()
                && !Outputs.isStandardOutput(target)
                && !BenchmarkFiles.nameOf(target).equals(project.name())) {
            err.println("note: A benchmark file is known by its file name, so project "
                    + TextTable.printable(project.name()) + " is read back as " + BenchmarkFiles.nameOf(target) + ".");
        }
        return ExitStatus.DONE;
    }

    private Export export(Project project, String format) throws InputException {
        return switch (format) {
            case "energy" -> Export.statingHorizon(EnergyFiles.print(project), project);
            case "lp" -> Export.statingHorizon(LpFiles.lp(project), project);
            case "mps" -> Export.statingHorizon(LpFiles.mps(project), project);
            default -> benchmark(project, BenchmarkFormat.ofExtension(format).orElseThrow());
        };
    }

    /** The language's own files go through its generator, as in a build. Other files never load Xtext. */
    private Export benchmark(Project project, BenchmarkFormat format) throws InputException {
        return Files.isRegularFile(input.file) && ProjectFiles.isEnergy(input.file, TextFiles.read(input.file))
                ? Generation.ofProject(input.file, project.name(), project.objective(), format)
                : format.write(project);
    }
}
