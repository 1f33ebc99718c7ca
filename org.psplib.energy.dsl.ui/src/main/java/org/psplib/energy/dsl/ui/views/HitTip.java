package org.psplib.energy.dsl.ui.views;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.window.ToolTip;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;

/** Shows the tooltip of the hit region under the mouse. */
final class HitTip extends ToolTip {
    private final ChartWidget widget;

    HitTip(ChartWidget widget) {
        super(widget.control(), RECREATE, true);
        this.widget = widget;
        setShift(new Point(12, 16));
    }

    @Override
    protected @Nullable Object getToolTipArea(Event event) {
        return widget.regionAt(event.x, event.y).map(SwtCanvas.Region::box).orElse(null);
    }

    @Override
    protected boolean shouldCreateToolTip(Event event) {
        return super.shouldCreateToolTip(event)
                && !widget.isDragging()
                && widget.regionAt(event.x, event.y).isPresent();
    }

    @Override
    protected Composite createToolTipContentArea(Event event, Composite parent) {
        Composite content = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(8, 6).spacing(0, 2).applyTo(content);
        content.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_INFO_BACKGROUND));
        String[] parts = widget.regionAt(event.x, event.y)
                .map(region -> region.hit().tooltip().get())
                .orElse("")
                .split("\n", 2);
        for (int index = 0; index < parts.length; index++) {
            Label label = new Label(content, SWT.WRAP);
            label.setText(parts[index].replace("&", "&&"));
            label.setBackground(content.getBackground());
            label.setForeground(parent.getDisplay().getSystemColor(SWT.COLOR_INFO_FOREGROUND));
            label.setFont(
                    index == 0
                            ? JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT)
                            : JFaceResources.getDialogFont());
            GridDataFactory.fillDefaults()
                    .hint(Math.min(520, label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 8), SWT.DEFAULT)
                    .applyTo(label);
        }
        return content;
    }
}
