package org.psplib.energy.releng;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** An operating system and processor, with the names that Eclipse and OR-Tools have for it. */
enum Platform {
    LINUX_X86_64("linux", "gtk", "x86_64", "linux-x86-64"),
    LINUX_AARCH64("linux", "gtk", "aarch64", "linux-aarch64"),
    WINDOWS_X86_64("win32", "win32", "x86_64", "win32-x86-64"),
    MACOS_X86_64("macosx", "cocoa", "x86_64", "darwin-x86-64"),
    MACOS_AARCH64("macosx", "cocoa", "aarch64", "darwin-aarch64");

    final String os;
    final String windowSystem;
    final String arch;
    final String solverJarPrefix;

    Platform(String os, String windowSystem, String arch, String ortoolsName) {
        this.os = os;
        this.windowSystem = windowSystem;
        this.arch = arch;
        this.solverJarPrefix = "ortools-" + ortoolsName + "-";
    }

    static Platform host() {
        String system = System.getProperty("os.name");
        boolean arm = System.getProperty("os.arch").equals("aarch64");
        if (system.startsWith("Windows")) {
            return WINDOWS_X86_64;
        }
        if (system.startsWith("Mac")) {
            return arm ? MACOS_AARCH64 : MACOS_X86_64;
        }
        return arm ? LINUX_AARCH64 : LINUX_X86_64;
    }

    /** Reads {@code host}, {@code all} or a list of labels. */
    static List<Platform> parse(String choice) {
        if (choice.equals("all")) {
            return List.of(values());
        }
        return Arrays.stream(choice.split(",", -1)).map(Platform::named).toList();
    }

    private static Platform named(String label) {
        if (label.equals("host")) {
            return host();
        }
        return Arrays.stream(values())
                .filter(platform -> platform.label().equals(label))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No platform is called " + label + ". Choose from "
                        + Arrays.stream(values()).map(Platform::label).toList()));
    }

    /** As in archive names: {@code linux-x86_64}. */
    String label() {
        return name().toLowerCase(Locale.ROOT).replaceFirst("_", "-");
    }

    String filter() {
        return "(&(osgi.os=" + os + ")(osgi.arch=" + arch + "))";
    }
}
