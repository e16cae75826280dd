package org.binroute.model;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Bad input. The message is for users: it names the file where there is one, the place and the cause. */
public final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final @Nullable String field;

    public InputException(String message) {
        super(message);
        field = null;
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
        field = null;
    }

    /** A fault of a whole file. */
    public InputException(Path file, String cause) {
        this(file + ": " + cause);
    }

    /** A fault on one line of a file, counted from 1. */
    public InputException(Path file, int line, String cause) {
        this(file + ", line " + line + ": " + cause);
    }

    InputException(String field, String message) {
        super(message);
        this.field = field;
    }

    /** Where a builder refused a problem, the field at fault as a path such as {@code points[3].waste}. */
    public Optional<String> field() {
        return Optional.ofNullable(field);
    }
}
