package org.psplib.energy.method.decode;

import org.psplib.energy.analysis.Horizons;
import org.psplib.energy.method.compile.Instance;

/** What is left of the renewable resources over time, for one thread. Modes have their project-wide numbers. */
interface ResourceProfile {
    long NONE = -1;

    /** The faster of the two kinds that can hold this instance. */
    static ResourceProfile of(Instance instance) {
        long end = Horizons.ignoringHorizon(instance.project);
        return PackedProfile.suits(instance, end)
                ? new PackedProfile(instance, (int) end)
                : new StepProfile(instance.capacities, instance.demands, instance.duration);
    }

    void clear();

    /** The first start from {@code earliest} to {@code latest} at which the mode fits, or {@link #NONE}. */
    long firstFit(int mode, long earliest, long latest);

    /** The last start from {@code earliest} to {@code latest} at which the mode fits, or {@link #NONE}. */
    long lastFit(int mode, long earliest, long latest);

    void add(int mode, long start);

    void remove(int mode, long start);
}
