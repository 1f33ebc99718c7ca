package org.psplib.energy.report.chart;

import java.util.List;
import org.psplib.energy.check.Bill;
import org.psplib.energy.formats.result.ResultTables;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.Rational;

/** The cost by cause: a row and a bar for each part that is not zero, then the total. */
public final class BillChart implements Chart {
    private static final double ROW = 18;

    private record Item(String label, Rational amount, Ink ink) {}

    private final QuantityText units;
    private final Rational total;
    private final List<Item> items;

    public BillChart(Project project, Bill bill) {
        units = QuantityText.of(project);
        total = bill.total();
        items = ResultTables.CAUSES.stream()
                .map(cause -> new Item(ResultTables.nameOf(cause), bill.of(cause), inkOf(cause)))
                .filter(item -> item.amount().signum() != 0)
                .toList();
    }

    private static Ink inkOf(Bill.Cause cause) {
        return switch (cause) {
            case ENERGY, FEES, FEED_IN -> Ink.ACCENT;
            case MODES, CHANGEOVERS -> Ink.SLATE;
            case SURCHARGES -> Ink.PRICE;
            case FINES -> Ink.ALERT;
            case DEMAND_CHARGES -> Ink.PINK;
        };
    }

    /** Zero where nothing is billed. */
    public double height() {
        return items.isEmpty() ? 0 : ROW * (items.size() + 1) + 2;
    }

    @Override
    public void paint(ChartCanvas canvas, Box area) {
        double largest = items.stream()
                .mapToDouble(item -> Math.abs(item.amount().doubleValue()))
                .max()
                .orElse(1);
        double left = area.x()
                + items.stream()
                        .mapToDouble(item -> canvas.widthOf(item.label()))
                        .max()
                        .orElse(0)
                + 8;
        double room = area.right()
                - left
                - 8
                - items.stream()
                        .mapToDouble(item -> canvas.widthOf(units.money(item.amount())))
                        .max()
                        .orElse(0);
        double y = area.y() + ROW / 2;
        for (Item item : items) {
            canvas.text(item.label(), area.x(), y, ChartCanvas.Align.START, Ink.MUTED);
            canvas.bar(
                    new Box(
                            left,
                            y - 4,
                            Math.max(2, room * Math.abs(item.amount().doubleValue()) / largest),
                            9),
                    item.amount().signum() < 0 ? Ink.GOOD : item.ink());
            canvas.text(units.money(item.amount()), area.right(), y, ChartCanvas.Align.END, Ink.TEXT);
            y += ROW;
        }
        canvas.line(Ink.GRID, ChartCanvas.Pen.THIN, area.x(), y - ROW / 2 + 1, area.right(), y - ROW / 2 + 1);
        canvas.text("Total", area.x(), y + 2, ChartCanvas.Align.START, Ink.TEXT);
        canvas.text(units.money(total), area.right(), y + 2, ChartCanvas.Align.END, Ink.TEXT);
    }
}
