package org.psplib.energy.dsl.ui.views;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.psplib.energy.check.Violation;
import org.psplib.energy.dsl.ui.EnergyPlugin;
import org.psplib.energy.dsl.ui.testing.MenuTree;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.report.chart.Box;
import org.psplib.energy.report.chart.GanttRows;
import org.psplib.energy.report.chart.Hit;
import org.psplib.energy.report.chart.MeasureColumns;
import org.psplib.energy.report.whatif.DraftCheck;
import org.psplib.energy.solve.Result;

class WhatIfTest extends ViewCase {
    private static final int MIX = 0;
    private static final int BAKE = 1;
    private static final String TWO_OVENS =
            PLANT.replace("resource oven skills baking", "resource oven skills baking  resource kiln skills baking");

    private IFile file;
    private ScheduleView view;
    private SchedulePage page;
    private ChartWidget gantt;

    @BeforeEach
    void showASchedule() throws Exception {
        file = file("plant.energy", TWO_OVENS);
        Result result = finishedRun(file, 0, 2, 0);
        view = scheduleView();
        page = view.page();
        gantt = page.timeline().gantt();
        waitUntil("the schedule shows", () -> view.shown().equals(Optional.of(result)));
    }

    @Test
    void aDragToAnotherTimeAndMachineChangesTheBillAndCanBeKept() {
        dragBakeToKiln();
        assertThat(page.edits().orElseThrow().measureChanges())
                .contains(new DraftCheck.Change("Cost", "200.00 EUR", "-300.00 EUR", true));
        page.keep();
        waitUntil(
                "it is a run",
                () -> RunStore.get().runs().size() == 2
                        && !RunStore.get().runs().get(0).isRunning());
        waitUntil("the run shows", () -> view.shown().orElseThrow().solver().equals(DraftCheck.BY_HAND));
        assertThat(page.edits()).isEmpty();
        assertThat(new RunComparison(RunStore.get().runs()).rows().get(0).cells())
                .map(MeasureColumns.Cell::value)
                .containsExactly("200.00 EUR", "500.00 EUR");
    }

    @Test
    void aKeyMovesABarAndABrokenRuleIsNamedUntilUndo() {
        page.timeline().highlight(OptionalInt.of(MIX));
        key(SWT.ARROW_RIGHT, SWT.SHIFT);
        waitUntil("the edit is checked", () -> page.edits().isPresent());
        assertThat(page.edits().orElseThrow().violations())
                .map(Violation::message)
                .containsExactly("bake starts at Mon 2 Mar 08:00, before mix finishes at Mon 2 Mar 09:00.");
        assertThat(page.editedResult()).isEmpty();
        view.getViewSite()
                .getActionBars()
                .getGlobalActionHandler(ActionFactory.UNDO.getId())
                .run();
        waitUntil("the edit is gone", () -> page.edits().isEmpty());
    }

    @Test
    void keysChooseAnotherModeOrMachine() {
        page.timeline().highlight(OptionalInt.of(BAKE));
        key('m', SWT.NONE);
        assertThat(modeOfBake()).isEqualTo(1);
        key(SWT.ARROW_UP, SWT.SHIFT);
        assertThat(modeOfBake()).isZero();
        key(SWT.ARROW_DOWN, SWT.SHIFT);
        assertThat(modeOfBake()).isEqualTo(1);
    }

    @Test
    void theContextMenuOffersTheModesOfTheSelectedActivity() {
        page.timeline().highlight(OptionalInt.of(BAKE));
        MenuItem kiln = new MenuTree(gantt.control().getMenu())
                .item(List.of("Mode of bake", "kiln: 2 h, 100 kWh"))
                .orElseThrow();
        kiln.setSelection(true);
        kiln.notifyListeners(SWT.Selection, new Event());
        assertThat(modeOfBake()).isEqualTo(1);
    }

    @Test
    void escapePutsADraggedBarBack() {
        Box bar = boxOf(gantt, Hit.Kind.ACTIVITY, MIX);
        double x = bar.middleX() + 2 * page.timeline().scale().pixelsPerSlot();
        mouse(SWT.MouseDown, bar.middleX(), bar.middleY());
        mouse(SWT.MouseMove, x, bar.middleY());
        assertThat(page.drafts().shown().orElseThrow().schedule().start(MIX)).isEqualTo(2);
        key(SWT.ESC, SWT.NONE);
        mouse(SWT.MouseUp, x, bar.middleY());
        assertThat(page.drafts().shown().orElseThrow().isEdited()).isFalse();
    }

    @Test
    void pinningIsOneStepOfUndoAndSolveBeginsFromTheScheduleShown() throws Exception {
        ITextEditor editor = open(file);
        dragBakeToKiln();
        page.timeline().highlight(OptionalInt.of(MIX));
        page.pin();
        waitUntil("the text changes", editor::isDirty);
        String pinned = document(editor).get();
        assertThat(pinned).contains("fixed at \"2026-03-02 06:00\" }", "fixed at \"2026-03-02 10:00\" in mode kiln }");
        editor.getAdapter(ITextOperationTarget.class).doOperation(ITextOperationTarget.UNDO);
        assertThat(document(editor).get()).isEqualTo(TWO_OVENS);

        document(editor).set(pinned);
        editor.doSave(null);
        page.drafts().apply(draft -> draft.movedBy(2, 8));
        view.getSite().getService(IHandlerService.class).executeCommand(EnergyPlugin.ID + ".solveFromShown", null);
        waitUntil(
                "the solver ends",
                () -> RunStore.get().runs().size() == 2
                        && !RunStore.get().runs().get(0).isRunning());
        Result solved = RunStore.get().runs().get(0).result().orElseThrow();
        assertThat(solved.solution().orElseThrow().schedule().assignments().get(BAKE))
                .isEqualTo(new Schedule.Assignment(1, 4));
        assertThat(solved.notices())
                .as("the solver saw the edit past the horizon")
                .anyMatch(notice -> notice.contains("clean"));
    }

    private void dragBakeToKiln() {
        // Both machines are then at the top, and show in however small a view.
        page.timeline().groupBy(GanttRows.Grouping.MACHINE);
        Box bar = boxOf(gantt, Hit.Kind.ACTIVITY, BAKE);
        double x = bar.middleX() + 2 * page.timeline().scale().pixelsPerSlot();
        double y = boxOf(gantt, Hit.Kind.RESOURCE, 2).middleY();
        mouse(SWT.MouseDown, bar.middleX(), bar.middleY());
        mouse(SWT.MouseMove, x, y);
        mouse(SWT.MouseUp, x, y);
        page.timeline().groupBy(GanttRows.Grouping.ACTIVITY);
        waitUntil("the edit is checked", () -> page.edits().isPresent());
        assertThat(page.edits().orElseThrow().draft().schedule().assignments().get(BAKE))
                .isEqualTo(new Schedule.Assignment(1, 4));
    }

    private int modeOfBake() {
        return page.drafts().shown().orElseThrow().schedule().mode(BAKE);
    }

    private void key(int code, int modifiers) {
        Event event = new Event();
        event.keyCode = code;
        event.stateMask = modifiers;
        gantt.control().notifyListeners(SWT.KeyDown, event);
    }

    private void mouse(int type, double x, double y) {
        Event event = new Event();
        event.button = 1;
        event.stateMask = SWT.BUTTON1;
        event.x = (int) x;
        event.y = (int) y;
        gantt.control().notifyListeners(type, event);
    }
}
