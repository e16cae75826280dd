package org.binroute.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.binroute.io.research.Conventions;
import org.binroute.io.research.ResearchFiles;
import org.binroute.io.text.AtomicFiles;
import org.binroute.io.text.TextFiles;
import org.binroute.model.InputException;
import org.binroute.model.Problem;
import org.jspecify.annotations.Nullable;

/** Reads problems as JSON or in a research format such as VRPLIB, and writes them as JSON. */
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
        return parse(file, TextFiles.decode(file, encoding), rounding, assumptions, bytes -> {});
    }

    /** As {@link #read(Path)}, from a stream, which stays open. The name stands in for that of a file. */
    public static Problem read(InputStream in, String name) {
        return read(in, name, bytes -> {});
    }

    /**
     * As {@link #read(InputStream, String)}, for a file that may unpack to more than there is room for.
     *
     * @param room is told of the bytes of memory that packed parts are about to take, and throws to refuse them
     */
    public static Problem read(InputStream in, String name, LongConsumer room) {
        Path label = TextFiles.label(name);
        return parse(label, TextFiles.decode(in, label), null, new ArrayList<>(), room);
    }

    /**
     * Reads a JSON object with {@code locks}, which replace those of the base, and {@code points}, which are added or
     * replace those of the same id. Either may be missing.
     */
    public static Problem readChanges(InputStream in, String name, Problem base) {
        Path label = TextFiles.label(name);
        return JsonProblemReader.readChanges(label, TextFiles.decode(in, label).text(), base);
    }

    private static Problem parse(
            Path file,
            TextFiles.Decoded decoded,
            @Nullable Rounding rounding,
            List<String> assumptions,
            LongConsumer room) {
        if (decoded.guessed()) {
            assumptions.add(file + " is not Unicode, so it is read as " + decoded.charset()
                    + "; if names look wrong, convert it with --encoding");
        }
        String text = decoded.text();
        Problem problem = JsonInput.isJson(file, text)
                ? JsonProblemReader.read(file, text, room)
                : ResearchFiles.read(file, text, new Conventions(rounding != null, assumptions));
        return rounding == null ? problem : rounding.applyTo(problem, file);
    }

    /**
     * Writes a problem as JSON, atomically. Reading it back gives the same problem. Large tables and networks
     * are packed.
     *
     * @throws InputException if the file cannot be written
     */
    public static void write(Problem problem, Path file) {
        AtomicFiles.write(file, out -> JsonProblemWriter.write(problem, true, out));
    }

    /** As {@link #write(Problem, Path)}, to a stream, which stays open. */
    public static void write(Problem problem, OutputStream out) throws IOException {
        JsonProblemWriter.write(problem, true, out);
    }

    /** As {@link #write(Problem, Path)}, but with nothing packed, for other programs to read. */
    public static void writePlain(Problem problem, Path file) {
        AtomicFiles.write(file, out -> JsonProblemWriter.write(problem, false, out));
    }
}
