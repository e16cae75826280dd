package org.binroute.io.text;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.SyncFailedException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.binroute.model.InputException;

/**
 * The one place that writes files. A reader sees the old file or the whole new one, even if the process is killed or
 * the power fails.
 */
public final class AtomicFiles {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final String DRAFT_PREFIX = ".binroute-" + Long.toHexString(System.nanoTime()) + "-";

    private AtomicFiles() {}

    /** Produces the bytes of a file. It may close the stream, and must flush whatever it wraps around it. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** The new content of a file, beside it. The name is as the user gave it, and the target is where that leads. */
    private record Draft(Path name, Path target, Path path) {}

    /** Writes text as UTF-8. */
    public static void write(Path file, String text) {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    public static void write(Path file, byte[] bytes) {
        write(file, out -> out.write(bytes));
    }

    /**
     * Writes beside the file, forces that to disk, and renames it. A link is followed. A pipe, a device or an open
     * descriptor such as {@code /dev/stdout} is added to instead.
     *
     * @throws InputException if the file cannot be written; any earlier version is then untouched
     */
    public static void write(Path file, Content content) {
        writeAll(Map.of(file, content));
    }

    /** As {@link #write(Path, Content)}, but no file is replaced until every one has been written. */
    public static void writeAll(Map<Path, Content> files) {
        List<Draft> drafts = new ArrayList<>();
        try {
            Map<Path, Destination> streams = new LinkedHashMap<>();
            for (Map.Entry<Path, Content> file : files.entrySet()) {
                try {
                    Destination destination = writable(file.getKey());
                    if (destination.kind() == Destination.Kind.FILE) {
                        Draft draft = new Draft(file.getKey(), destination.path(), createDraft(destination.path()));
                        drafts.add(draft);
                        fill(draft, file.getValue());
                    } else {
                        streams.put(file.getKey(), destination);
                    }
                } catch (IOException e) {
                    throw failure(file.getKey(), e);
                }
            }
            // What a stream has taken cannot be taken back, so streams wait for the drafts.
            for (Map.Entry<Path, Destination> stream : streams.entrySet()) {
                append(stream.getKey(), stream.getValue(), Objects.requireNonNull(files.get(stream.getKey())));
            }
            rename(drafts);
        } finally {
            for (Draft draft : drafts) {
                draft.path.toFile().delete();
            }
        }
    }

    /** Refuses a path that is sure to fail. Call it before long work whose result goes there. */
    public static void requireWritable(Path file) {
        try {
            Destination destination = writable(file);
            if (destination.kind() == Destination.Kind.FILE) {
                // Permissions do not tell it all, least of all to root.
                Files.delete(createDraft(destination.path()));
            }
        } catch (IOException e) {
            throw failure(file, e);
        }
    }

    private static Destination writable(Path file) throws IOException {
        Destination destination = Destination.of(file);
        if (destination.kind() == Destination.Kind.STANDARD_OUTPUT
                || destination.kind() == Destination.Kind.STANDARD_ERROR) {
            return destination;
        }
        Path path = destination.path();
        if (path.getParent() == null || Files.isDirectory(path)) {
            throw new IOException("it is a folder");
        }
        if (!Files.isDirectory(path.getParent())) {
            throw new IOException("there is no folder " + path.getParent());
        }
        if (!Files.exists(path) && destination.kind() == Destination.Kind.STREAM) {
            throw new IOException("that descriptor is not open");
        }
        if (Files.exists(path) && !Files.isWritable(path)) {
            throw new AccessDeniedException(path.toString());
        }
        return destination;
    }

    private static void fill(Draft draft, Content content) throws IOException {
        try (FileOutputStream out = new FileOutputStream(draft.path.toFile())) {
            PosixFileAttributeView old = Files.getFileAttributeView(draft.target, PosixFileAttributeView.class);
            if (old != null && Files.exists(draft.target)) {
                Files.setPosixFilePermissions(draft.path, old.readAttributes().permissions());
            }
            send(content, out);
            force(out);
        }
    }

    /** Empties the list as it goes, since a draft's name is free for another thread once it is renamed. */
    private static void rename(List<Draft> drafts) {
        List<Draft> all = List.copyOf(drafts);
        for (Draft draft : all) {
            try {
                Files.move(draft.path, draft.target, StandardCopyOption.ATOMIC_MOVE);
                drafts.remove(0);
            } catch (IOException e) {
                throw failure(draft.name, e);
            }
        }
        for (Draft draft : all) {
            forceRename(draft.target);
        }
    }

    private static void append(Path name, Destination stream, Content content) {
        try {
            switch (stream.kind()) {
                case STANDARD_OUTPUT -> send(content, new FileOutputStream(FileDescriptor.out));
                case STANDARD_ERROR -> send(content, new FileOutputStream(FileDescriptor.err));
                default -> {
                    try (FileOutputStream out =
                            new FileOutputStream(stream.path().toFile(), true)) {
                        send(content, out);
                    }
                }
            }
        } catch (IOException e) {
            throw failure(name, e);
        }
    }

    /**
     * Not {@code createTempFile}: that seeds a SecureRandom, which is slow, and hides the result from other users. Java
     * deletes drafts after its shutdown hooks, so a search that a signal has stopped can still write its plan. Names
     * are used again, because Java remembers each until then.
     */
    private static Path createDraft(Path file) throws IOException {
        try {
            for (int number = 0; ; number++) {
                File draft = file.resolveSibling(DRAFT_PREFIX + number + ".tmp").toFile();
                draft.deleteOnExit();
                if (draft.createNewFile()) {
                    return draft.toPath();
                }
            }
        } catch (IOException e) {
            throw new IOException(
                    "no new file can be made in the folder " + file.getParent() + " (" + e.getMessage() + ")", e);
        }
    }

    /** Leaves the stream open. It is not a channel: an interrupted run must still write its plan. */
    private static void send(Content content, FileOutputStream out) throws IOException {
        try (OutputStream buffered = new BufferedOutputStream(out, BUFFER_BYTES) {
            @Override
            public void close() throws IOException {
                flush();
            }
        }) {
            content.writeTo(buffered);
        }
    }

    private static void force(FileOutputStream out) throws IOException {
        try {
            out.getFD().sync();
        } catch (SyncFailedException e) {
            throw new IOException("the disk did not confirm that it has the data", e);
        }
    }

    private static void forceRename(Path file) {
        try (FileChannel folder = FileChannel.open(Objects.requireNonNull(file.getParent()))) {
            folder.force(true);
        } catch (IOException unsupportedOrInterrupted) {
            // Windows cannot do this. At worst, a power cut brings the whole old file back.
        }
    }

    private static InputException failure(Path file, IOException e) {
        String cause = e.getMessage();
        if (e instanceof AccessDeniedException) {
            cause = "permission denied";
        } else if (e instanceof FileSystemException refusal && refusal.getReason() != null) {
            cause = refusal.getReason();
        }
        return new InputException(file + ": cannot be written: " + cause, e);
    }
}
