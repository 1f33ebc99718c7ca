package org.psplib.energy.formats.stored;

import java.util.Objects;
import org.psplib.energy.check.Checker;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;
import org.psplib.energy.solve.Result;
import org.psplib.energy.solve.Status;

/** A result with its whole project. */
public final class StoredResult {
    private StoredResult() {}

    public static void write(FieldsOut out, Result result) {
        out.part("project", result.project(), StoredProject::write)
                .text("solver", result.solver())
                .number("seed", result.seed())
                .word("status", result.status())
                .object("solution", result.solution(), StoredSolution::write)
                .amount("bound", result.bound())
                .number("schedules", result.schedules())
                .number("seconds", result.seconds())
                .objects("history", result.history(), StoredResult::writeImprovement)
                .objects("conflict", result.conflict(), StoredResult::writePart)
                .texts("notices", result.notices())
                .text("scheduleEngine", result.engines().schedule())
                .text("boundEngine", result.engines().bound());
    }

    public static Result read(FieldsIn in) {
        Project project = in.part("project", StoredProject::read);
        return new Result(
                project,
                in.text("solver"),
                in.whole("seed"),
                in.word("status", Status.class),
                in.optional("solution", solution -> StoredSolution.read(solution, new Checker(project))),
                in.optionalAmount("bound"),
                in.whole("schedules"),
                in.seconds("seconds"),
                in.objects("history", StoredResult::readImprovement),
                in.objects("conflict", part -> readPart(part, project)),
                in.texts("notices"),
                new Result.Engines(in.optionalText("scheduleEngine"), in.optionalText("boundEngine")));
    }

    private static void writeImprovement(FieldsOut out, Result.Improvement step) {
        out.number("seconds", step.seconds())
                .number("schedules", step.schedules())
                .amount("value", step.value());
    }

    private static Result.Improvement readImprovement(FieldsIn in) {
        return new Result.Improvement(in.seconds("seconds"), in.whole("schedules"), in.amount("value"));
    }

    private static void writePart(FieldsOut out, Part part) {
        out.word("kind", part.kind()).number("index", part.index()).number("mode", part.mode());
    }

    private static Part readPart(FieldsIn in, Project project) {
        Part part = new Part(in.word("kind", Part.Kind.class), in.index("index"), in.index("mode"));
        // Fails here, rather than in a view, where the project has no such part.
        Objects.requireNonNull(part.describeIn(project));
        return part;
    }
}
