package org.psplib.energy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.psplib.energy.dsl.EnergyFiles;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.result.ResultJson;
import org.psplib.energy.formats.result.ResultReader;
import org.psplib.energy.model.Measure;
import org.psplib.energy.solve.Result;
import org.psplib.energy.study.tradeoff.Front;
import org.psplib.energy.study.tradeoff.FrontJson;
import org.psplib.energy.tables.export.ScheduleCsv;
import org.psplib.energy.tables.export.TradeOffCsv;

/** The plant's facts in JSON and CSV, for a schedule that is small enough to work out by hand. */
class PlantResultTest {
    private static final String PLANT = """
            routing Pot { activity fire { uses kiln 1  duration 3  energy 12  pauses } }
            project Works {
                horizon 20
                overhead 1
                resource kiln capacity 1 except 0 from 4 to 6  idle 2  warmup 1 at 5  changeover 1 cost 7
                activity dry { uses kiln 1  duration 1  energy 9  due 8 }
                order p1 of Pot { due 5 weight 3 }
                tariff { price 1  fee 0.5  demand charge 10 beyond 4 }
                minimize cost + tardiness
            }
            """;
    private static final String RESULT = """
            {"solver": "search", "seed": 0, "status": "feasible", "objective": {"kind": "weighted"}, "schedules": 1, "seconds": 0,
             "tardiness": 3,
             "activities": [{"name": "p1.fire", "mode": 1, "start": 2}, {"name": "dry", "mode": 1, "start": 11}]}
            """;

    @TempDir
    Path folder;

    private Path source() throws IOException {
        return Files.writeString(folder.resolve("works.energy"), PLANT);
    }

    private Result result() throws IOException, InputException {
        return ResultReader.result(
                RESULT, EnergyFiles.load(source(), Optional.empty()).project());
    }

    @Test
    void theJsonHasEachFactAndIsReadBack() throws IOException, InputException {
        Result result = result();
        JsonObject json = ResultJson.toJson(result);
        assertField(json, "tardiness", "10");
        assertField(json, "energyByUse", "{work: 21, idle: 4, warmup: 10, overhead: 12}");
        assertField(
                json,
                "bill",
                "{modes: 0, energy: 47, surcharges: 0, fines: 0, fees: 23.5, feedIn: 0, demandCharges: 60, changeovers: 7}");
        assertField(json, "chargedPeaks", "[{start: 11, finish: 12, power: 10, floor: 4, rate: 10, cost: 60}]");
        assertField(
                json,
                "orders",
                "[{name: p1, routing: Pot, quantity: 1, start: 2, finish: 7, due: 5, lateness: 2, tardiness: 6, energy: 12}]");
        assertField(json, "machines", """
                [{name: kiln, warmups: [{start: 1, finish: 2, energy: 5}, {start: 10, finish: 11, energy: 5}],
                  idle: [{start: 4, finish: 6, energy: 4}],
                  changeovers: [{from: "p1.fire", to: dry, start: 7, finish: 8, cost: 7}]}]""");
        assertThat(json.get("activities").toString())
                .contains("\"order\":\"p1\"", "\"pauses\":[{\"start\":4,\"finish\":6}]", "\"due\":8,\"lateness\":4");
        assertThat(ResultReader.result(ResultJson.pretty(json), result.project()))
                .isEqualTo(result);
    }

    @Test
    void theCsvHasARowForEachFact() throws IOException, InputException {
        assertThat(ScheduleCsv.of(result()).lines())
                .startsWith(ScheduleCsv.HEADER + ",kind,order,due,dueTime,lateness,tardiness,power")
                .contains(
                        "p1.fire,,,,4,6,2,,,,,,,pause,p1,,,,,",
                        "kiln,,,,10,11,1,5,,kiln,,,,warmup,,,,,,",
                        "kiln,,,,4,6,2,4,,kiln,,,,idle,,,,,,",
                        "p1.fire to dry,,,,7,8,1,,7,kiln,,,,changeover,,,,,,",
                        "p1,,,,2,7,5,12,,,,,,order,p1,5,,2,6,",
                        "demand charge,,,,11,12,1,,60,,,,,peak,,,,,,10",
                        "fees,,,,,,,,23.5,,,,,bill,,,,,,")
                .anyMatch(row -> row.matches("dry,.*,11,12,1,9,0,,,,,activity,,8,,4,4,"))
                .endsWith("Works,,,,0,12,12,47,137.5,,,,,total,,,,,10,10");
    }

    @Test
    void aFrontHasTheTardinessAndTheBill() throws IOException, InputException {
        Result result = result();
        Front front = new Front(
                result.project(),
                Measure.TARDINESS,
                Measure.COST,
                List.of(new Front.Point(result.solution().orElseThrow(), false)),
                false,
                "search",
                0,
                1,
                0,
                List.of());
        assertThat(TradeOffCsv.of(front))
                .startsWith(TradeOffCsv.FRONT_HEADER + ",tardiness,bill.modes,")
                .endsWith(",10,0,47,0,0,23.5,0,60,7\n");
        String json = FrontJson.toJson(front).toString();
        assertThat(json).contains("chargedPeaks");
        assertThat(FrontJson.read(json, result.project())).isEqualTo(front);
    }

    @Test
    void checkRecomputesTheFacts() throws IOException, InputException {
        Call call = Call.of("check", source(), Files.writeString(folder.resolve("r.json"), RESULT), "--json", "-")
                .expect(0);
        assertThat(call.err()).contains("gives the tardiness as 3", "give 10");
        assertField(
                JsonParser.parseString(call.out()).getAsJsonObject(),
                "orders",
                ResultJson.toJson(result()).get("orders").toString());
    }

    private static void assertField(JsonObject json, String name, String expected) {
        assertThat(JsonParser.parseString(json.get(name).toString())).isEqualTo(JsonParser.parseString(expected));
    }
}
