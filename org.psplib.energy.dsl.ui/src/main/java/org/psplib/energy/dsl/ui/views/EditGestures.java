package org.psplib.energy.dsl.ui.views;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.psplib.energy.report.chart.Hit;
import org.psplib.energy.report.whatif.DraftHistory;
import org.psplib.energy.report.whatif.DraftSchedule;

/** Turns the mouse and the keys on the Gantt chart into changes of a draft. */
final class EditGestures implements ChartWidget.Drag {
    private static final int LONG_STEP = 10;

    /** Where a drag began. The scale and the rows of that moment hold throughout. */
    private record Grip(int activity, int x, int y, double pixelsPerSlot, IntFunction<OptionalInt> resourceAt) {}

    private final TimelinePanel timeline;
    private final Drafts drafts;
    private Optional<Grip> grip = Optional.empty();

    EditGestures(TimelinePanel timeline, Drafts drafts) {
        this.timeline = timeline;
        this.drafts = drafts;
    }

    void wire() {
        timeline.gantt().onDrag(this);
        timeline.gantt().control().addListener(SWT.KeyDown, this::key);
    }

    @Override
    public boolean begin(Hit hit, int x, int y) {
        if (hit.kind() != Hit.Kind.ACTIVITY
                || !timeline.isInPlot(x)
                || drafts.shown().isEmpty()) {
            return false;
        }
        timeline.highlight(OptionalInt.of(hit.index()));
        timeline.holdLayout(true);
        grip = Optional.of(new Grip(hit.index(), x, y, timeline.scale().pixelsPerSlot(), timeline.resourceRows()));
        return true;
    }

    @Override
    public void move(int x, int y) {
        grip.ifPresent(held -> {
            long slots = Math.round((x - held.x()) / held.pixelsPerSlot());
            // A bar on an activity's or an order's row keeps its machine, wherever the mouse strays.
            OptionalInt resource = held.resourceAt().apply(held.y()).isPresent()
                    ? held.resourceAt().apply(y)
                    : OptionalInt.empty();
            drafts.change(history -> history.tryOut(
                    draft -> (resource.isPresent() ? draft.onResource(held.activity(), resource.getAsInt()) : draft)
                            .movedBy(held.activity(), slots)));
        });
    }

    @Override
    public void end() {
        grip = Optional.empty();
        timeline.holdLayout(false);
        drafts.change(DraftHistory::settle);
    }

    private void key(Event event) {
        if (grip.isPresent()) {
            if (event.keyCode == SWT.ESC) {
                drafts.change(history -> history.tryOut(UnaryOperator.identity()));
                end();
            }
            return;
        }
        timeline.selected()
                .ifPresent(activity -> changeFor(event, activity).ifPresent(change -> {
                    event.doit = false;
                    drafts.apply(change);
                    timeline.revealSelectedNextTime();
                }));
    }

    private static Optional<UnaryOperator<DraftSchedule>> changeFor(Event event, int activity) {
        boolean shift = (event.stateMask & SWT.SHIFT) != 0;
        boolean command = (event.stateMask & SWT.MOD1) != 0;
        if (event.keyCode == 'm' && !command) {
            return Optional.of(draft -> draft.inNextMode(activity, shift ? -1 : 1));
        }
        if (!shift) {
            return Optional.empty();
        }
        int slots = command ? LONG_STEP : 1;
        return switch (event.keyCode) {
            case SWT.ARROW_LEFT -> Optional.of(draft -> draft.movedBy(activity, -slots));
            case SWT.ARROW_RIGHT -> Optional.of(draft -> draft.movedBy(activity, slots));
            case SWT.ARROW_UP -> Optional.of(draft -> draft.onNextMachine(activity, -1));
            case SWT.ARROW_DOWN -> Optional.of(draft -> draft.onNextMachine(activity, 1));
            default -> Optional.empty();
        };
    }
}
