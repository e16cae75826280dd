package org.binroute.study.campaign;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.binroute.Preset;
import org.binroute.io.migration.FirstReleaseRuns;
import org.binroute.io.text.AtomicFiles;
import org.binroute.model.InputException;

/**
 * The finished runs of a campaign, two files each: the plan, then the measurement. Each is written atomically and
 * forced to disk, so a run is either whole or absent whenever the process dies or the power fails.
 */
final class RunStore implements AutoCloseable {
    private final Path runs;
    private final FileChannel lock;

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
        Variant variant = run.variant();
        return find(run, run.key())
                .or(() -> FirstReleaseRuns.settingsInKey(
                                variant.options().preset() == Preset.PAPER,
                                variant.settings(),
                                variant.settingsInForce().keySet())
                        .flatMap(settings -> find(run, run.keyWith(settings))));
    }

    private Optional<RunResult> find(Run run, String key) {
        return StoredRun.read(entryFile(key))
                .filter(stored -> Files.exists(planFile(key)))
                .map(stored -> RunResult.solved(run, stored.measurement(), planFile(key)));
    }

    /** Whether release 0.1.0, whose runs were all warm and name no build, has stored any here. */
    boolean isOfFirstRelease() {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(runs, "*.run.json")) {
            for (Path file : files) {
                if (StoredRun.read(file)
                        .filter(stored -> stored.measurement().machine().build() == null)
                        .isPresent()) {
                    return true;
                }
            }
            return false;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    RunResult keep(Run run, Outcome.Solved solved) {
        String key = run.key();
        AtomicFiles.write(planFile(key), solved.plan());
        AtomicFiles.write(
                entryFile(key), StoredRun.of(run, solved.measurement()).toJson());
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
