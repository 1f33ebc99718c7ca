package org.psplib.energy.dsl.ui.launch;

import java.util.List;
import java.util.Optional;
import org.psplib.energy.formats.InputException;

/** Takes what the child process prints to where the user sees it. */
interface Listener {
    /** The lines of standard output since the last call; never none. */
    void onOutput(List<String> lines) throws InputException;

    /** A line of standard error. */
    void onMessage(String line);

    /** A few words for the progress bar. */
    String status();

    /** Whether the child has anything to save when it is stopped. If not, it is ended at once. */
    boolean hasWorkToKeep();

    void onEnd(Optional<String> failure);
}
