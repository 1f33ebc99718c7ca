package org.psplib.energy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the script with the variables that Slurm sets, and {@code echo} for the command. */
@DisabledOnOs(OS.WINDOWS)
class SlurmScriptTest {
    @TempDir
    Path runs;

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void aTaskThatIsSubmittedAgainRunsItsOwnShard(int first) throws Exception {
        List<String> shards = new ArrayList<>();
        for (int task = first; task < first + 4; task++) {
            String inArray = submit(task, first, first + 3, "");
            assertThat(submit(task, task, task, "4")).isEqualTo(inArray);
            shards.add(inArray.replaceFirst("(?s).*--shard (\\S+).*", "$1"));
        }
        assertThat(shards).containsExactlyInAnyOrder("1/4", "2/4", "3/4", "4/4");
    }

    @Test
    void aSingleTaskDoesNotRunTheWholeCampaignByMistake() throws Exception {
        assertThat(submit(0, 0, 0, "")).contains("--shard 1/1");
        Files.createFile(runs.resolve("part-2-of-4.jsonl"));
        assertThat(submit(0, 0, 0, "")).contains("error", "Set SHARDS");
        assertThat(submit(5, 5, 5, "4")).contains("no task 5");
    }

    private String submit(int task, int first, int last, String shards) throws IOException {
        Path script = Path.of(System.getProperty("psplib.root", ".."), "releng/slurm/bench.sbatch");
        ProcessBuilder command =
                new ProcessBuilder("sh", script.toString(), runs.toString(), "library").redirectErrorStream(true);
        command.environment()
                .putAll(Map.of(
                        "PSPLIB_ENERGY", "echo",
                        "SHARDS", shards,
                        "SLURM_ARRAY_TASK_ID", String.valueOf(task),
                        "SLURM_ARRAY_TASK_MIN", String.valueOf(first),
                        "SLURM_ARRAY_TASK_MAX", String.valueOf(last),
                        "SLURM_ARRAY_TASK_COUNT", String.valueOf(last - first + 1)));
        return new String(command.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
}
