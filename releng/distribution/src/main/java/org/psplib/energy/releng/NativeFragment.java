package org.psplib.energy.releng;

import java.io.IOException;
import java.nio.file.Path;
import java.util.jar.JarFile;

/** The part of the plug-in that holds one platform's OR-Tools library. */
final class NativeFragment {
    private NativeFragment() {}

    static Bundle build(Checkout checkout, Platform platform) throws IOException {
        Bundle host = checkout.plugIn();
        String name = "org.psplib.energy.natives." + platform.os + "." + platform.arch;
        Path folder = Folders.emptied(checkout.target("natives").resolve(name));
        Folders.copy(checkout.solverJar(platform), folder.resolve("native/ortools.jar"));
        Folders.write(folder.resolve(JarFile.MANIFEST_NAME), """
                Manifest-Version: 1.0
                Bundle-ManifestVersion: 2
                Bundle-Name: PSPLIB-ENERGY solver library for %s
                Bundle-Vendor: PSPLIB-ENERGY
                Bundle-SymbolicName: %s
                Bundle-Version: %s
                Fragment-Host: %s
                Eclipse-PlatformFilter: %s
                Eclipse-BundleShape: dir
                """.formatted(
                        platform.label(), name, host.version(), host.name(), platform.filter()));
        return Bundle.at(folder);
    }
}
