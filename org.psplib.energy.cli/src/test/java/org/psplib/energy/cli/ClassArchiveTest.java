package org.psplib.energy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassArchiveTest {
    @TempDir
    Path folder;

    private Path jar(String... entries) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.MULTI_RELEASE, "true");
        Path jar = Files.createDirectory(folder.resolve("lib")).resolve("library.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
            for (String entry : entries) {
                out.putNextEntry(new ZipEntry(entry));
                out.write(entry.getBytes(StandardCharsets.UTF_8));
            }
        }
        return jar;
    }

    @Test
    void aCopyOfASignedJarLacksOnlyTheSignature() throws IOException {
        Path copy = ClassArchive.withoutSignature(jar("META-INF/KEY.SF", "META-INF/KEY.RSA", "a/B.class"), folder);
        try (JarFile jar = new JarFile(copy.toFile())) {
            assertThat(jar.stream().map(ZipEntry::getName)).containsExactly(JarFile.MANIFEST_NAME, "a/B.class");
            assertThat(jar.getInputStream(jar.getEntry("a/B.class"))).hasContent("a/B.class");
            assertThat(jar.isMultiRelease()).isTrue();
        }
    }

    @Test
    void anUnsignedJarIsNotCopied() throws IOException {
        Path jar = jar("a/B.class");
        assertThat(ClassArchive.withoutSignature(jar, folder)).isEqualTo(jar);
    }

    /** If it were not, the archive would silently be missing, and every start slow. */
    @Test
    void theTrialProjectIsSolved() throws IOException {
        StringWriter output = new StringWriter();
        PrintWriter out = new PrintWriter(output);
        String project = ClassArchive.writeTrialProject(folder).toString();
        assertThat(Main.run(InputStream.nullInputStream(), out, out, "solve", project, "--schedules", "200"))
                .as("%s", output)
                .isZero();
    }
}
