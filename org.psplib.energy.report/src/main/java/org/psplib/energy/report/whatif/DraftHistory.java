package org.psplib.energy.report.whatif;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.UnaryOperator;

/** The drafts that one schedule has gone through, for undo and redo. A drag shows many drafts, and counts as one step. */
public final class DraftHistory {
    private final Deque<DraftSchedule> earlier = new ArrayDeque<>();
    private final Deque<DraftSchedule> undone = new ArrayDeque<>();
    private DraftSchedule settled;
    private DraftSchedule shown;

    public DraftHistory(DraftSchedule first) {
        settled = first;
        shown = first;
    }

    public DraftSchedule shown() {
        return shown;
    }

    /** Shows a change of the last settled draft, in place of any that was tried before. */
    public void tryOut(UnaryOperator<DraftSchedule> change) {
        shown = change.apply(settled);
    }

    /** Makes the draft that is shown a step of the history. */
    public void settle() {
        if (!shown.schedule().equals(settled.schedule())) {
            earlier.push(settled);
            undone.clear();
            settled = shown;
        }
    }

    public void undo() {
        step(earlier, undone);
    }

    public void redo() {
        step(undone, earlier);
    }

    public boolean canUndo() {
        return !earlier.isEmpty();
    }

    public boolean canRedo() {
        return !undone.isEmpty();
    }

    private void step(Deque<DraftSchedule> from, Deque<DraftSchedule> to) {
        if (!from.isEmpty()) {
            to.push(settled);
            settled = from.pop();
        }
        shown = settled;
    }
}
