package org.binroute.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.binroute.io.ProblemFiles;
import org.binroute.io.Rounding;
import org.binroute.model.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that every command has if it reads a problem. */
final class RoundingOption {
    @Option(
            names = "--rounding",
            paramLabel = "RULE",
            description = "How straight legs are rounded: none, nearest (to an integer) or tenths (cut to one decimal)."
                    + " Default: as the file says, or as is usual for its kind.")
    @Nullable
    String name;

    /** The flag's value, or else the one given. */
    @Nullable
    Rounding or(@Nullable Rounding otherwise) {
        return name == null ? otherwise : Rounding.named(name);
    }

    Problem read(Path file, PrintWriter err) {
        return read(file, null, err);
    }

    /** Reads a problem, and tells what the reader had to assume. */
    Problem read(Path file, @Nullable Charset encoding, PrintWriter err) {
        List<String> assumptions = new ArrayList<>();
        Problem problem = ProblemFiles.read(file, encoding, or(null), assumptions);
        for (String assumption : assumptions) {
            err.println("Note: " + assumption);
        }
        return problem;
    }
}
