package org.psplib.energy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** One call of the command line inside the test's process. */
record Call(int status, String out, String err) {
    static Call of(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                InputStream.nullInputStream(),
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.of(args).map(Object::toString).toArray(String[]::new));
        return new Call(status, out.toString(), err.toString());
    }

    /** Copies a file that release 1.0 wrote. These samples are never to be rewritten: later releases must take them. */
    static Path stored(String name, Path folder) throws IOException {
        try (InputStream in = Call.class.getResourceAsStream("stored-1/" + name)) {
            return Files.write(folder.resolve(name), in.readAllBytes());
        }
    }

    Call expect(int expected) {
        assertThat(status).as(out + err).isEqualTo(expected);
        assertThat(err).doesNotContain("Exception", "\tat ");
        return this;
    }

    JsonObject json() {
        return JsonParser.parseString(out).getAsJsonObject();
    }
}
