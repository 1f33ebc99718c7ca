package org.psplib.energy.study.bench;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.psplib.energy.analysis.EfficiencyBounds;
import org.psplib.energy.formats.InputException;
import org.psplib.energy.formats.Location;
import org.psplib.energy.formats.TextFiles;
import org.psplib.energy.formats.result.ResultJson;
import org.psplib.energy.solve.Result;

/** A file with one result on each line. It only grows, so a kill costs no more than the runs under way. */
public final class RunLog implements AutoCloseable {
    private static final String OPENING = "{\"formatVersion\":";

    private final Path file;
    private final FileChannel channel;
    private final Map<RunKey, LoggedRun> runs = new LinkedHashMap<>();

    private RunLog(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** The runs of a log that may still be growing. A last line that was cut short is passed over. */
    public static List<LoggedRun> read(Path file) throws InputException {
        if (Files.isDirectory(file)) {
            throw new InputException(
                    Location.ofFile(file.toString()), "unreadable", "This is a folder. Name the .jsonl files in it.");
        }
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            in.mark(2);
            boolean wide = isWide(in.readNBytes(2));
            in.reset();
            return runsIn(
                    wide ? new StringReader(TextFiles.read(file)) : new InputStreamReader(in, StandardCharsets.UTF_8),
                    file);
        } catch (IOException e) {
            throw new InputException(
                    Location.ofFile(file.toString()),
                    "unreadable",
                    "The file cannot be read: " + TextFiles.causeOf(e) + ".");
        }
    }

    /** Opens a log to add to it, or begins one. A file that holds anything else is refused, and left as it is. */
    public static RunLog open(Path file) throws InputException {
        try {
            Path folder = file.toAbsolutePath().getParent();
            if (folder != null && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            RunLog log = new RunLog(
                    file,
                    FileChannel.open(
                            file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE));
            try {
                log.resume();
                return log;
            } catch (IOException | InputException e) {
                log.close();
                throw e;
            }
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    public synchronized Optional<LoggedRun> find(PlannedRun task) {
        return Optional.ofNullable(runs.get(task.key()));
    }

    /** The line is on the disk when this returns; where it cannot be written whole, none of it stays. */
    public synchronized void append(PlannedRun task, Result result) throws InputException {
        JsonObject json = ResultJson.toJson(result);
        JsonObject bench = task.description();
        if (result.solution().isPresent()) {
            bench.addProperty(
                    "criticalPath", EfficiencyBounds.of(result.project()).lb0min());
        }
        json.add("bench", bench);
        String line = json.toString();
        try {
            write(line + "\n");
        } catch (IOException e) {
            throw unwritable(file, e);
        }
        runs.put(task.key(), LoggedRun.parse(line).orElseThrow());
    }

    @Override
    public void close() throws InputException {
        try {
            channel.close();
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    /** Reads through the channel that holds the lock: closing any other one would release it. */
    private void resume() throws IOException, InputException {
        if (isTaken()) {
            throw new InputException(
                    Location.ofFile(file.toString()),
                    "in-use",
                    "Another bench is writing this file. Give each shard a file of its own.");
        }
        ByteBuffer head = ByteBuffer.allocate(2);
        if (channel.read(head, 0) == 2 && isWide(head.array())) {
            throw new InputException(
                    Location.ofFile(file.toString()),
                    "bad-log",
                    "Runs can only be added to a UTF-8 file. Save it so, or name another.");
        }
        runsIn(new InputStreamReader(Channels.newInputStream(channel), StandardCharsets.UTF_8), file)
                .forEach(run -> runs.put(run.key(), run));
        long end = channel.size();
        ByteBuffer one = ByteBuffer.allocate(1);
        while (end > 0 && channel.read(one.clear(), end - 1) == 1 && one.get(0) != '\n' && one.get(0) != '\r') {
            end--;
        }
        String tail = new String(Channels.newInputStream(channel.position(end)).readAllBytes(), StandardCharsets.UTF_8);
        if (LoggedRun.parse(tail).isPresent()) {
            write("\n");
        } else {
            channel.truncate(end);
        }
    }

    private boolean isTaken() {
        try {
            return channel.tryLock() == null;
        } catch (OverlappingFileLockException e) {
            return true;
        } catch (IOException e) {
            // Some cluster file systems have no locks.
            return false;
        }
    }

    private void write(String text) throws IOException {
        long end = channel.size();
        ByteBuffer bytes = ByteBuffer.wrap(text.getBytes(StandardCharsets.UTF_8));
        try {
            while (bytes.hasRemaining()) {
                channel.write(bytes, end + bytes.position());
            }
            channel.force(false);
        } catch (IOException e) {
            channel.truncate(end);
            throw e;
        }
    }

    private static boolean isWide(byte[] head) {
        return head.length == 2 && (head[0] == 0 || head[1] == 0 || (head[0] & 0xFE) == 0xFE);
    }

    private static List<LoggedRun> runsIn(Reader text, Path file) throws IOException, InputException {
        BufferedReader lines = new BufferedReader(text);
        List<LoggedRun> runs = new ArrayList<>();
        int number = 0;
        for (String read = lines.readLine(); read != null; read = lines.readLine()) {
            number++;
            String line = read.replace("\uFEFF", "").replaceFirst("^\\h++", "");
            Optional<LoggedRun> run = LoggedRun.parse(line);
            run.ifPresent(runs::add);
            if (run.isEmpty() && !line.isBlank() && !(isTorn(line) && lines.read() < 0)) {
                throw new InputException(
                        Location.ofLine(file.toString(), number, line.substring(0, Math.min(line.length(), 80))),
                        "bad-log",
                        "This line is not a run that this release of bench wrote. Name another file, or remove the line.");
            }
        }
        return runs;
    }

    /** The beginning of a line of ours, which is not yet complete JSON. */
    private static boolean isTorn(String line) {
        if (!line.startsWith(OPENING)) {
            return OPENING.startsWith(line);
        }
        try {
            return !JsonParser.parseString(line).isJsonObject();
        } catch (JsonParseException e) {
            return true;
        }
    }

    private static InputException unwritable(Path file, IOException cause) {
        return new InputException(
                Location.ofFile(file.toString()),
                "unwritable",
                "The file cannot be written: " + TextFiles.causeOf(cause)
                        + ". The runs in it are kept; run the same command to go on.");
    }
}
