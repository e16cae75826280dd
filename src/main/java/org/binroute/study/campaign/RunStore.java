package org.binroute.study.campaign;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Optional;
import org.binroute.io.text.AtomicFiles;
import org.binroute.model.InputException;

/**
 * The finished runs of a campaign, two files each: the plan, then the measurement. Both are written atomically, so a
 * run is either whole or absent whenever the process dies.
 */
final class RunStore implements AutoCloseable {
    private static final String FORMAT = "binroute-run/1";
    private static final ObjectMapper JSON =
            new ObjectMapper().enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES);

    private final Path runs;
    private final FileChannel lock;

    /** The fields before the measurement are for people who look into the directory. */
    record Entry(String format, String instance, Map<String, String> variant, long seed, Measurement measurement) {}

    private RunStore(Path runs, FileChannel lock) {
        this.runs = runs;
        this.lock = lock;
    }

    static RunStore open(Path directory) {
        try {
            Path runs = Files.createDirectories(directory.resolve("runs"));
            FileChannel lock =
                    FileChannel.open(runs.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (!acquire(lock)) {
                lock.close();
                throw new InputException(directory + ": another campaign is running in this directory");
            }
            return new RunStore(runs, lock);
        } catch (IOException e) {
            throw new InputException(directory + ": cannot keep results there (" + e.getMessage() + ")", e);
        }
    }

    /** The system releases the lock of a killed process. */
    private static boolean acquire(FileChannel lock) throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }

    Optional<RunResult> find(Run run) {
        return find(run, run.key()).or(() -> LegacyKeys.of(run).flatMap(key -> find(run, key)));
    }

    /** A file that a power cut or a full disk has damaged counts as absent. */
    private Optional<RunResult> find(Run run, String key) {
        Path file = entryFile(key);
        if (!Files.exists(file) || !Files.exists(planFile(key))) {
            return Optional.empty();
        }
        try {
            JsonNode tree = JSON.readTree(file.toFile());
            if (!tree.has("format")) {
                return Optional.empty();
            }
            String format = tree.path("format").asText();
            if (!format.equals(FORMAT)) {
                throw new InputException(file + ": its format is '" + format + "', and this release reads " + FORMAT);
            }
            return Optional.of(
                    RunResult.solved(run, JSON.treeToValue(tree, Entry.class).measurement(), planFile(key)));
        } catch (JsonProcessingException damaged) {
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    RunResult keep(Run run, Outcome.Solved solved) {
        Entry entry =
                new Entry(FORMAT, run.instance().name(), run.variant().values(), run.seed(), solved.measurement());
        String key = run.key();
        AtomicFiles.write(planFile(key), solved.plan());
        AtomicFiles.write(entryFile(key), JSON.valueToTree(entry) + "\n");
        return RunResult.solved(run, solved.measurement(), planFile(key));
    }

    private Path entryFile(String key) {
        return runs.resolve(key + ".run.json");
    }

    private Path planFile(String key) {
        return runs.resolve(key + ".plan.json");
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
