package org.psplib.energy.study.generate;

import java.util.Random;

/** Random numbers that are the same on every Java version. */
final class Seeds {
    private Seeds() {}

    /** Mixed first, because the first draws of {@link Random} are alike for neighbouring seeds. */
    static Random random(long seed) {
        long mixed = (seed + 1) * 0x9E3779B97F4A7C15L;
        return new Random(mixed ^ (mixed >>> 29));
    }
}
