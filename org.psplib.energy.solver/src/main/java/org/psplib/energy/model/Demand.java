package org.psplib.energy.model;

/** How much a mode uses of the resource with this index. */
public record Demand(int resource, long amount) {
    public Demand {
        Limits.requireWithin("The index of a resource", resource, 0, Limits.RESOURCES - 1);
        Limits.requireWhole("A demand", amount);
    }
}
