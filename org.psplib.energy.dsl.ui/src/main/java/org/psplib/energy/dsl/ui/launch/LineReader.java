package org.psplib.energy.dsl.ui.launch;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** Reads a stream of the child on a thread of its own, so that a full pipe never holds the solver up. */
final class LineReader {
    private final BlockingQueue<String> waiting = new LinkedBlockingQueue<>();
    private final Thread thread;

    LineReader(BufferedReader reader) {
        thread = new Thread(() -> readAll(reader), "PSPLIB-ENERGY solver output");
        thread.setDaemon(true);
        thread.start();
    }

    List<String> take() {
        List<String> lines = new ArrayList<>();
        waiting.drainTo(lines);
        return lines;
    }

    void awaitEnd() throws InterruptedException {
        thread.join();
    }

    private void readAll(BufferedReader reader) {
        try (reader) {
            StringBuilder line = new StringBuilder();
            char[] buffer = new char[8192];
            // Not readLine: half a line from a child that was killed is no result.
            for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    if (buffer[i] == '\n') {
                        waiting.add(line.toString().stripTrailing());
                        line.setLength(0);
                    } else {
                        line.append(buffer[i]);
                    }
                }
            }
        } catch (IOException closed) {
            // The child is gone; its exit status tells why.
        }
    }
}
