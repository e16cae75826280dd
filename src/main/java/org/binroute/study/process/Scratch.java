package org.binroute.study.process;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary directory that is gone after use. */
public final class Scratch {
    public interface Use<T> {
        T in(Path directory) throws IOException;
    }

    private Scratch() {}

    public static <T> T with(Use<T> use) {
        try {
            Path directory = Files.createTempDirectory("binroute-");
            try {
                return use.in(directory);
            } finally {
                delete(directory);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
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
