package org.psplib.energy.formats.jobs;

import java.util.List;
import org.psplib.energy.model.Mode;

/**
 * A numbered row of a benchmark file, dummy or not.
 *
 * @param offset where the file states it
 * @param modeOffsets where the file states each mode
 */
public record Job(int offset, List<Mode> modes, List<Integer> modeOffsets) {
    /** It takes no time and uses nothing. */
    boolean isEmpty() {
        return modes.stream()
                .allMatch(mode -> mode.duration() == 0
                        && mode.energy().signum() == 0
                        && mode.demands().isEmpty());
    }

    long duration() {
        return modes.get(0).duration();
    }
}
