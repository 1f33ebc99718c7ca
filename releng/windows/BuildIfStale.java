import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The part of {@code psplib-energy.bat} that a batch file cannot do: it builds a checkout where the sources are newer
 * than the last build, and leaves Java's options in {@code target/launcher/windows/java.args}. Java runs it from source.
 */
final class BuildIfStale {
    private static final List<String> MODULES = Stream.of("solver", "tables", "report", "dsl", "cli")
            .map(name -> "org.psplib.energy." + name)
            .toList();
    private static final List<String> IDE_SOURCES = List.of(
            "examples",
            "org.psplib.energy.dsl.ui/bundle.xml",
            "org.psplib.energy.dsl.ui/pom.xml",
            "org.psplib.energy.dsl.ui/src/main",
            "releng/platform",
            "releng/batik-css",
            "releng/distribution/pom.xml",
            "releng/distribution/src");
    private static final String IDE = "releng/distribution/target/eclipse";
    private static final String BUILD_PREFIX = "build-";
    private static final Duration OLD_BUILDS_STAY = Duration.ofDays(2);

    /** Java reads a file of options in the system's encoding, and Maven's output is shown in it. */
    private static final Charset SYSTEM = Charset.forName(System.getProperty("native.encoding"));

    private final Path root;
    private final Path state;
    private final boolean needsIde;

    private BuildIfStale(Path root, boolean needsIde) {
        this.root = root;
        this.needsIde = needsIde;
        state = root.resolve("target/launcher/windows");
    }

    /** Takes the checkout's folder, and the command if there is one. */
    public static void main(String[] args) throws InterruptedException {
        Path root = Path.of(args[0]).toAbsolutePath().normalize();
        try {
            new BuildIfStale(root, args.length > 1 && args[1].equals("ide")).run();
        } catch (IOException e) {
            System.err.println("psplib-energy: error: The checkout cannot be built: " + e.getMessage());
            System.exit(1);
        }
    }

    private void run() throws IOException, InterruptedException {
        if (isCurrent()) {
            return;
        }
        Files.createDirectories(state);
        try (FileChannel lock =
                FileChannel.open(state.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            if (!isCurrent()) {
                build();
            }
        }
    }

    private boolean isCurrent() throws IOException {
        List<String> sources = new ArrayList<>(List.of("pom.xml"));
        MODULES.forEach(module -> sources.addAll(List.of(module + "/pom.xml", module + "/src/main")));
        if (!isOlder(sources, state.resolve("built")) || !hasItsJars()) {
            return false;
        }
        sources.addAll(IDE_SOURCES);
        return !needsIde || (Files.isDirectory(root.resolve(IDE)) && isOlder(sources, state.resolve("built-ide")));
    }

    /** A stamp lists the class path. Its jars are gone where the checkout has moved, or Maven's repository was emptied. */
    private boolean hasItsJars() throws IOException {
        return Files.readAllLines(state.resolve("built")).stream().allMatch(jar -> Files.exists(Path.of(jar)));
    }

    private boolean isOlder(List<String> sources, Path stamp) {
        long built = stamp.toFile().lastModified();
        return built > 0
                && sources.stream()
                        .allMatch(source -> lastChange(root.resolve(source).toFile()) <= built);
    }

    /** Folders count too, so a deleted source is noticed. */
    private static long lastChange(File file) {
        File[] members = file.listFiles(member -> !member.getName().equals("target"));
        return Stream.of(members == null ? new File[0] : members)
                .mapToLong(BuildIfStale::lastChange)
                .reduce(file.lastModified(), Math::max);
    }

    private void build() throws IOException, InterruptedException {
        Path begun = Files.writeString(state.resolve("begun"), "");
        System.err.println(
                needsIde
                        ? "psplib-energy: building the IDE; the first time takes a few minutes"
                        : "psplib-energy: building (a minute or two the first time)");
        maven(needsIde ? "releng/distribution" : "org.psplib.energy.cli");
        List<String> jars = keepJars();
        String options = Stream.of(
                        "--enable-native-access=ALL-UNNAMED",
                        "-Dpsplib.ide=" + root.resolve(IDE),
                        "-cp",
                        String.join(File.pathSeparator, jars))
                .map(option -> '"' + option.replace("\\", "\\\\") + '"')
                .collect(Collectors.joining("\n"));
        Path next = Files.writeString(state.resolve("java.args.next"), options, SYSTEM);
        Files.move(next, state.resolve("java.args"), StandardCopyOption.ATOMIC_MOVE);
        for (String name : needsIde ? List.of("built", "built-ide") : List.of("built")) {
            Files.setLastModifiedTime(Files.write(state.resolve(name), jars), Files.getLastModifiedTime(begun));
        }
    }

    private void maven(String project) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(File.separatorChar == '\\' ? List.of("cmd", "/c") : List.of("env"));
        command.addAll(List.of("mvn", "--batch-mode", "--quiet", "--also-make", "--projects", project));
        command.addAll(List.of("-Dmaven.test.skip=true", "package"));
        Process maven = new ProcessBuilder(command)
                .directory(root.toFile())
                .redirectErrorStream(true)
                .start();
        maven.getOutputStream().close();
        String messages = new String(maven.getInputStream().readAllBytes(), SYSTEM);
        if (maven.waitFor() != 0) {
            System.err.print(messages);
            throw new IOException("Maven failed; its messages are above. Version 3.8.7 or newer must be on the PATH.");
        }
    }

    /** Each build gets a folder of its own, because Windows cannot replace a jar that a running command has open. */
    private List<String> keepJars() throws IOException {
        deleteOldBuilds();
        Path build = Files.createTempDirectory(state, BUILD_PREFIX);
        List<String> jars = new ArrayList<>();
        for (String module : MODULES) {
            Path newest = membersOf(root.resolve(module).resolve("target"))
                    .filter(file -> file.getName().matches(module + "-.*[0-9T]\\.jar"))
                    .max(Comparator.comparingLong(File::lastModified))
                    .orElseThrow(() -> new IOException("Maven made no jar of " + module + "."))
                    .toPath();
            jars.add(Files.copy(newest, build.resolve(module + ".jar")).toString());
        }
        String libraries = Files.readString(root.resolve("org.psplib.energy.cli/target/libraries.txt"));
        jars.addAll(List.of(libraries.strip().split(File.pathSeparator)));
        return jars;
    }

    /** A jar that is still in use cannot be deleted, and stays. */
    private void deleteOldBuilds() {
        long limit = Instant.now().minus(OLD_BUILDS_STAY).toEpochMilli();
        membersOf(state)
                .filter(folder -> folder.getName().startsWith(BUILD_PREFIX) && folder.lastModified() < limit)
                .flatMap(folder -> Stream.concat(membersOf(folder.toPath()), Stream.of(folder)))
                .forEach(File::delete);
    }

    private static Stream<File> membersOf(Path folder) {
        File[] members = folder.toFile().listFiles();
        return members == null ? Stream.empty() : Stream.of(members);
    }
}
