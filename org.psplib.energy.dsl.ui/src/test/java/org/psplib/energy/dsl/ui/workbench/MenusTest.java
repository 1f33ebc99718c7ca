package org.psplib.energy.dsl.ui.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.psplib.energy.dsl.ui.EnergyPlugin;
import org.psplib.energy.dsl.ui.testing.MenuTree;
import org.psplib.energy.dsl.ui.testing.Widgets;
import org.psplib.energy.dsl.ui.testing.WorkbenchCase;
import org.psplib.energy.dsl.ui.views.RunStore;
import org.psplib.energy.dsl.ui.views.StoredRun;

/** Chooses each item of the packaged IDE's menus, cancels what it opens, and fails on any error. */
class MenusTest extends WorkbenchCase {
    /** These end the workbench or open a window of the desktop, which no test can close. */
    private static final Set<String> NOT_CHOSEN =
            Set.of("Exit", "Restart", "Switch Workspace", "Open File", "Print", "System Explorer", "Show System Menu");

    /** These list the files of earlier tests, which are gone. */
    private static final Set<String> HISTORIES = Set.of("Back", "Forward", "Recent Files");

    private static final String TEXT = "project Day { activity a { duration 1 } }";
    private static final String EDITOR = "editor";
    private static final int TICK_MILLIS = 250;

    private final List<String> failures = new CopyOnWriteArrayList<>();
    private final ILogListener errors = (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
            failures.add(this.chosen + ": " + status.getMessage() + " " + status.getException());
        }
    };
    private volatile List<String> chosen = List.of();
    private final Set<Shell> seenDialogs = new HashSet<>();
    private IFile file;

    @BeforeEach
    void openAFile() throws Exception {
        assumeTrue(
                Platform.getProduct() != null
                        && EnergyPlugin.bundle().equals(Platform.getProduct().getDefiningBundle()),
                "IdeMenusTest runs this in the packaged IDE");
        file = file("day.energy", TEXT);
        Platform.addLogListener(errors);
        restore();
    }

    @AfterEach
    void stopListening() {
        Platform.removeLogListener(errors);
    }

    @Test
    void noItemOfTheMenuBarEndsInAnError() throws Exception {
        List<List<String>> paths = pathsIn(menuBar());
        int run = 0;
        for (List<String> path : paths) {
            restore();
            run += choose(menuBar(), path) ? 1 : 0;
        }
        assertThat(failures).isEmpty();
        assertThat(run).as("of %s", paths).isGreaterThan(50);
    }

    @Test
    void noItemOfAContextMenuOrAViewEndsInAnError() throws Exception {
        page().resetPerspective();
        List<String> parts = Stream.concat(
                        Stream.of(EDITOR), Stream.of(page().getViewReferences()).map(IViewReference::getId))
                .toList();
        int run = 0;
        for (String part : parts) {
            restore();
            for (int menu = 0; menu < menusOf(part).size(); menu++) {
                for (List<String> path : pathsIn(menusOf(part).get(menu))) {
                    restore();
                    List<Menu> menus = menusOf(part);
                    run += menu < menus.size() && choose(menus.get(menu), path) ? 1 : 0;
                }
                restore();
            }
        }
        assertThat(failures).isEmpty();
        assertThat(run).as("in %s", parts).isGreaterThan(50);
    }

    @Test
    void eachItemOfHelpShowsSomething() throws Exception {
        List<List<String>> items = pathsIn(menuBar()).stream()
                .filter(path -> path.get(0).equals("Help"))
                .toList();
        assertThat(items).map(path -> path.get(1)).contains("Help Contents", "PSPLIB-ENERGY Tutorial");
        for (List<String> path : items) {
            restore();
            page().hideView(page().findView(EnergyPlugin.MANUAL_VIEW));
            assertThat(choose(menuBar(), path)).as("%s is enabled", path).isTrue();
            assertThat(!seenDialogs.isEmpty() || page().findView(EnergyPlugin.MANUAL_VIEW) != null)
                    .as("%s shows something", path)
                    .isTrue();
        }
        assertThat(failures).isEmpty();
    }

    /** Undoes what an item may have done to the windows and the text. */
    private void restore() throws Exception {
        IWorkbench workbench = PlatformUI.getWorkbench();
        Stream.of(workbench.getWorkbenchWindows()).skip(1).forEach(IWorkbenchWindow::close);
        IWorkbenchWindow window = workbench.getWorkbenchWindows()[0];
        workbench.showPerspective(EnergyPlugin.PERSPECTIVE, window);
        window.getShell().forceActive();
        waitUntil("no solver runs", () -> RunStore.get().runs().stream().noneMatch(StoredRun::isRunning));
        project.open(null);
        ITextEditor editor = open(file);
        if (editor.isDirty()) {
            editor.doRevertToSaved();
        }
        page().activate(page().getActiveEditor());
        pump();
    }

    /** Returns whether the item was there and enabled. */
    private boolean choose(Menu menu, List<String> path) {
        Optional<MenuItem> item = new MenuTree(menu).item(path).filter(MenuItem::isEnabled);
        if (item.isEmpty()) {
            return false;
        }
        chosen = path;
        System.out.println("        " + path);
        seenDialogs.clear();
        Display display = Display.getCurrent();
        Set<Shell> before = Set.of(display.getShells());
        Runnable canceller = new Runnable() {
            @Override
            public void run() {
                display.timerExec(TICK_MILLIS, this);
                cancelDialogs(before);
            }
        };
        display.timerExec(TICK_MILLIS, canceller);
        try {
            item.get().notifyListeners(SWT.Selection, new Event());
            pump();
            waitUntil(
                    "the dialogs of " + path + " close",
                    () -> dialogsBeside(before).isEmpty());
        } finally {
            display.timerExec(-1, canceller);
        }
        return true;
    }

    /** Leaves each dialog for one tick, since closing one that is still opening is an error of its own. */
    private void cancelDialogs(Set<Shell> before) {
        for (Shell shell : dialogsBeside(before)) {
            if (!seenDialogs.add(shell) && !shell.isDisposed()) {
                if (Stream.of(shell.getChildren()).anyMatch(MenusTest::showsErrorIcon)) {
                    failures.add(chosen + " opens the error dialog " + shell.getText());
                }
                shell.close();
            }
        }
    }

    private static List<Shell> dialogsBeside(Set<Shell> before) {
        List<Shell> windows = Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                .map(IWorkbenchWindow::getShell)
                .toList();
        return Stream.of(Display.getCurrent().getShells())
                .filter(shell -> shell.isVisible() && !before.contains(shell) && !windows.contains(shell))
                .toList();
    }

    private static boolean showsErrorIcon(Control control) {
        return control instanceof Label label
                ? control.getDisplay().getSystemImage(SWT.ICON_ERROR).equals(label.getImage())
                : control instanceof Composite parent
                        && Stream.of(parent.getChildren()).anyMatch(MenusTest::showsErrorIcon);
    }

    private static Menu menuBar() {
        return page().getWorkbenchWindow().getShell().getMenuBar();
    }

    private static List<List<String>> pathsIn(Menu menu) {
        return new MenuTree(menu)
                .paths().stream()
                        .filter(path -> path.stream()
                                .noneMatch(label ->
                                        NOT_CHOSEN.contains(label.replace("...", "")) || HISTORIES.contains(label)))
                        .toList();
    }

    /** Brings a view or the editor to the front, and gives its context menus, then the menu of a view's toolbar. */
    private List<Menu> menusOf(String id) throws PartInitException {
        IWorkbenchPart part = id.equals(EDITOR) ? page().getActiveEditor() : page().showView(id);
        if (part instanceof ISetSelectionTarget explorer) {
            explorer.selectReveal(new StructuredSelection(file));
        }
        pump();
        Control content = new Widgets(part.getSite().getShell())
                .all(CTabFolder.class).stream()
                        .flatMap(folder -> Stream.ofNullable(folder.getSelection()))
                        .filter(tab ->
                                tab.getText().equals(page().getReference(part).getPartName()))
                        .findFirst()
                        .orElseThrow()
                        .getControl();
        List<Menu> menus = new ArrayList<>(new Widgets(content)
                .all(Control.class).stream()
                        .flatMap(control -> Stream.ofNullable(control.getMenu()))
                        .distinct()
                        .toList());
        if (part instanceof IViewPart view) {
            menus.add(((MenuManager) view.getViewSite().getActionBars().getMenuManager()).createContextMenu(content));
        }
        return menus;
    }
}
