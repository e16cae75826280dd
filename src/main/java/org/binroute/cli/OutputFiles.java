package org.binroute.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.binroute.io.text.Destination;
import org.binroute.io.text.FileKind;
import org.binroute.model.InputException;
import org.binroute.report.Reports;
import org.jspecify.annotations.Nullable;

/** Refuses, before a command does its work, an output that would spoil an input, another output or any other file. */
final class OutputFiles {
    private final List<Path> inputs = new ArrayList<>();
    private final List<Path> outputs = new ArrayList<>();

    /** Names the inputs that no later output may replace. A null is an option that was not given. */
    OutputFiles keeping(@Nullable Path... files) {
        for (Path file : files) {
            if (file != null) {
                inputs.add(resolved(file));
            }
        }
        return this;
    }

    OutputFiles add(@Nullable Path file, FileKind kind) {
        if (file == null) {
            return this;
        }
        boolean replaces = Destination.isFile(file);
        if (replaces && inputs.contains(resolved(file))) {
            throw new InputException(file, "cannot be written: it is an input of this run");
        }
        Path output = isStandardOutput(file) ? Path.of("-") : resolved(file);
        if ((replaces || isStandardOutput(file)) && outputs.contains(output)) {
            throw new InputException(file, "is named for two outputs");
        }
        outputs.add(output);
        kind.requireReplaceable(file);
        return this;
    }

    OutputFiles addReports(List<Path> files) {
        for (Path file : files) {
            add(file, Reports.kindOf(file));
        }
        return this;
    }

    /** Whether a file goes to standard output. It must then arrive alone, so the summary goes to standard error. */
    static boolean isStandardOutput(@Nullable Path file) {
        try {
            return file != null && Destination.of(file).kind() == Destination.Kind.STANDARD_OUTPUT;
        } catch (IOException refusedWhenWritten) {
            return false;
        }
    }

    /** One name for a file, by whatever links it is reached, and whether or not it exists yet. */
    private static Path resolved(Path file) {
        try {
            Path path = Destination.of(file).path();
            Path folder = path.getParent();
            return folder == null ? path : folder.toRealPath().resolve(path.getFileName());
        } catch (IOException refusedWhenUsed) {
            return file.toAbsolutePath().normalize();
        }
    }
}
