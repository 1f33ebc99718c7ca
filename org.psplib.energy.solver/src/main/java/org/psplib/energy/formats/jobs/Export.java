package org.psplib.energy.formats.jobs;

import java.util.List;

/**
 * A project in another format.
 *
 * @param losses one sentence for each thing that the text does not hold; show them before the text is used
 * @param notes what the user should know about the text, though nothing is lost
 */
public record Export(String text, List<String> losses, List<String> notes) {
    public Export {
        losses = List.copyOf(losses);
        notes = List.copyOf(notes);
    }

    public Export(String text, List<String> losses) {
        this(text, losses, List.of());
    }
}
