package org.psplib.energy.formats.jobs;

import java.util.List;

/**
 * A project in another format.
 *
 * @param losses one sentence for each thing that the text does not hold; show them before the text is used
 */
public record Export(String text, List<String> losses) {
    public Export {
        losses = List.copyOf(losses);
    }
}
