package org.psplib.energy.dsl.ui.views;

import java.util.Optional;

/** Tells whether a run still belongs to the text as it is now. */
final class SourceChange {
    private SourceChange() {}

    /** A sentence for the user; empty where nothing has changed. Slow for a large text, so not for the UI thread. */
    static String since(StoredRun run) {
        String name = run.file().getName();
        Optional<SourceText> source = SourceText.current(run.file());
        if (source.isEmpty()) {
            return name + " has been moved or deleted since this run.";
        }
        if (!source.get().digest().equals(run.digest())) {
            return name + " has changed since this run. Solve it again to see the effect.";
        }
        // The same text gives another tariff, load shape or activity only where a file that it reads has changed.
        boolean same = !name.endsWith(".energy")
                || run.project()
                        .map(solved -> source.get()
                                .project(solved.name())
                                .filter(now -> now.project().toBuilder()
                                        .objective(solved.objective())
                                        .build()
                                        .equals(solved))
                                .isPresent())
                        .orElse(true);
        return same
                ? ""
                : "A file that " + name + " reads has changed since this run. Solve it again to see the effect.";
    }
}
