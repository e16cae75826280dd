package org.binroute.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.binroute.io.text.Destination;
import org.binroute.model.InputException;
import org.jspecify.annotations.Nullable;

/** Keeps the outputs of a command from spoiling its inputs or one another. */
final class OutputFiles {
    private OutputFiles() {}

    /** Refuses an output that would replace an input or another output. */
    static void requireDistinct(List<Path> inputs, List<Path> outputs) {
        for (int i = 0; i < outputs.size(); i++) {
            Path output = outputs.get(i);
            if (isAmong(output, inputs)) {
                throw new InputException(output, "cannot be written: it is an input of this run");
            }
            if (isAmong(output, outputs.subList(0, i))) {
                throw new InputException(output, "is named for two outputs");
            }
        }
    }

    /** Whether a file goes to standard output. It must then arrive alone, so the summary goes to standard error. */
    static boolean isStandardOutput(@Nullable Path file) {
        try {
            return file != null && Destination.of(file).kind() == Destination.Kind.STANDARD_OUTPUT;
        } catch (IOException refusedWhenWritten) {
            return false;
        }
    }

    private static boolean isAmong(Path file, List<Path> others) {
        for (Path other : others) {
            if (resolved(file).equals(resolved(other))) {
                return true;
            }
        }
        return false;
    }

    private static Path resolved(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException notYetThere) {
            return file.toAbsolutePath().normalize();
        }
    }
}
