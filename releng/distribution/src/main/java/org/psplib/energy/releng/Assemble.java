package org.psplib.energy.releng;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Maven's entry: {@code ROOT ide} makes the checkout's own IDE, {@code ROOT release PLATFORMS} what is shipped. */
public final class Assemble {
    private Assemble() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Checkout checkout = new Checkout(Path.of(arguments[0]).toAbsolutePath().normalize());
        if (arguments[1].equals("ide")) {
            EclipseFolder.buildIde(checkout, Platform.host(), checkout.target("eclipse"));
            return;
        }
        List<Platform> platforms = Platform.parse(arguments[2]);
        Folders.emptied(checkout.target("release"));
        UpdateSite.build(checkout);
        for (Platform platform : platforms) {
            new Archives(checkout, platform).build();
        }
    }
}
