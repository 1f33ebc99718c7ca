package org.psplib.energy.dsl.ui.views;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The files {@code stored-*} hold runs as each release wrote them, one a line, and the same runs in format 3. */
class RunFormatTest {
    @Test
    void theRunsOfBothReleasesOpenWhole() throws IOException {
        for (String release : List.of("05770ab", "ecc9f01")) {
            List<String> early = linesOf("stored-" + release + ".jsonl");
            List<String> today = linesOf("stored-" + release + "-as-3.jsonl");
            assertThat(early).hasSizeGreaterThan(3).hasSameSizeAs(today);
            for (int index = 0; index < early.size(); index++) {
                StoredRun run = RunFormat.read(early.get(index));
                assertThat(RunFormat.write(run)).isEqualTo(today.get(index));
                assertThat(RunFormat.read(today.get(index))).isEqualTo(run);
            }
        }
    }

    @Test
    void aLaterFormatAndOtherTextAreRefusedWithTheCause() {
        assertThatThrownBy(() -> RunFormat.read("{\"formatVersion\":4}")).hasMessageContaining("later version");
        assertThatThrownBy(() -> RunFormat.read("[]")).hasMessage("It is no stored run.");
    }

    private static List<String> linesOf(String name) throws IOException {
        try (InputStream in = RunFormatTest.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
        }
    }
}
