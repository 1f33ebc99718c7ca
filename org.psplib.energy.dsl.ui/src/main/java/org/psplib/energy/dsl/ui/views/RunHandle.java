package org.psplib.energy.dsl.ui.views;

import java.util.Optional;
import org.psplib.energy.solve.Result;
import org.psplib.energy.study.tradeoff.Front;

/** How a launch tells the views of its progress, from any thread. Once the run has ended, further calls do nothing. */
public final class RunHandle {
    private final RunStore store;
    private final String id;

    RunHandle(RunStore store, String id) {
        this.store = store;
        this.id = id;
    }

    public void update(Result result) {
        store.change(id, run -> run.with(Optional.of(result), Optional.empty()));
    }

    public void update(Front front) {
        store.change(id, run -> run.with(Optional.empty(), Optional.of(front)));
    }

    /** Ends the run, keeping its last update. */
    public void finish() {
        store.change(id, run -> run.ended(Optional.empty()));
    }

    /** Ends the run with a message for the user, keeping its last update. */
    public void fail(String message) {
        store.change(id, run -> run.ended(Optional.of(message)));
    }
}
