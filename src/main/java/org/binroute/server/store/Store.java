package org.binroute.server.store;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.binroute.io.text.AtomicFiles;
import org.binroute.model.InputException;
import org.binroute.server.http.Refusal;

/** The service's folder: one service at a time, whole files or none, and no more than its quota. */
public final class Store implements AutoCloseable {
    /** A name that is safe as that of a file. */
    public static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]{0,63}");

    private static final String LOCK = "binroute.lock";

    /** What even an empty file takes, so that the quota also limits their number. */
    private static final long BLOCK = 4096;

    private final Path root;
    private final long quota;
    private final FileChannel lock;

    /** Never less than the truth. It is counted anew only when it reaches the quota. */
    private long used;

    public Store(Path root, long quota) throws IOException {
        this.root = root.toAbsolutePath().normalize();
        this.quota = quota;
        if (!Files.exists(root)) {
            Files.createDirectories(root);
            if (root.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(root, PosixFilePermissions.fromString("rwx------"));
            }
        } else if (!Files.exists(root.resolve(LOCK)) && !(Files.isDirectory(root) && PathUtils.isEmpty(root))) {
            throw new InputException(root, "is not a store of binroute; name a new or empty folder");
        }
        lock = FileChannel.open(root.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (!isOurs(lock)) {
            lock.close();
            throw new InputException(root, "another service is using this store");
        }
        delete(folder("tmp"));
        used = size(root.toFile());
    }

    public static String newId() {
        return UUID.randomUUID().toString();
    }

    public Path folder(String name) {
        return root.resolve(name);
    }

    /** A new folder, which the next start deletes if the caller does not. */
    public Path scratch() throws IOException {
        return Files.createDirectories(folder("tmp").resolve(newId()));
    }

    /** Writes a file that a caller asks for, if there is room. */
    public void write(Path file, byte[] bytes) {
        requireRoom(bytes.length);
        keep(file, bytes);
    }

    /** Writes a file of work that has been accepted, and so must not be lost to the quota. */
    public void keep(Path file, byte[] bytes) {
        try {
            Files.createDirectories(file.getParent());
            AtomicFiles.write(file, bytes);
        } catch (IOException | InputException e) {
            throw new UncheckedIOException(new IOException("the store cannot be written", e));
        }
        synchronized (this) {
            used += bytes.length + 2 * BLOCK;
        }
    }

    /** Takes a folder away in one step, so that a crash leaves no half of it. */
    public void remove(Path folder) throws IOException {
        Path bin = scratch();
        Files.move(folder, bin.resolve("removed"));
        delete(bin);
    }

    public static void delete(Path path) throws IOException {
        if (Files.exists(path)) {
            PathUtils.delete(path);
        }
    }

    /** In the order of their names; none for a folder that is not there. */
    public static List<Path> children(Path folder) {
        return files(folder.toFile()).map(File::toPath).sorted().toList();
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    private synchronized void requireRoom(long bytes) {
        if (used + bytes > quota) {
            used = size(root.toFile());
        }
        if (used + bytes > quota) {
            throw Refusal.busy(
                    "the store has reached its limit of " + (quota >> 20) + " MiB; delete jobs, plans or problems",
                    Duration.ofMinutes(1));
        }
    }

    private static boolean isOurs(FileChannel lock) throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }

    /** Unlike a walk, this does not mind files that go meanwhile. */
    private static long size(File file) {
        return Math.max(BLOCK, file.length())
                + files(file).mapToLong(Store::size).sum();
    }

    private static Stream<File> files(File folder) {
        return Stream.ofNullable(folder.listFiles()).flatMap(Arrays::stream);
    }
}
