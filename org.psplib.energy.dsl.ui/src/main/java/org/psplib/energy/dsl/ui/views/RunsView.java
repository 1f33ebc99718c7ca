package org.psplib.energy.dsl.ui.views;

import java.util.Objects;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/** Earlier runs in a table. Beside it, the chosen runs side by side, or the chosen Pareto front. */
public final class RunsView extends ViewPart {
    private @Nullable RunsPage page;

    @Override
    public void createPartControl(Composite parent) {
        RunsPage created = new RunsPage(parent, getSite().getPage());
        page = created;
        IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
        tools.add(Actions.button("Export as HTML…", "export-page", created::export));
        tools.add(Actions.button("Remove the Selected Runs (Delete)", "remove-run", created::removeChosen));
    }

    @Override
    public void setFocus() {
        page().table().setFocus();
    }

    RunsPage page() {
        return Objects.requireNonNull(page);
    }
}
