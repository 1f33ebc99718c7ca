package org.psplib.energy.dsl.ui.testing;

import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.testing.TestableObject;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.psplib.energy.dsl.ui.EnergyPlugin;

/**
 * Starts the real workbench and runs the fragment's {@code *Test} classes on its UI thread. The property
 * {@code psplib.tests} narrows them to a list such as {@code LaunchTest,BuilderTest#exportsOnSave}.
 */
public final class TestApplication implements IApplication {
    private final Report report = new Report();

    @Override
    public Object start(IApplicationContext context) throws Exception {
        report.watch(Thread.currentThread());
        TestableObject workbench = PlatformUI.getTestableObject();
        workbench.setTestHarness(() -> {
            workbench.testingStarting();
            try {
                workbench.runTest(this::runTests);
            } finally {
                workbench.testingFinished();
            }
        });
        IApplication ide = (IApplication) Platform.getExtensionRegistry()
                .getExtension("org.eclipse.core.runtime.applications", "org.eclipse.ui.ide.workbench")
                .getConfigurationElements()[0]
                .getChildren("run")[0]
                .createExecutableExtension("class");
        ide.start(context);
        System.out.println(report.summary());
        // Without this the launcher would wait on a dialog about the exit code.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        return report.isGreen() ? EXIT_OK : Integer.valueOf(1);
    }

    private void runTests() {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(getClass().getClassLoader());
        try {
            var request = LauncherDiscoveryRequestBuilder.request().selectors(selectors());
            var launcher = LauncherFactory.create();
            // The product must find its classes with the context loader that it has in real use.
            thread.setContextClassLoader(before);
            launcher.execute(request.build(), report);
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    private List<DiscoverySelector> selectors() {
        ClassLoader loader = getClass().getClassLoader();
        String wanted = System.getProperty("psplib.tests", "");
        List<DiscoverySelector> selectors = new ArrayList<>();
        for (String name : testClasses()) {
            for (String choice : wanted.split(",", -1)) {
                String[] parts = choice.split("#", 2);
                if (choice.isEmpty() || name.endsWith("." + parts[0])) {
                    selectors.add(
                            parts.length == 1
                                    ? DiscoverySelectors.selectClass(loader, name)
                                    : DiscoverySelectors.selectMethod(loader, name, parts[1]));
                }
            }
        }
        return selectors;
    }

    private static List<String> testClasses() {
        return Collections.list(EnergyPlugin.bundle().findEntries("org/psplib/energy/dsl/ui", "*Test.class", true))
                .stream()
                .map(URL::getPath)
                .map(path ->
                        path.substring(1, path.length() - ".class".length()).replace('/', '.'))
                .sorted()
                .toList();
    }

    @Override
    public void stop() {
        // The workbench closes itself when the tests have run.
    }
}
