package org.binroute.study.process;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A temporary directory that is gone after use, even if a signal ends the process. */
public final class Scratch {
    private static final int PATIENCE_SECONDS = 2;

    private final CountDownLatch gone = new CountDownLatch(1);
    private volatile @Nullable Path directory;

    public interface Use<T> {
        T in(Path directory) throws IOException;
    }

    private Scratch() {}

    public static <T> T with(Use<T> use) {
        Scratch scratch = new Scratch();
        Thread onSignal = new Thread(scratch::deleteAfterUse);
        Runtime.getRuntime().addShutdownHook(onSignal);
        try {
            Path made = Files.createTempDirectory("binroute-");
            scratch.directory = made;
            try {
                return use.in(made);
            } finally {
                delete(made);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            scratch.gone.countDown();
            Runtime.getRuntime().removeShutdownHook(onSignal);
        }
    }

    /** A signal kills any program that writes here, and the use then ends by itself. One that does not is cut short. */
    private void deleteAfterUse() {
        try {
            if (!gone.await(PATIENCE_SECONDS, TimeUnit.SECONDS) && directory != null) {
                delete(directory);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static void delete(Path directory) throws IOException {
        try (Stream<Path> files = Files.walk(directory)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(file);
            }
        }
    }
}
