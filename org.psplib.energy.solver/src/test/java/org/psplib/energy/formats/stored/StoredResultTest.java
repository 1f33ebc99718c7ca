package org.psplib.energy.formats.stored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.psplib.energy.testing.SampleResult.RESULT;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psplib.energy.model.Origin;
import org.psplib.energy.model.Part;
import org.psplib.energy.model.Project;
import org.psplib.energy.model.ProjectBuilder;
import org.psplib.energy.model.Rational;
import org.psplib.energy.model.Schedule;
import org.psplib.energy.solve.Result;
import org.psplib.energy.testing.RandomProjects;

class StoredResultTest {
    /** The random plants use every feature, so a new part of the model fails here until it is stored. */
    @Test
    void everyPartOfAProjectComesBack() {
        for (long seed = 0; seed < 300; seed++) {
            Project drawn = RandomProjects.plant(seed);
            ProjectBuilder plant = drawn.toBuilder();
            if (drawn.horizon().orElse(0) == 7) {
                plant.assumedHorizon(7, 3);
            }
            if (seed % 3 == 0) {
                plant.title(Optional.of(""))
                        .currency(Optional.of("€"))
                        .origin(new Origin(2, List.of(1, 9), Map.of("due date", "38", "note", "")));
            }
            Project project = plant.build();
            FieldsOut out = new FieldsOut();
            StoredProject.write(out, project);
            assertThat(FieldsIn.read(parse(out.json().toString()), StoredProject::read))
                    .as("seed %d", seed)
                    .isEqualTo(project);
        }
    }

    @Test
    void aResultComesBackExactly() {
        assertThat(read(textOf(RESULT))).isEqualTo(RESULT);
        Result explained = new Result(
                RESULT.project(),
                "auto",
                7,
                RESULT.status(),
                RESULT.solution(),
                Optional.of(Rational.of(1, 3)),
                5,
                0.25,
                List.of(new Result.Improvement(0.125, 2, Rational.of(2, 3))),
                List.of(Part.ofMode(0, 1)),
                List.of("A \"notice\"."),
                new Result.Engines(Optional.of("local"), Optional.of("cp-sat")));
        assertThat(read(textOf(explained))).isEqualTo(explained);
    }

    @Test
    void aScheduleHoldsNothingThatIsNotStored() {
        assertThat(Stream.of(Schedule.class, Schedule.Assignment.class)
                        .flatMap(type -> Stream.of(type.getRecordComponents())))
                .as("add a new kind of decision to StoredSolution")
                .extracting(part -> part.getName())
                .containsExactly("assignments", "mode", "start");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "assignments"    | "rests":[{}],"assignments" | The field solution.schedule.rests is unknown. If a later version
            "status":"       | "status":"un               | of status is unknown
            "seed"           | "sown"                     | The field seed is missing.
            "release":0      | "release":0.5              | The field project.activities.release is damaged.
            "makespan":      | "makespan":1               | Its figures are not those of its schedule.
            "mode":0,"start":| "mode":0,"start":-         | Its schedule breaks a rule.
            """)
    void whatCannotBeShownWholeIsRefusedWithTheCause(String written, String changed, String cause) {
        assertThatThrownBy(() -> read(textOf(RESULT).replace(written, changed)))
                .isInstanceOf(JsonParseException.class)
                .hasMessageContaining(cause);
    }

    private static String textOf(Result result) {
        FieldsOut out = new FieldsOut();
        StoredResult.write(out, result);
        return out.json().toString();
    }

    private static Result read(String text) {
        return FieldsIn.read(parse(text), StoredResult::read);
    }

    private static JsonObject parse(String text) {
        return JsonParser.parseString(text).getAsJsonObject();
    }
}
