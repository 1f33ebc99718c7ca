package org.psplib.energy.dsl.ui.help;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.statushandlers.StatusManager;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.dsl.ui.EnergyPlugin;

/** Shows the manual, follows its links and searches it. */
public final class ManualView extends ViewPart {
    private static final String SEARCH = "?";

    private record Widgets(Text search, ScrolledComposite scroller) {}

    private final Deque<String> visited = new ArrayDeque<>();
    private @Nullable Widgets widgets;

    /** Opens the view on a page. */
    static Optional<ManualView> open(String address) {
        IWorkbench workbench = PlatformUI.getWorkbench();
        IWorkbenchPage page = Objects.requireNonNullElse(
                        workbench.getActiveWorkbenchWindow(), workbench.getWorkbenchWindows()[0])
                .getActivePage();
        try {
            if (page != null && page.showView(EnergyPlugin.MANUAL_VIEW) instanceof ManualView view) {
                view.visit(address);
                return Optional.of(view);
            }
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
        }
        return Optional.empty();
    }

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Text search = new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH);
        search.setMessage("Search the manual");
        search.addListener(SWT.DefaultSelection, event -> search(search.getText()));
        GridDataFactory.fillDefaults().applyTo(search);
        ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        scroller.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
        scroller.getVerticalBar().setIncrement(30);
        scroller.addListener(SWT.Resize, event -> fit(scroller));
        GridDataFactory.fillDefaults().grab(true, true).applyTo(scroller);
        widgets = new Widgets(search, scroller);
        addButton("Back", this::back);
        addButton("Contents", () -> visit(Manual.CONTENTS));
        addButton("Tutorial", () -> visit(Manual.TUTORIAL));
        visit(Manual.CONTENTS);
    }

    @Override
    public void setFocus() {
        widgets().search().setFocus();
    }

    String address() {
        return visited.element();
    }

    void search(String words) {
        if (!words.isBlank()) {
            visit(SEARCH + words);
        }
    }

    /** A link to the web opens in the system's browser. */
    void follow(String link) {
        if (Manual.isExternal(link)) {
            Program.launch(link);
        } else {
            visit(address().startsWith(SEARCH) ? link : Manual.resolve(address(), link));
        }
    }

    private void visit(String address) {
        if (!address.equals(visited.peek())) {
            visited.push(address);
            show(address);
        }
    }

    private void back() {
        if (visited.size() > 1) {
            visited.pop();
            show(address());
        }
    }

    private void show(String address) {
        ScrolledComposite scroller = widgets().scroller();
        Stream.of(scroller.getChildren()).forEach(Control::dispose);
        try {
            ManualPage page = new ManualPage(scroller, address, markdownAt(address), this::follow);
            scroller.setContent(page.control());
            fit(scroller);
            String anchor = address.substring(address.indexOf('#') + 1);
            scroller.setOrigin(
                    0,
                    page.heading(anchor).map(heading -> heading.getLocation().y).orElse(0));
        } catch (IOException e) {
            StatusManager.getManager()
                    .handle(
                            Status.error("The manual cannot be read. Install the plug-in again.", e),
                            StatusManager.SHOW);
        }
    }

    private static String markdownAt(String address) throws IOException {
        if (address.startsWith(SEARCH)) {
            return Manual.search(address.substring(SEARCH.length()));
        }
        Optional<Path> file = Manual.fileAt(address);
        if (file.isEmpty()) {
            return "`" + address + "` is no page of the manual. It lies in the project's source tree; "
                    + "File > New > Energy Project offers the examples.";
        }
        return Files.readString(file.get());
    }

    private static void fit(ScrolledComposite scroller) {
        Control content = scroller.getContent();
        if (content != null && !content.isDisposed()) {
            int width = Math.max(200, scroller.getClientArea().width);
            content.setSize(width, content.computeSize(width, SWT.DEFAULT, false).y);
            scroller.getVerticalBar().setPageIncrement(scroller.getClientArea().height);
        }
    }

    private void addButton(String label, Runnable action) {
        getViewSite().getActionBars().getToolBarManager().add(new Action(label) {
            @Override
            public void run() {
                action.run();
            }
        });
    }

    private Widgets widgets() {
        return Objects.requireNonNull(widgets);
    }
}
