package org.psplib.energy.dsl.ui.views;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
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

/** Tool bar buttons and menu items. */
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

    static IAction item(String text, Runnable action) {
        return plain(text, IAction.AS_PUSH_BUTTON, checked -> action.run());
    }

    /** One of several in a menu. The text may be the user's. */
    static IAction choice(String text, boolean chosen, Runnable action) {
        // JFace takes what follows the last @ for a key, and & for a mnemonic.
        IAction choice = plain(text.replace("&", "&&") + "@", IAction.AS_RADIO_BUTTON, checked -> {
            if (checked) {
                action.run();
            }
        });
        choice.setChecked(chosen);
        return choice;
    }

    static void exportHtml(Control owner, StoredRun run, String suffix, Supplier<String> page) {
        export(owner, run, suffix, Map.of("html", text(page)));
    }

    static AtomicFiles.Content text(Supplier<String> text) {
        return out -> out.write(text.get().getBytes(StandardCharsets.UTF_8));
    }

    /** Asks for a file, and writes it in the background. Its extension picks the format, or else the first holds. */
    static void export(Control owner, StoredRun run, String suffix, Map<String, AtomicFiles.Content> formats) {
        String usual = formats.keySet().iterator().next();
        FileDialog dialog = new FileDialog(owner.getShell(), SWT.SAVE);
        dialog.setText("Export as " + String.join(", ", formats.keySet()).toUpperCase(Locale.ROOT));
        dialog.setFilterExtensions(
                formats.keySet().stream().map(extension -> "*." + extension).toArray(String[]::new));
        dialog.setFileName(run.projectName().replaceAll("[^\\p{L}\\p{N}_-]", "_") + suffix + "." + usual);
        dialog.setOverwrite(true);
        IPath folder = run.file().getParent().getLocation();
        dialog.setFilterPath(folder == null ? null : folder.toOSString());
        String chosen = dialog.open();
        if (chosen != null) {
            String extension = chosen.substring(chosen.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
            AtomicFiles.Content content =
                    formats.getOrDefault(extension, formats.values().iterator().next());
            Job.create("Exporting " + run.projectName(), monitor -> {
                        try {
                            AtomicFiles.write(Path.of(chosen), content);
                            return Status.OK_STATUS;
                        } catch (InputException e) {
                            return Status.error(e.getMessage());
                        }
                    })
                    .schedule();
        }
    }

    private static IAction plain(String text, int style, Consumer<Boolean> action) {
        return new Action(text, style) {
            @Override
            public void run() {
                action.accept(isChecked());
            }
        };
    }

    private static IAction of(String text, String icon, int style, Consumer<Boolean> action) {
        IAction button = plain(text, style, action);
        button.setId(icon);
        button.setToolTipText(text);
        button.setImageDescriptor(EnergyPlugin.icon(icon + ".svg"));
        return button;
    }
}
