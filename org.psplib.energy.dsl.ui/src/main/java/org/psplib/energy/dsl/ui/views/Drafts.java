package org.psplib.energy.dsl.ui.views;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.psplib.energy.report.whatif.DraftHistory;
import org.psplib.energy.report.whatif.DraftSchedule;

/** The edits by hand to the schedules that a view has shown. They outlast a look at another run. For the UI thread. */
final class Drafts {
    private record Key(String run, int point) {}

    private final Map<Key, DraftHistory> histories = new HashMap<>();
    private final Runnable changed;
    private Optional<DraftHistory> current = Optional.empty();

    Drafts(Runnable changed) {
        this.changed = changed;
    }

    /** Turns to a schedule. That of a run that is still going cannot be edited. */
    void turnTo(Optional<StoredRun> run, int point) {
        Set<String> stored = RunStore.get().runs().stream().map(StoredRun::id).collect(Collectors.toSet());
        histories.entrySet().removeIf(entry -> !stored.contains(entry.getKey().run()));
        current = run.filter(found -> !found.isRunning())
                .flatMap(found -> found.resultAt(point)
                        .flatMap(result -> result.solution()
                                .map(solution -> histories.computeIfAbsent(
                                        new Key(found.id(), point),
                                        key -> new DraftHistory(
                                                DraftSchedule.of(result.project(), solution.schedule()))))));
    }

    /** Empty where nothing can be edited. */
    Optional<DraftSchedule> shown() {
        return current.map(DraftHistory::shown);
    }

    boolean holds(Predicate<DraftHistory> test) {
        return current.filter(test).isPresent();
    }

    /** As one step of undo. */
    void apply(UnaryOperator<DraftSchedule> edit) {
        change(history -> {
            history.tryOut(edit);
            history.settle();
        });
    }

    void change(Consumer<DraftHistory> change) {
        current.ifPresent(history -> {
            change.accept(history);
            changed.run();
        });
    }
}
