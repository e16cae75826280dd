package org.binroute.io.text;

import java.nio.file.Path;
import org.binroute.model.InputException;
import org.binroute.model.Problem;
import org.jspecify.annotations.Nullable;

/** A cursor over the lines of a benchmark file that are not blank. */
public final class Lines {
    private final Path file;
    private final String text;
    private int position;
    private int number;
    private @Nullable Line ahead;

    public Lines(Path file, String text) {
        this.file = file;
        this.text = text;
    }

    public Path file() {
        return file;
    }

    public boolean hasNext() {
        while (ahead == null && position < text.length()) {
            int end = text.indexOf('\n', position);
            end = end < 0 ? text.length() : end;
            Line line = new Line(file, ++number, text.substring(position, end));
            ahead = line.size() == 0 ? null : line;
            position = end + 1;
        }
        return ahead != null;
    }

    /** The next line, without moving past it. */
    public Line peek() {
        if (!hasNext() || ahead == null) {
            throw text.isBlank()
                    ? new InputException(file, "is empty")
                    : new InputException(file, number, "the file ends too soon");
        }
        return ahead;
    }

    public boolean atNumber() {
        return hasNext() && peek().startsWithNumber();
    }

    /** Builds the problem read from these lines, naming the file if the model refuses it. */
    public Problem build(Problem.Builder problem) {
        try {
            return problem.build();
        } catch (InputException e) {
            throw new InputException(file + ": " + e.getMessage(), e);
        }
    }

    public Line next() {
        Line line = peek();
        ahead = null;
        return line;
    }
}
