package org.psplib.energy.releng;

import java.io.IOException;
import java.nio.file.Path;
import java.util.jar.JarFile;

/** The part of the plug-in that only the packaged IDE gets, since it would be out of place in a user's own Eclipse. */
final class ProductFragment {
    private static final String NAME = "org.psplib.energy.product";

    private ProductFragment() {}

    static Bundle build(Checkout checkout) throws IOException {
        Bundle host = checkout.plugIn();
        Path folder = Folders.emptied(checkout.target(NAME));
        Folders.copy(checkout.sources("product/fragment.xml"), folder.resolve("fragment.xml"));
        Folders.write(folder.resolve(JarFile.MANIFEST_NAME), """
                Manifest-Version: 1.0
                Bundle-ManifestVersion: 2
                Bundle-Name: PSPLIB-ENERGY IDE
                Bundle-Vendor: PSPLIB-ENERGY
                Bundle-SymbolicName: %s;singleton:=true
                Bundle-Version: %s
                Fragment-Host: %s
                """.formatted(NAME, host.version(), host.name()));
        return Bundle.at(folder);
    }
}
