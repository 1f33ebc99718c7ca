package org.psplib.energy.dsl.ide;

import java.nio.file.Path;
import java.util.List;
import org.psplib.energy.dsl.ide.completion.Completion;
import org.psplib.energy.dsl.ide.completion.Proposal;

/** A test's text, in which a bar marks the caret. */
record Marked(String text, int caret) {
    static final Path FILE = Path.of("test.energy");

    static Marked of(String marked) {
        return new Marked(marked.replace("|", ""), marked.indexOf('|'));
    }

    Snapshot snapshot() {
        return new Snapshot(FILE, text, Workspace.NONE);
    }

    List<String> proposals(Path file) {
        return Completion.at(file, text, caret, Workspace.NONE).stream()
                .map(Proposal::label)
                .toList();
    }
}
