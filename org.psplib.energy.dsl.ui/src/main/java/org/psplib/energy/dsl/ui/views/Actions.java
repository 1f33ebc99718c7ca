package org.psplib.energy.dsl.ui.views;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.psplib.energy.dsl.ui.EnergyPlugin;
import org.psplib.energy.formats.AtomicFiles;
import org.psplib.energy.formats.InputException;

/** Tool bar buttons. */
final class Actions {
    private Actions() {}

    static IAction button(String text, String icon, Runnable action) {
        return of(text, icon, IAction.AS_PUSH_BUTTON, checked -> action.run());
    }

    static IAction toggle(String text, String icon, boolean initially, Consumer<Boolean> action) {
        IAction toggle = of(text, icon, IAction.AS_CHECK_BOX, action);
        toggle.setChecked(initially);
        return toggle;
    }

    /** Asks for a file, and writes a page to it in the background. */
    static void exportHtml(Control owner, StoredRun run, String suffix, Supplier<String> page) {
        FileDialog dialog = new FileDialog(owner.getShell(), SWT.SAVE);
        dialog.setText("Export as HTML");
        dialog.setFilterExtensions(new String[] {"*.html"});
        dialog.setFileName(run.projectName().replaceAll("[^\\p{L}\\p{N}_-]", "_") + suffix + ".html");
        dialog.setOverwrite(true);
        IPath folder = run.file().getParent().getLocation();
        dialog.setFilterPath(folder == null ? null : folder.toOSString());
        String chosen = dialog.open();
        if (chosen != null) {
            Job.create("Exporting " + run.projectName(), monitor -> {
                        try {
                            AtomicFiles.write(Path.of(chosen), page.get());
                            return Status.OK_STATUS;
                        } catch (InputException e) {
                            return Status.error(e.getMessage());
                        }
                    })
                    .schedule();
        }
    }

    private static IAction of(String text, String icon, int style, Consumer<Boolean> action) {
        Action button = new Action(text, style) {
            @Override
            public void run() {
                action.accept(isChecked());
            }
        };
        button.setId(icon);
        button.setToolTipText(text);
        button.setImageDescriptor(EnergyPlugin.icon(icon + ".svg"));
        return button;
    }
}
