package org.psplib.energy.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The entry of {@code psplib-energy}. */
@Command(
        name = "psplib-energy",
        description = "Energy-aware project scheduling.",
        versionProvider = Main.Version.class,
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "",
            "psplib-energy COMMAND --help describes a command.",
            "Exit status: 0 done; 1 bad input or a failed check; 2 bad usage; 3 proved infeasible; 4 no schedule found within the limit."
        })
public final class Main {
    private static final int HELP_WIDTH = 100;

    private final InputStream in;
    private final boolean ownsProcess;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Main(InputStream in, boolean ownsProcess) {
        this.in = in;
        this.ownsProcess = ownsProcess;
    }

    /** In the order of the help. Only the command that is run is made, which keeps start-up short. */
    private static Map<String, Supplier<Object>> commands() {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        commands.put("solve", SolveCommand::new);
        commands.put("validate", ValidateCommand::new);
        commands.put("check", CheckCommand::new);
        commands.put("convert", ConvertCommand::new);
        commands.put("extend", ExtendCommand::new);
        commands.put("info", InfoCommand::new);
        commands.put("generate", GenerateCommand::new);
        commands.put("bench", BenchCommand::new);

        commands.put("pareto", ParetoCommand::withItsHelp);
        commands.put("compare", CompareCommand::new);
        commands.put("format", FormatCommand::new);
        commands.put("lsp", LspCommand::new);
        commands.put("ide", IdeCommand::new);
        commands.put("solvers", SolversCommand::new);

        return commands;
    }

    public static void main(String[] args) {
        LanguageSetup.beginIfNeededFor(args);
        System.exit(new Main(System.in, true)
                .execute(writer(FileDescriptor.out, "stdout"), writer(FileDescriptor.err, "stderr"), args));
    }

    /** Runs a command inside the caller's process, whose signals it leaves alone, and returns the exit status. */
    static int run(InputStream in, PrintWriter out, PrintWriter err, String... args) {
        return new Main(in, false).execute(out, err, args);
    }

    static Main of(CommandSpec spec) {
        return (Main) spec.root().userObject();
    }

    InputStream in() {
        return in;
    }

    boolean ownsProcess() {
        return ownsProcess;
    }

    private static PrintWriter writer(FileDescriptor stream, String name) {
        return new PrintWriter(ConsoleWriter.of(new FileOutputStream(stream), name), true);
    }

    private int execute(PrintWriter out, PrintWriter err, String... args) {
        if (args.length > 0 && args[0].equals("help")) {
            return execute(
                    out,
                    err,
                    Stream.concat(Stream.of(args).skip(1), Stream.of("--help")).toArray(String[]::new));
        }
        CommandLine line = new CommandLine(this);
        Map<String, Supplier<Object>> commands = commands();
        if (args.length > 0 && commands.containsKey(args[0])) {
            commands.keySet().retainAll(Set.of(args[0]));
        }
        commands.forEach((name, command) -> line.addSubcommand(name, command.get()));
        line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(HELP_WIDTH)
                .setUsageHelpLongOptionsMaxWidth(26)
                .setParameterExceptionHandler((failure, unused) -> Failures.ofUsage(failure))
                .setExecutionExceptionHandler((failure, command, parsed) -> Failures.report(failure, err));
        line.getSubcommands()
                .values()
                .forEach(command -> command.getCommandSpec()
                        .usageMessage()
                        .abbreviateSynopsis(true)
                        .sortOptions(false));
        int status;
        try {
            status = line.execute(args);
        } catch (OutOfMemoryError | StackOverflowError e) {
            status = Failures.report(e, err);
        }
        if (out.checkError()) {
            err.println("error: Standard output could not be written in full.");
            status = ExitStatus.BAD_INPUT;
        }
        err.flush();
        return status;
    }

    /** Reads the version that the build wrote. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() throws IOException {
            try (InputStream text = Objects.requireNonNull(Main.class.getResourceAsStream("version.txt"))) {
                return new String[] {"psplib-energy " + new String(text.readAllBytes(), StandardCharsets.UTF_8).strip()
                };
            }
        }
    }
}
