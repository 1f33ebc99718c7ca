package org.psplib.energy.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PublicApiTest {
    private static final Path RELEASES = Path.of(System.getProperty("psplib.root"), "releng/api");

    @Test
    void everyDeclarationOfEveryReleaseIsStillThere() throws IOException {
        List<String> current = PublicApi.declarations();

        try (Stream<Path> lists = Files.list(RELEASES)) {
            assertThat(lists).isNotEmpty().allSatisfy(list -> {
                List<String> released = new ArrayList<>(Files.readAllLines(list));
                assertThat(released).isNotEmpty();
                released.removeAll(current);
                assertThat(released)
                        .as("what is gone since %s", list.getFileName())
                        .isEmpty();
            });
        }
    }
}
