package org.psplib.energy.dsl.ui.views;

import java.util.List;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.psplib.energy.model.Mode;
import org.psplib.energy.report.chart.QuantityText;
import org.psplib.energy.report.whatif.DraftHistory;
import org.psplib.energy.report.whatif.DraftSchedule;

/** The buttons, the context menu and the undo of the Schedule view's editing. */
final class EditActions {
    private final SchedulePage page;
    private final Drafts drafts;
    private final IAction pin;
    private final IAction keep;
    private final IAction discard;
    private final IAction undo;
    private final IAction redo;

    EditActions(SchedulePage page) {
        this.page = page;
        drafts = page.drafts();
        pin = Actions.button("Pin the Selected and the Moved Activities (P)", "pin", page::pin);
        keep = Actions.button("Keep the Edited Schedule as a Run", "keep-run", page::keep);
        discard = Actions.button(
                "Discard the Edits",
                "discard",
                () -> drafts.apply(draft -> DraftSchedule.of(draft.project(), draft.original())));
        undo = Actions.item("Undo Edit", () -> drafts.change(DraftHistory::undo));
        redo = Actions.item("Redo Edit", () -> drafts.change(DraftHistory::redo));
    }

    void install(IActionBars bars) {
        List.of(pin, keep, discard).forEach(bars.getToolBarManager()::add);
        bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
        bars.setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
        Control gantt = page.timeline().gantt().control();
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(this::fill);
        gantt.setMenu(menu.createContextMenu(gantt));
        gantt.addListener(SWT.Dispose, event -> menu.dispose());
        gantt.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == 'p' && event.stateMask == 0 && pin.isEnabled()) {
                pin.run();
            }
        });
        page.onChange(this::update);
        update();
    }

    private void update() {
        boolean edited = drafts.shown().filter(DraftSchedule::isEdited).isPresent();
        pin.setEnabled(edited
                || (drafts.shown().isPresent() && page.timeline().selected().isPresent()));
        keep.setEnabled(page.editedResult().isPresent());
        discard.setEnabled(edited);
        undo.setEnabled(drafts.holds(DraftHistory::canUndo));
        redo.setEnabled(drafts.holds(DraftHistory::canRedo));
    }

    private void fill(IMenuManager menu) {
        drafts.shown()
                .ifPresent(draft -> page.timeline().selected().ifPresent(activity -> addModes(menu, draft, activity)));
        List.of(pin, keep).forEach(menu::add);
        menu.add(new Separator());
        List.of(undo, redo, discard).forEach(menu::add);
    }

    private void addModes(IMenuManager menu, DraftSchedule draft, int activity) {
        List<Mode> modes = draft.project().activity(activity).modes();
        if (modes.size() == 1) {
            return;
        }
        QuantityText units = QuantityText.of(draft.project());
        MenuManager choices = new MenuManager(
                "Mode of " + draft.project().activity(activity).name().replace("&", "&&"));
        for (int index = 0; index < modes.size(); index++) {
            int chosen = index;
            Mode mode = modes.get(index);
            choices.add(Actions.choice(
                    mode.name() + ": " + units.duration(mode.duration()) + ", " + units.energy(mode.energy()),
                    draft.schedule().mode(activity) == index,
                    () -> drafts.apply(now -> now.inMode(activity, chosen))));
        }
        menu.add(choices);
        menu.add(new Separator());
    }
}
