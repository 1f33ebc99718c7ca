package org.psplib.energy.dsl.ui.views;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.Optional;
import org.psplib.energy.check.Checker;
import org.psplib.energy.formats.stored.FieldsIn;
import org.psplib.energy.formats.stored.FieldsOut;
import org.psplib.energy.formats.stored.StoredProject;
import org.psplib.energy.formats.stored.StoredResult;
import org.psplib.energy.formats.stored.StoredSolution;
import org.psplib.energy.model.Measure;
import org.psplib.energy.model.Project;
import org.psplib.energy.study.tradeoff.Front;

/** The text of a run that has ended: where it came from, and its result or front. */
final class RunFormat {
    /** Rises only when a field changes its spelling. A new field needs no new version. */
    private static final int VERSION = 3;

    private static final String VERSION_FIELD = "formatVersion";

    private RunFormat() {}

    static String write(StoredRun run) {
        return new FieldsOut()
                .number(VERSION_FIELD, VERSION)
                .object("run", Optional.of(run), RunFormat::writeRun)
                .json()
                .toString();
    }

    /** A text that is damaged or from a later version is a JsonParseException that says why. */
    static StoredRun read(String text) {
        if (!(JsonParser.parseString(text) instanceof JsonObject json
                && json.get(VERSION_FIELD) instanceof JsonPrimitive version
                && version.isNumber())) {
            throw new JsonParseException("It is no stored run.");
        }
        if (version.getAsInt() > VERSION) {
            throw new JsonParseException(
                    "It has format " + version + ". Open it with the later version that wrote it.");
        }
        JsonObject fields = version.getAsInt() < VERSION ? EarlyRunFormats.respelt(json) : json;
        fields.remove(VERSION_FIELD);
        return FieldsIn.read(fields, file -> file.part("run", RunFormat::readRun));
    }

    private static void writeRun(FieldsOut out, StoredRun run) {
        out.text("id", run.id())
                .number("beganMillis", run.beganMillis())
                .text("source", run.source())
                .text("digest", run.digest())
                .text("projectName", run.projectName())
                .object("result", run.result(), StoredResult::write)
                .object("front", run.front(), RunFormat::writeFront)
                .text("failure", run.failure());
    }

    private static StoredRun readRun(FieldsIn in) {
        StoredRun run = new StoredRun(
                in.text("id"),
                in.whole("beganMillis"),
                in.text("source"),
                in.text("digest"),
                in.text("projectName"),
                false,
                in.optional("result", StoredResult::read),
                in.optional("front", RunFormat::readFront),
                in.optionalText("failure"));
        if (run.project().isEmpty()) {
            throw new JsonParseException("It has neither a result nor a front.");
        }
        return run;
    }

    private static void writeFront(FieldsOut out, Front front) {
        out.object("project", Optional.of(front.project()), StoredProject::write)
                .word("first", front.first())
                .word("second", front.second())
                .objects("points", front.points(), RunFormat::writePoint)
                .flag("complete", front.complete())
                .text("solver", front.solver())
                .number("seed", front.seed())
                .number("solves", front.solves())
                .number("seconds", front.seconds())
                .texts("notices", front.notices());
    }

    private static Front readFront(FieldsIn in) {
        Project project = in.part("project", StoredProject::read);
        Checker checker = new Checker(project);
        return new Front(
                project,
                in.word("first", Measure.class),
                in.word("second", Measure.class),
                in.objects("points", point -> readPoint(point, checker)),
                in.flag("complete"),
                in.text("solver"),
                in.whole("seed"),
                in.index("solves"),
                in.seconds("seconds"),
                in.texts("notices"));
    }

    private static void writePoint(FieldsOut out, Front.Point point) {
        out.object("solution", Optional.of(point.solution()), StoredSolution::write)
                .flag("proved", point.proved());
    }

    private static Front.Point readPoint(FieldsIn in, Checker checker) {
        return new Front.Point(
                in.part("solution", solution -> StoredSolution.read(solution, checker)), in.flag("proved"));
    }
}
