package org.psplib.energy.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.dsl.EnergyFiles;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.benchmark.BenchmarkFiles;
import org.psplib.energy.formats.benchmark.BenchmarkFormat;
import org.psplib.energy.formats.jobs.Export;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;
import org.psplib.energy.study.generate.Design;
import org.psplib.energy.study.generate.ProGen;
import org.psplib.energy.study.generate.TariffProjects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Writes seeded random projects. */
@Command(name = "generate", description = "Make random projects from NC, RF and RS, or with machines and a tariff.")
final class GenerateCommand implements Callable<Integer> {
    private static final List<String> FORMATS = List.of("energy", "mm", "sm", "rcp", "sch");
    private static final List<String> PROGEN_OPTIONS = List.of("--nc", "--rf", "--rs", "--resources", "--energy");
    private static final int MOST_FILES = 100_000;

    @Spec
    CommandSpec spec;

    @Option(names = "--activities", paramLabel = "N", order = 1, description = "Without dummies. Default: 30.")
    int activities = 30;

    @Option(
            names = "--nc",
            paramLabel = "X",
            order = 2,
            description = "Network complexity: arcs per node. Default: 1.5.")
    String complexity = "1.5";

    @Option(names = "--rf", paramLabel = "X", order = 3, description = "Resource factor, from 0 to 1. Default: 0.5.")
    String factor = "0.5";

    @Option(names = "--rs", paramLabel = "X", order = 4, description = "Resource strength, from 0 to 1. Default: 0.5.")
    String strength = "0.5";

    @Option(names = "--resources", paramLabel = "N", order = 5, description = "Renewable resources. Default: 4.")
    int resources = 4;

    @Option(names = "--energy", order = 6, description = "Give each activity PSPLIB-ENERGY's three modes.")
    boolean energy;

    @Option(
            names = "--tariff",
            order = 7,
            description = "Make a project with machines, skills, prices and a load shape.")
    boolean tariff;

    @Option(names = "--machines", paramLabel = "N", order = 8, description = "For --tariff. Default: 7.")
    int machines = 7;

    @Option(
            names = "--seed",
            paramLabel = "N",
            order = 9,
            description = "The same seed gives the same project. Default: 0.")
    long seed;

    @Option(
            names = "--count",
            paramLabel = "N",
            order = 10,
            description = "Write this many files into the folder --out, with the seeds from --seed on.")
    @Nullable
    Integer count;

    @Option(names = "--out", paramLabel = "PATH", order = 11, description = "Where to write. Default: standard output.")
    Path target = Path.of("-");

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            order = 12,
            description = "energy, mm, sm, rcp or sch. Default: the extension of --out, or energy.")
    @Nullable
    String to;

    @Mixin
    Outputs outputs;

    @Override
    public Integer call() throws InputException {
        requireOneKind();
        String format = format();
        if (count == null) {
            write(
                    target,
                    Outputs.isStandardOutput(target) ? nameFor(seed) : BenchmarkFiles.nameOf(target),
                    format,
                    seed);
            return ExitStatus.DONE;
        }
        if (count < 1 || count > MOST_FILES || seed > Long.MAX_VALUE - count || Outputs.isStandardOutput(target)) {
            throw usage("Give --count a number from 1 to " + MOST_FILES + ", and name a folder with --out.");
        }
        for (int i = 0; i < count; i++) {
            String name = nameFor(seed + i);
            write(target.resolve(name + "." + format), name, format, seed + i);
        }
        spec.commandLine()
                .getOut()
                .println("Wrote " + count + (count == 1 ? " file" : " files") + " to " + target + ".");
        return ExitStatus.DONE;
    }

    private void requireOneKind() {
        for (String option : tariff ? PROGEN_OPTIONS : List.of("--machines")) {
            if (spec.commandLine().getParseResult().hasMatchedOption(option)) {
                throw usage(option + (tariff ? " does not go with --tariff. Remove one." : " needs --tariff. Add it."));
            }
        }
    }

    private String format() {
        String format =
                count != null || Outputs.isStandardOutput(target) ? "energy" : BenchmarkFiles.extensionOf(target);
        if (to != null) {
            format = to.toLowerCase(Locale.ROOT).replaceFirst("^\\.", "");
        }
        if (!FORMATS.contains(format)) {
            throw usage((to == null ? "The extension of " + target + " names no format" : "There is no format " + to)
                    + ". Choose one with --to: " + String.join(", ", FORMATS) + ".");
        }
        return format;
    }

    private String nameFor(long projectSeed) {
        return (tariff ? "tariff" : "random") + activities + "_"
                + Long.toString(projectSeed).replace('-', 'm');
    }

    private void write(Path file, String name, String format, long projectSeed) throws InputException {
        Project project = project(name, projectSeed);
        Export export = format.equals("energy")
                ? new Export(EnergyFiles.print(project), List.of())
                : BenchmarkFormat.ofExtension(format).orElseThrow().write(project);
        if (!export.losses().isEmpty()) {
            throw usage("A ." + format + " file cannot hold this project. " + String.join(" ", export.losses())
                    + " Write it as .energy.");
        }
        outputs.claim(file, Inputs.NONE, old -> old.equals(export.text()) || Exports.isUntouched(old));
        outputs.write(file, export::text);
        export.notes().forEach(note -> spec.commandLine().getErr().println(file + ": note: " + note));
    }

    private Project project(String name, long projectSeed) {
        try {
            if (tariff) {
                return TariffProjects.generate(name, activities, machines, projectSeed);
            }
            Design design = new Design(
                    activities,
                    resources,
                    number("--nc", complexity),
                    number("--rf", factor),
                    number("--rs", strength),
                    energy);
            return ProGen.generate(name, design, projectSeed);
        } catch (IllegalArgumentException e) {
            throw usage(String.valueOf(e.getMessage()));
        }
    }

    private Rational number(String option, String text) {
        if (!text.matches("-?(\\d{1,9}|\\d{0,9}\\.\\d{1,9})")) {
            throw usage(option + " is " + text + ". Give a number with a decimal point, like 0.5.");
        }
        return Rational.of(new BigDecimal(text));
    }

    private ParameterException usage(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
