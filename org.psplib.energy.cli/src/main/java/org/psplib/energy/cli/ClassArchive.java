package org.psplib.energy.cli;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;

/**
 * Makes the class-data archive that shortens each start of the command line; the launcher scripts call it once. It holds
 * parsed classes and nothing of any project. Java leaves the classes of signed jars out of such an archive, and checks
 * their signatures at each start, so the archive is made of copies without them.
 */
public final class ClassArchive {
    private static final Pattern SIGNATURE = Pattern.compile("META-INF/[^/]+\\.(SF|RSA|DSA|EC)");
    private static final long MOST_MINUTES = 5;

    private final Path folder;

    private ClassArchive(Path folder) {
        this.folder = folder;
    }

    /** Fills the given folder. Its file {@code classpath} comes last, and names the jars that go with {@code classes.jsa}. */
    public static void main(String[] args) throws IOException, InterruptedException {
        new ClassArchive(Path.of(args[0]).toAbsolutePath()).make(System.getProperty("java.class.path"));
    }

    private void make(String classPath) throws IOException, InterruptedException {
        List<String> jars = new ArrayList<>();
        for (String jar : classPath.split(File.pathSeparator, -1)) {
            jars.add(withoutSignature(Path.of(jar), folder).toString());
        }
        String unsigned = String.join(File.pathSeparator, jars);
        Path project = writeTrialProject(folder);
        Path list = folder.resolve("classes.txt");
        java(
                "-XX:TieredStopAtLevel=1",
                "-XX:DumpLoadedClassList=" + list,
                "-cp",
                unsigned,
                Trial.class.getName(),
                project.toString());
        // Unlike an archive that is written at exit, this kind also takes old class files, such as picocli's.
        java(
                "-Xshare:dump",
                "-XX:SharedClassListFile=" + list,
                "-XX:SharedArchiveFile=" + folder.resolve("classes.jsa"),
                "-cp",
                unsigned);
        Path draft = folder.resolve("classpath.new");
        Files.writeString(draft, unsigned + "\n", Charset.forName(System.getProperty("native.encoding")));
        Files.move(draft, folder.resolve("classpath"), StandardCopyOption.ATOMIC_MOVE);
    }

    static Path writeTrialProject(Path folder) throws IOException {
        Path project = folder.resolve("trial.energy");
        try (InputStream text = Objects.requireNonNull(ClassArchive.class.getResourceAsStream("trial.energy"))) {
            Files.copy(text, project, StandardCopyOption.REPLACE_EXISTING);
        }
        return project;
    }

    /** The jar itself where it is not signed, and otherwise a copy in the folder. */
    static Path withoutSignature(Path jar, Path folder) throws IOException {
        try (JarFile source = new JarFile(jar.toFile(), false)) {
            if (source.stream().noneMatch(ClassArchive::isSignature)) {
                return jar;
            }
            // The rest of the manifest lists a digest for each file.
            Manifest manifest = new Manifest();
            manifest.getMainAttributes().putAll(source.getManifest().getMainAttributes());
            Path copy = folder.resolve(String.valueOf(jar.getFileName()));
            try (JarOutputStream out =
                    new JarOutputStream(new BufferedOutputStream(Files.newOutputStream(copy)), manifest)) {
                out.setLevel(Deflater.NO_COMPRESSION);
                for (ZipEntry entry : source.stream().toList()) {
                    if (!isSignature(entry) && !entry.getName().equals(JarFile.MANIFEST_NAME)) {
                        out.putNextEntry(new ZipEntry(entry.getName()));
                        try (InputStream content = source.getInputStream(entry)) {
                            content.transferTo(out);
                        }
                    }
                }
            }
            return copy;
        }
    }

    private static boolean isSignature(ZipEntry entry) {
        return SIGNATURE.matcher(entry.getName()).matches();
    }

    private static void java(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(arguments));
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        Process process = new ProcessBuilder(command).inheritIO().start();
        if (!process.waitFor(MOST_MINUTES, TimeUnit.MINUTES) || process.exitValue() != 0) {
            process.destroyForcibly();
            throw new IOException("Java failed with the option " + arguments[0] + ".");
        }
    }

    /** Runs the common commands in one process, whose classes Java lists. */
    static final class Trial {
        private Trial() {}

        public static void main(String[] args) {
            String project = args[0];
            LanguageSetup.beginIfNeededFor(new String[] {"validate", project});
            String benchmark = project + ".mm";
            run("validate", project);
            run("convert", project, benchmark, "--allow-loss");
            run("solve", benchmark, "--solver", "search", "--schedules", "200", "--json", "-");
            run("solve", project, "--solver", "search", "--schedules", "2000");
            run("solve", project, "--solver", "exact");
            Main.main(new String[] {"solve", project});
        }

        private static void run(String... command) {
            PrintWriter unread = new PrintWriter(Writer.nullWriter());
            Main.run(InputStream.nullInputStream(), unread, unread, command);
        }
    }
}
