package org.psplib.energy.releng;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/** The libraries in one product, with their licences, joined from the lists that Maven made for its modules. */
record BundledLibraries(List<String> modules) {
    static final String FILE_NAME = "THIRD-PARTY.txt";
    static final BundledLibraries COMMAND_LINE = new BundledLibraries(List.of("releng/distribution"));
    static final BundledLibraries PLUG_IN = new BundledLibraries(List.of("org.psplib.energy.dsl.ui"));
    static final BundledLibraries IDE =
            new BundledLibraries(List.of("org.psplib.energy.dsl.ui", "releng/platform", "releng/batik-css"));

    void writeInto(Path folder, Checkout checkout) throws IOException {
        NavigableSet<String> libraries = new TreeSet<>();
        for (String module : modules) {
            Files.readAllLines(checkout.root().resolve(module).resolve("target/libraries-with-licences.txt")).stream()
                    .map(String::strip)
                    .filter(line -> line.startsWith("("))
                    .forEach(libraries::add);
        }
        String template = Files.readString(checkout.sources("licences").resolve(FILE_NAME));
        Folders.write(folder.resolve(FILE_NAME), template.replace("@LIBRARIES@", String.join("\n", libraries)));
    }
}
