package org.psplib.energy.method.special.relax;

import java.util.ArrayList;
import java.util.List;
import org.psplib.energy.method.compile.SlotBill;
import org.psplib.energy.model.Rational;

/**
 * One limited or priced sum: a pool's use in a slot, the draw of a slot, or a budget.
 *
 * @param corners the lower convex hull of what the sum costs, from its least to its most; only a draw costs anything
 * @param scale the size of a large use, which the linear program takes as its unit
 * @param continues the cell before it is the same sum in the slot before
 */
record Cell(List<SlotBill.Corner> corners, double scale, boolean continues) {
    static Cell upTo(Rational limit, double scale, boolean continues) {
        return of(SlotBill.FREE.corners(Rational.ZERO, limit), scale, continues);
    }

    static Cell of(List<SlotBill.Corner> corners, double scale, boolean continues) {
        List<SlotBill.Corner> hull = new ArrayList<>();
        for (SlotBill.Corner next : corners) {
            while (hull.size() > 1
                    && slope(hull.get(hull.size() - 2), next)
                                    .compareTo(slope(hull.get(hull.size() - 2), hull.get(hull.size() - 1)))
                            <= 0) {
                hull.remove(hull.size() - 1);
            }
            hull.add(next);
        }
        return new Cell(List.copyOf(hull), scale > 0 ? scale : 1, continues);
    }

    static Rational slope(SlotBill.Corner from, SlotBill.Corner to) {
        return to.cost().minus(from.cost()).dividedBy(to.draw().minus(from.draw()));
    }

    Rational least() {
        return corners.get(0).draw();
    }

    Rational most() {
        return corners.get(corners.size() - 1).draw();
    }
}
