package org.binroute.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.binroute.model.InputException;

/** Keeps a slip of the fingers from destroying a file. */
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
