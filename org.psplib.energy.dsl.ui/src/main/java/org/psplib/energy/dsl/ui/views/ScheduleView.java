package org.psplib.energy.dsl.ui.views;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.psplib.energy.report.chart.GanttRows;
import org.psplib.energy.solve.Result;

/** The schedule of the selected run, live while it is being solved. */
public final class ScheduleView extends ViewPart {
    private @Nullable SchedulePage page;

    @Override
    public void createPartControl(Composite parent) {
        SchedulePage created = new SchedulePage(parent, getSite().getPage(), this::setContentDescription);
        page = created;
        TimelinePanel timeline = created.timeline();
        IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
        IAction byMachine = Actions.toggle(
                "Rows by Machine, Other Activities Packed",
                "machines",
                false,
                on -> timeline.groupBy(on ? GanttRows.Grouping.MACHINE : GanttRows.Grouping.ACTIVITY));
        IAction byOrder = Actions.toggle(
                "Rows by Order",
                "orders",
                false,
                on -> timeline.groupBy(on ? GanttRows.Grouping.ORDER : GanttRows.Grouping.ACTIVITY));
        byOrder.setEnabled(false);
        timeline.onRegroup(grouping -> {
            byMachine.setChecked(grouping == GanttRows.Grouping.MACHINE);
            byOrder.setChecked(grouping == GanttRows.Grouping.ORDER);
            byOrder.setEnabled(created.shown()
                    .filter(result -> GanttRows.Grouping.ORDER.suits(result.project()))
                    .isPresent());
        });
        tools.add(byMachine);
        tools.add(byOrder);
        tools.add(Actions.toggle("Show Links", "links", true, timeline::showLinks));
        tools.add(new Separator());
        tools.add(Actions.button(
                "Zoom In (+, or Ctrl and the wheel)", "zoom-in", () -> timeline.zoom(TimelinePanel.ZOOM_STEP)));
        tools.add(Actions.button("Zoom Out (-)", "zoom-out", () -> timeline.zoom(1 / TimelinePanel.ZOOM_STEP)));
        tools.add(Actions.button("Show All (0)", "fit", timeline::fit));
        tools.add(new Separator());
        new EditActions(created).install(getViewSite().getActionBars());
        tools.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
        tools.add(Actions.button("Export as HTML, JSON or CSV…", "export-page", created::export));
        tools.add(Actions.button("Export as a workbook to print…", "export-workbook", created::exportWorkbook));
    }

    @Override
    public void setFocus() {
        page().timeline().gantt().control().setFocus();
    }

    /** The result on display. */
    public Optional<Result> shown() {
        return page().shown();
    }

    /** Makes the next solve of its project begin from the schedule on display; says so where there is none. */
    public Optional<StartingSchedule> offerAsStart() {
        Optional<StartingSchedule> start = page().offerAsStart();
        if (start.isEmpty()) {
            page().refuse("There is no finished schedule to begin from. Solve a project first.");
        }
        return start;
    }

    SchedulePage page() {
        return Objects.requireNonNull(page);
    }
}
