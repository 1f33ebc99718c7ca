package org.psplib.energy.dsl.lowering;

import org.eclipse.emf.ecore.EObject;
import org.psplib.energy.dsl.energy.BaseLoad;
import org.psplib.energy.dsl.energy.Capacity;
import org.psplib.energy.dsl.energy.Charge;
import org.psplib.energy.dsl.energy.Generation;
import org.psplib.energy.dsl.energy.LoadBound;

/** What a series holds. */
public enum SeriesKind {
    CAPACITY(Unit.Dimension.COUNT),
    /** A price, fee, feed-in or surcharge: money for each unit of energy. */
    PRICE(Unit.Dimension.MONEY),
    FINE(Unit.Dimension.MONEY),
    /** A bound on the load. */
    LOAD(Unit.Dimension.POWER),
    /** Base load or generation: power that flows, so that several values in one slot can be averaged. */
    FLOW(Unit.Dimension.POWER);

    private final Unit.Dimension dimension;

    SeriesKind(Unit.Dimension dimension) {
        this.dimension = dimension;
    }

    /** The kind of series that a statement takes. */
    public static SeriesKind in(EObject statement) {
        if (statement instanceof Capacity) {
            return CAPACITY;
        }
        if (statement instanceof BaseLoad || statement instanceof Generation) {
            return FLOW;
        }
        if (statement instanceof LoadBound) {
            return LOAD;
        }
        return statement instanceof Charge charge && charge.isFine() ? FINE : PRICE;
    }

    public Unit.Dimension dimension() {
        return dimension;
    }
}
