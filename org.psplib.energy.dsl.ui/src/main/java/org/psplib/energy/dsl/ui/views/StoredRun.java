package org.psplib.energy.dsl.ui.views;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.psplib.energy.model.Project;
import org.psplib.energy.solve.Result;
import org.psplib.energy.study.tradeoff.Front;

/**
 * A run as it stands: a result, a Pareto front, or nothing yet.
 *
 * @param source the file's path in the workspace
 * @param digest of the source's text when the run began
 */
public record StoredRun(
        String id,
        long beganMillis,
        String source,
        String digest,
        String projectName,
        boolean isRunning,
        Optional<Result> result,
        Optional<Front> front,
        Optional<String> failure) {
    StoredRun with(Optional<Result> newResult, Optional<Front> newFront) {
        return new StoredRun(id, beganMillis, source, digest, projectName, isRunning, newResult, newFront, failure);
    }

    StoredRun ended(Optional<String> message) {
        return new StoredRun(id, beganMillis, source, digest, projectName, false, result, front, message);
    }

    IFile file() {
        return ResourcesPlugin.getWorkspace().getRoot().getFile(IPath.fromPortableString(source));
    }

    Optional<Project> project() {
        return result.map(Result::project).or(() -> front.map(Front::project));
    }

    /** The result, or the point of the front that is nearest to this position. */
    Optional<Result> resultAt(int point) {
        return result.or(() -> front.filter(found -> !found.points().isEmpty())
                .map(found -> found.result(Math.min(point, found.points().size() - 1))));
    }

    String state() {
        if (isRunning || failure.isPresent()) {
            return isRunning ? "running" : "failed";
        }
        return result.map(found -> found.status().label())
                .or(() -> front.map(found -> found.complete() ? "complete" : "partial"))
                .orElse("stopped");
    }

    String when() {
        LocalDateTime began = LocalDateTime.ofInstant(Instant.ofEpochMilli(beganMillis), ZoneId.systemDefault());
        boolean today = began.toLocalDate().equals(LocalDate.now(ZoneId.systemDefault()));
        return DateTimeFormatter.ofPattern(today ? "HH:mm:ss" : "d MMM HH:mm", Locale.ENGLISH)
                .format(began);
    }
}
