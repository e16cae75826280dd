package org.binroute.io.text;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import org.binroute.model.InputException;

/** The one place that writes files. A reader sees the old file or the whole new one, even if the process is killed. */
public final class AtomicFiles {
    private static final int BUFFER_BYTES = 1 << 16;

    private AtomicFiles() {}

    /** Produces the bytes of a file. It may close the stream, and must flush whatever it wraps around it. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Writes text as UTF-8. */
    public static void write(Path file, String text) {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    public static void write(Path file, byte[] bytes) {
        write(file, out -> out.write(bytes));
    }

    /**
     * Writes beside the file, then renames. A link is followed, and a pipe or device is written directly.
     *
     * @throws InputException if the file cannot be written; any earlier version is then untouched
     */
    public static void write(Path file, Content content) {
        requireWritable(file);
        try {
            if (!Files.exists(file)) {
                replace(file, content);
            } else if (Files.isRegularFile(file)) {
                replace(file.toRealPath(), content);
            } else {
                stream(file, content);
            }
        } catch (IOException e) {
            String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
            throw new InputException(file + ": cannot be written: " + cause, e);
        }
    }

    /** Refuses a path that is sure to fail. Call it before long work whose result goes there. */
    public static void requireWritable(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw new InputException(file, "cannot be written: it is a folder");
        }
        if (!Files.isDirectory(folder)) {
            throw new InputException(file, "cannot be written: there is no folder " + folder);
        }
        if (!Files.isWritable(Files.exists(file) ? file : folder)) {
            throw new InputException(file, "cannot be written: permission denied");
        }
    }

    private static void replace(Path file, Content content) throws IOException {
        Path draft = createDraft(file);
        try {
            PosixFileAttributeView old = Files.getFileAttributeView(file, PosixFileAttributeView.class);
            if (old != null && Files.exists(file)) {
                Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
            }
            stream(draft, content);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Not {@code createTempFile}: that seeds a SecureRandom, which is slow, and hides the result from other users. */
    private static Path createDraft(Path file) throws IOException {
        Path draft;
        do {
            draft = file.resolveSibling(".binroute-" + Long.toHexString(System.nanoTime()) + ".tmp");
        } while (!draft.toFile().createNewFile());
        return draft;
    }

    /** Not a channel: an interrupt would close that, and an interrupted run must still write its plan. */
    private static void stream(Path file, Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(new FileOutputStream(file.toFile()), BUFFER_BYTES)) {
            content.writeTo(out);
        }
    }
}
