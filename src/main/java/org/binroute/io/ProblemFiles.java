package org.binroute.io;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.binroute.io.research.ResearchFiles;
import org.binroute.io.text.AtomicFiles;
import org.binroute.io.text.TextFiles;
import org.binroute.model.InputException;
import org.binroute.model.Problem;
import org.jspecify.annotations.Nullable;

/** Reads problems as JSON, VRPLIB, Abdulkader or Kim files, and writes them as JSON. */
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
        String text = TextFiles.read(file, encoding);
        return JsonInput.isJson(file, text) ? JsonProblemReader.read(file, text) : ResearchFiles.read(file, text);
    }

    /**
     * Writes a problem as JSON, atomically. Reading it back gives the same problem.
     *
     * @throws InputException if the file cannot be written
     */
    public static void write(Problem problem, Path file) {
        AtomicFiles.write(file, out -> JsonProblemWriter.write(problem, out));
    }
}
