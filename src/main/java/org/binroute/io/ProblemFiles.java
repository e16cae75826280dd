package org.binroute.io;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.binroute.io.research.Conventions;
import org.binroute.io.research.ResearchFiles;
import org.binroute.io.text.AtomicFiles;
import org.binroute.io.text.TextFiles;
import org.binroute.model.InputException;
import org.binroute.model.Problem;
import org.jspecify.annotations.Nullable;

/** Reads problems as JSON or in a research format (VRPLIB, Solomon, Cordeau, Abdulkader, Kim), and writes them as JSON. */
public final class ProblemFiles {

    private ProblemFiles() {}

    /**
     * Reads a problem, telling its format and encoding from the content.
     *
     * @throws InputException naming file, line and cause
     */
    public static Problem read(Path file) {
        return read(file, null);
    }

    /** As {@link #read(Path)}, for a file in the given encoding; null has it detected. */
    public static Problem read(Path file, @Nullable Charset encoding) {
        return read(file, encoding, null, new ArrayList<>());
    }

    /**
     * As {@link #read(Path, Charset)}, with a choice of rounding.
     *
     * @param rounding replaces the rounding that the file states, or that is usual for its kind; null keeps it
     * @param assumptions gains a sentence for each convention that was followed although the file does not state it
     * @throws InputException also if a rounding is given for distances that are not Euclidean
     */
    public static Problem read(
            Path file, @Nullable Charset encoding, @Nullable Rounding rounding, List<String> assumptions) {
        TextFiles.Decoded decoded = TextFiles.decode(file, encoding);
        if (decoded.guessed()) {
            assumptions.add(file + " is not Unicode, so it is read as " + decoded.charset()
                    + "; if names look wrong, convert it with --encoding");
        }
        String text = decoded.text();
        Problem problem = JsonInput.isJson(file, text)
                ? JsonProblemReader.read(file, text)
                : ResearchFiles.read(file, text, new Conventions(rounding != null, assumptions));
        return rounding == null ? problem : rounding.applyTo(problem, file);
    }

    /**
     * Writes a problem as JSON, atomically. Reading it back gives the same problem. Large tables are packed.
     *
     * @throws InputException if the file cannot be written
     */
    public static void write(Problem problem, Path file) {
        AtomicFiles.write(file, out -> JsonProblemWriter.write(problem, true, out));
    }

    /** As {@link #write}, but with every table as rows of numbers, for other programs to read. */
    public static void writePlain(Problem problem, Path file) {
        AtomicFiles.write(file, out -> JsonProblemWriter.write(problem, false, out));
    }
}
