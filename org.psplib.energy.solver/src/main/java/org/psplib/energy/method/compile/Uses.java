package org.psplib.energy.method.compile;

import java.util.Map;

/** What one mode takes of several limited things: {@code amounts[k]} of thing {@code ids[k]}. */
public final class Uses {
    public final int[] ids;
    public final long[] amounts;

    Uses(Map<Integer, Long> byId) {
        ids = byId.keySet().stream().mapToInt(Integer::intValue).toArray();
        amounts = byId.values().stream().mapToLong(Long::longValue).toArray();
    }

    public long of(int id) {
        for (int k = 0; k < ids.length; k++) {
            if (ids[k] == id) {
                return amounts[k];
            }
        }
        return 0;
    }

    public boolean isAtMost(Uses other) {
        for (int k = 0; k < ids.length; k++) {
            if (amounts[k] > other.of(ids[k])) {
                return false;
            }
        }
        return true;
    }
}
