package org.psplib.energy.releng;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Lays out a runnable Eclipse from a list of bundles, without p2. */
final class EclipseFolder {
    /** The bundles that start by themselves, with their start levels. */
    static final Map<String, Integer> STARTED = Map.of(
            "org.eclipse.osgi", -1,
            "org.eclipse.equinox.simpleconfigurator", 1,
            "org.apache.felix.scr", 2,
            "org.eclipse.equinox.common", 2,
            "org.eclipse.equinox.event", 2,
            "org.eclipse.core.runtime", 4);

    private EclipseFolder() {}

    /** The platform with the plug-in. */
    static void buildIde(Checkout checkout, Platform platform, Path folder) throws IOException {
        build(ideBundles(checkout, platform), folder);
    }

    static List<Bundle> ideBundles(Checkout checkout, Platform platform) throws IOException {
        List<Bundle> bundles = new ArrayList<>(checkout.eclipseBundles(platform));
        bundles.add(checkout.plugIn());
        bundles.add(NativeFragment.build(checkout, platform));
        bundles.add(ProductFragment.build(checkout));
        return bundles;
    }

    static void build(List<Bundle> bundles, Path folder) throws IOException {
        Folders.emptied(folder);
        StringBuilder list = new StringBuilder("#encoding=UTF-8\n#version=1\n");
        for (Bundle bundle : bundles) {
            Folders.copy(bundle.path(), folder.resolve("plugins").resolve(bundle.fileName()));
            list.append(String.join(
                            ",",
                            bundle.name(),
                            bundle.version(),
                            "plugins/" + bundle.fileName(),
                            String.valueOf(STARTED.getOrDefault(bundle.name(), 4)),
                            String.valueOf(STARTED.containsKey(bundle.name()))))
                    .append('\n');
        }
        Folders.write(
                folder.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"), list.toString());
        // Written last: a folder without it is known to be incomplete.
        Folders.write(folder.resolve("configuration/config.ini"), """
                osgi.framework=file:plugins/%s
                osgi.bundles=reference:file:%s@1:start
                osgi.bundles.defaultStartLevel=4
                org.eclipse.equinox.simpleconfigurator.configUrl=file:org.eclipse.equinox.simpleconfigurator/bundles.info
                eclipse.product=org.psplib.energy.dsl.ui.product
                eclipse.application=org.eclipse.ui.ide.workbench
                """.formatted(
                fileOf("org.eclipse.osgi", bundles), fileOf("org.eclipse.equinox.simpleconfigurator", bundles)));
    }

    private static String fileOf(String name, List<Bundle> bundles) {
        return bundles.stream()
                .filter(bundle -> bundle.name().equals(name))
                .findFirst()
                .orElseThrow()
                .fileName();
    }
}
