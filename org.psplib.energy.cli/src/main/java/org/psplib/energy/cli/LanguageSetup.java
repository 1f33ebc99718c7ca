package org.psplib.energy.cli;

import java.util.List;
import org.psplib.energy.dsl.EnergyFiles;

/** Sets the language up while the options are still being read. */
final class LanguageSetup extends Thread {
    private static final List<String> READING_COMMANDS =
            List.of("solve", "validate", "check", "info", "pareto", "compare");

    private LanguageSetup() {
        super("language-setup");
    }

    /** Only a project that is named as a command's first argument is surely one to read, and no file to write. */
    static void beginIfNeededFor(String[] args) {
        // It is quicker where Guice neither generates classes nor records stack traces.
        System.getProperties().putIfAbsent("guice_bytecode_gen_option", "DISABLED");
        System.getProperties().putIfAbsent("guice_include_stack_traces", "OFF");
        if (args.length > 1 && READING_COMMANDS.contains(args[0]) && args[1].endsWith(".energy")) {
            Thread setup = new LanguageSetup();
            setup.setDaemon(true);
            setup.start();
        }
    }

    @Override
    public void run() {
        EnergyFiles.setUp();
    }
}
