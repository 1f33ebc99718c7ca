package org.psplib.energy.releng;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Installs an Eclipse that p2 manages and that has never seen the plug-in, as a user's is. */
final class CleanEclipse {
    private static final Platform HOST = Platform.host();

    private CleanEclipse() {}

    /** The {@code offered} bundles are not installed, only published to {@code repository}. */
    static Eclipse install(List<Bundle> bundles, List<Bundle> offered, Path repository, Path work) throws Exception {
        Eclipse tools = new Eclipse(work.resolve("tools"));
        EclipseFolder.build(bundles, tools.folder());
        Path source = work.resolve("source");
        Folders.copy(tools.folder().resolve("plugins"), source.resolve("plugins"));
        for (Bundle bundle : offered) {
            Folders.copy(bundle.path(), source.resolve("plugins").resolve(bundle.fileName()));
        }
        tools.publish(source, repository);

        String location = Eclipse.uri(repository);
        Path product = writeProduct(bundles, work.resolve("base.product"));
        String configuration = HOST.windowSystem + "." + HOST.os + "." + HOST.arch;
        tools.p2(
                "publisher.ProductPublisher",
                "-metadataRepository",
                location,
                "-artifactRepository",
                location,
                "-productFile",
                product.toString(),
                "-append",
                "-flavor",
                "tooling",
                "-configs",
                configuration);
        Eclipse eclipse = new Eclipse(work.resolve("clean eclipse"));
        tools.p2(
                "director",
                "-repository",
                location,
                "-installIU",
                "base.ide",
                "-destination",
                eclipse.folder().toString(),
                "-profile",
                "DefaultProfile",
                "-roaming",
                "-profileProperties",
                "org.eclipse.update.install.features=true",
                "-p2.os",
                HOST.os,
                "-p2.ws",
                HOST.windowSystem,
                "-p2.arch",
                HOST.arch);
        return eclipse;
    }

    private static Path writeProduct(List<Bundle> bundles, Path file) throws IOException {
        String plugIns = bundles.stream()
                .map(bundle -> "<plugin id=\"" + bundle.name() + "\"/>")
                .collect(Collectors.joining("\n"));
        String startLevels = EclipseFolder.STARTED.entrySet().stream()
                .filter(entry -> entry.getValue() > 0)
                .map(entry -> "<plugin id=\"" + entry.getKey() + "\" autoStart=\"true\" startLevel=\""
                        + entry.getValue() + "\"/>")
                .collect(Collectors.joining("\n"));
        Folders.write(file, """
                <?xml version="1.0" encoding="UTF-8"?>
                <product uid="base.ide" id="org.eclipse.platform.ide" application="org.eclipse.ui.ide.workbench"
                         version="1.0.0" useFeatures="false" includeLaunchers="false">
                  <plugins>%s</plugins>
                  <configurations>%s</configurations>
                </product>
                """.formatted(plugIns, startLevels));
        return file;
    }
}
