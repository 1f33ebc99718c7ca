package org.psplib.energy.releng;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The p2 repository with the feature, the plug-in and the native fragments of all platforms. */
final class UpdateSite {
    static final String FEATURE = "org.psplib.energy.feature";

    private UpdateSite() {}

    static void build(Checkout checkout) throws IOException, InterruptedException {
        Path source = Folders.emptied(checkout.target("site-source"));
        Bundle plugIn = checkout.plugIn();
        StringBuilder plugIns = new StringBuilder(add(plugIn, "", source));
        for (Platform platform : Platform.values()) {
            String only = " fragment=\"true\" os=\"" + platform.os + "\" arch=\"" + platform.arch + "\"";
            plugIns.append(add(NativeFragment.build(checkout, platform), only, source));
        }
        Folders.write(
                source.resolve("features/" + FEATURE + "/feature.xml"),
                Files.readString(checkout.sources("site/feature.xml"))
                        .replace("@VERSION@", plugIn.version())
                        .replace("@PLUGINS@", plugIns));

        BundledLibraries.PLUG_IN.writeInto(source.resolve("features/" + FEATURE), checkout);
        Eclipse tools = new Eclipse(checkout.target("p2-tools"));
        EclipseFolder.build(checkout.eclipseBundles(Platform.host()), tools.folder());
        Path site = Folders.emptied(checkout.release("site"));
        tools.publish(source, site);
        tools.p2(
                "publisher.CategoryPublisher",
                "-metadataRepository",
                Eclipse.uri(site),
                "-categoryDefinition",
                Eclipse.uri(checkout.sources("site/category.xml")),
                "-categoryQualifier",
                "org.psplib",
                "-compress");
        BundledLibraries.PLUG_IN.writeInto(site, checkout);
        Folders.emptied(source);
    }

    /** Copies a bundle to the publisher's source and returns its line of the feature. */
    private static String add(Bundle bundle, String attributes, Path source) throws IOException {
        Folders.copy(bundle.path(), source.resolve("plugins").resolve(bundle.fileName()));
        return "  <plugin id=\"" + bundle.name() + "\" version=\"" + bundle.version() + "\"" + attributes + "/>\n";
    }
}
