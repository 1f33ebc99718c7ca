package org.psplib.energy.dsl.ui.views;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.psplib.energy.report.chart.Box;
import org.psplib.energy.report.chart.ChartCanvas;
import org.psplib.energy.report.chart.Hit;
import org.psplib.energy.report.chart.Ink;

/** A coloured line above a view, there only while it has something to say. */
final class Banner {
    private final ChartWidget widget;
    private String text = "";
    private boolean alarming;

    /** The parent has a grid layout. */
    Banner(Composite parent) {
        widget = new ChartWidget(parent, SWT.NO_FOCUS);
        GridDataFactory.fillDefaults().hint(SWT.DEFAULT, 24).exclude(true).applyTo(widget.control());
        widget.control().setVisible(false);
        widget.onPaint((canvas, area) -> {
            canvas.fill(area, alarming ? Ink.ALERT_WASH : Ink.PRICE_WASH);
            canvas.fill(new Box(0, 0, 4, area.height()), alarming ? Ink.ALERT : Ink.PRICE);
            canvas.text(
                    canvas.shorten(text.replace('\n', ' '), area.width() - 20),
                    12,
                    area.middleY(),
                    ChartCanvas.Align.START,
                    Ink.TEXT);
            canvas.hit(area, Hit.note(() -> "Note\n" + text));
        });
    }

    String text() {
        return text;
    }

    void show(String message, boolean isAlarming) {
        if (message.isEmpty() != text.isEmpty()) {
            ((GridData) widget.control().getLayoutData()).exclude = message.isEmpty();
            widget.control().setVisible(!message.isEmpty());
            widget.control().requestLayout();
        }
        text = message;
        alarming = isAlarming;
        widget.control().redraw();
    }
}
