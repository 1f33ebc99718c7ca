package org.psplib.energy.dsl.ui.wizards;

import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.ide.ResourceUtil;

/** Rows of a wizard page: a label, an input and a button, in three columns. */
final class Forms {
    private static final int COLUMNS = 3;

    private Forms() {}

    static Composite form(Composite parent) {
        return WidgetFactory.composite(SWT.NONE)
                .layout(new GridLayout(COLUMNS, false))
                .create(parent);
    }

    /** The caller adds the row's button. */
    static Text text(Composite form, String label) {
        WidgetFactory.label(SWT.NONE).text(label).create(form);
        return WidgetFactory.text(SWT.BORDER).layoutData(wide().create()).create(form);
    }

    static Combo choice(Composite form, String label) {
        WidgetFactory.label(SWT.NONE).text(label).create(form);
        Combo combo = new Combo(form, SWT.READ_ONLY);
        wide().span(COLUMNS - 1, 1).applyTo(combo);
        return combo;
    }

    static void button(Composite parent, String label, Runnable action) {
        WidgetFactory.button(SWT.PUSH)
                .text(label)
                .layoutData(GridDataFactory.fillDefaults().create())
                .onSelect(event -> action.run())
                .create(parent);
    }

    static Button check(Composite form, String label) {
        return WidgetFactory.button(SWT.CHECK)
                .text(label)
                .layoutData(wide().span(COLUMNS, 1).create())
                .create(form);
    }

    static Text preview(Composite parent, int width, int height) {
        return WidgetFactory.text(SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.V_SCROLL | SWT.H_SCROLL)
                .font(JFaceResources.getTextFont())
                .layoutData(GridDataFactory.fillDefaults()
                        .grab(true, true)
                        .hint(width, height)
                        .create())
                .create(parent);
    }

    /** What the user was looking at when the wizard was opened. */
    static Optional<IResource> selected(IWorkbench workbench, IStructuredSelection selection) {
        return Optional.ofNullable(Adapters.adapt(selection.getFirstElement(), IResource.class))
                .or(() -> Optional.ofNullable(workbench.getActiveWorkbenchWindow())
                        .map(IWorkbenchWindow::getActivePage)
                        .map(page -> page.getActiveEditor())
                        .map(IEditorPart::getEditorInput)
                        .map(ResourceUtil::getResource));
    }

    static Optional<IResource> find(String path) {
        return Optional.ofNullable(ResourcesPlugin.getWorkspace().getRoot().findMember(path.strip()))
                .filter(resource -> resource.getType() != IResource.ROOT && resource.isAccessible())
                .filter(resource -> resource.getLocation() != null);
    }

    private static GridDataFactory wide() {
        return GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(420, SWT.DEFAULT);
    }
}
