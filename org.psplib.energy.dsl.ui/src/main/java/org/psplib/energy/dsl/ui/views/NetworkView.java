package org.psplib.energy.dsl.ui.views;

import java.util.Objects;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/** The precedence graph of the project in the editor, following each change to its text. */
public final class NetworkView extends ViewPart {
    private @Nullable NetworkPage page;

    @Override
    public void createPartControl(Composite parent) {
        NetworkPage created = new NetworkPage(parent, getSite().getPage(), this::setContentDescription);
        page = created;
        IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
        tools.add(Actions.toggle("Top to Bottom", "downward", false, created::setDownward));
        tools.add(Actions.button(
                "Zoom In (+, or Ctrl and the wheel)",
                "zoom-in",
                () -> created.panel().zoom(1)));
        tools.add(
                Actions.button("Zoom Out (-)", "zoom-out", () -> created.panel().zoom(-1)));
        tools.add(Actions.button("Show All (0)", "fit", created.panel()::fit));
    }

    @Override
    public void setFocus() {
        page().panel().widget().control().setFocus();
    }

    NetworkPage page() {
        return Objects.requireNonNull(page);
    }
}
