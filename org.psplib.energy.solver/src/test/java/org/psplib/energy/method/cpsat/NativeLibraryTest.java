package org.psplib.energy.method.cpsat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativeLibraryTest {
    @TempDir
    Path folder;

    /** Ends as a process does that native code has killed. */
    static final class Crash {
        public static void main(String[] args) {
            System.out.println(NativeProbe.BEGUN);
            System.out.flush();
            Runtime.getRuntime().halt(134);
        }
    }

    @Test
    void eachBuildIsUnpackedOnceAndMendedAfterAKill() throws IOException {
        Path unpacked = unpack("one");
        Path library = unpacked.resolve("liba.so");
        FileTime longAgo = FileTime.fromMillis(1000);
        Files.setLastModifiedTime(library, longAgo);
        assertThat(unpack("one")).isEqualTo(unpacked);
        assertThat(Files.getLastModifiedTime(library)).isEqualTo(longAgo);

        Files.writeString(library, "o");
        Files.setLastModifiedTime(Files.writeString(unpacked.resolve("killed.part"), "o"), longAgo);
        Files.writeString(unpacked.resolve("running.part"), "o");
        unpack("one");
        assertThat(library).hasContent("one");
        assertThat(unpacked.toFile().list()).containsExactlyInAnyOrder("liba.so", "running.part");

        assertThat(unpack("two").resolve("liba.so")).hasContent("two");
        assertThat(library).hasContent("one");
    }

    @Test
    void theCacheLiesWhereEachSystemKeepsThem() {
        Path other = folder.resolve("other");
        assertThat(NativeCache.root("Linux", Map.of(), folder)).isEqualTo(folder.resolve(".cache/psplib-energy"));
        assertThat(NativeCache.root("Linux", Map.of("XDG_CACHE_HOME", other.toString()), folder))
                .isEqualTo(other.resolve("psplib-energy"));
        assertThat(NativeCache.root("Mac OS X", Map.of(), folder))
                .isEqualTo(folder.resolve("Library/Caches/psplib-energy"));
        assertThat(NativeCache.root("Windows 11", Map.of("LOCALAPPDATA", other.toString()), folder))
                .isEqualTo(other.resolve("psplib-energy"));
        assertThat(NativeCache.root("Windows 11", Map.of(NativeCache.VARIABLE, other.toString()), folder))
                .isEqualTo(other);
    }

    @Test
    void everyWindowsLibraryIsLoadedByName() throws IOException {
        URL packed = getClass().getResource("/ortools-win32-x86-64/jniortools.dll");
        assumeTrue(packed != null, "the Windows libraries are not on the class path");
        assertThat(((JarURLConnection) Objects.requireNonNull(packed).openConnection())
                        .getJarFile().stream()
                                .map(JarEntry::getName)
                                .filter(name -> name.endsWith(".dll") && !name.contains("jniortools"))
                                .map(name -> name.replaceAll(".*/|\\.dll", "")))
                .containsExactlyInAnyOrderElementsOf(NativeLibrary.WINDOWS_DEPENDENCIES);
    }

    @Test
    void aCrashIsFoundInAChildAndRemembered() {
        Optional<Path> record = Optional.of(folder.resolve("probe.txt"));
        assertThat(NativeProbe.problem(Crash.class, record).orElseThrow()).contains("MSVCP140.dll", "probe.txt");
        assertThat(NativeProbe.problem(NativeProbe.class, record)).isPresent();
    }

    @Test
    void theRealLibraryPassesTheProbe() {
        Path record = folder.resolve("probe.txt");
        assertThat(NativeProbe.problem(NativeProbe.class, Optional.of(record))).isEmpty();
        assertThat(record).hasContent("passed");
    }

    @Test
    void aChildThatNeverBeginsProvesNothing() {
        Path record = folder.resolve("probe.txt");
        assertThat(NativeProbe.problem(NativeCache.class, Optional.of(record))).isEmpty();
        assertThat(record).doesNotExist();
    }

    private Path unpack(String content) throws IOException {
        Path file = folder.resolve(content + ".jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(file))) {
            for (String name : List.of("native/liba.so", "other/libb.so")) {
                out.putNextEntry(new JarEntry(name));
                out.write(content.getBytes(StandardCharsets.UTF_8));
            }
        }
        try (JarFile jar = new JarFile(file.toFile())) {
            return NativeCache.unpack(jar, "native", folder.resolve("cache"));
        }
    }
}
