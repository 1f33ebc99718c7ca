package org.psplib.energy.dsl.ui;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The plug-in's identifiers, log and files. */
public final class EnergyPlugin {
    public static final String ID = "org.psplib.energy.dsl.ui";
    public static final String CONTENT_TYPE = ID + ".energy";
    public static final String PERSPECTIVE = ID + ".perspective";
    public static final String SCHEDULE_VIEW = ID + ".views.schedule";
    public static final String NETWORK_VIEW = ID + ".views.network";
    public static final String MANUAL_VIEW = ID + ".views.manual";
    public static final String RUNS_VIEW = ID + ".views.runs";

    private EnergyPlugin() {}

    public static Bundle bundle() {
        return FrameworkUtil.getBundle(EnergyPlugin.class);
    }

    public static ILog log() {
        return ILog.of(bundle());
    }

    /** An image of the {@code icons} folder, such as {@code energy.svg}. */
    public static ImageDescriptor icon(String name) {
        return ResourceLocator.imageDescriptorFromBundle(ID, "icons/" + name)
                .orElseGet(ImageDescriptor::getMissingImageDescriptor);
    }

    /** Where a folder of the plug-in lies on disk. */
    public static Path folder(String name) throws IOException {
        return FileLocator.getBundleFileLocation(bundle())
                .orElseThrow(() -> new IOException("The plug-in is not installed as a folder. Install it again."))
                .toPath()
                .toAbsolutePath()
                .resolve(name);
    }
}
