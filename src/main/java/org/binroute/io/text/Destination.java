package org.binroute.io.text;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * What an output's name leads to, once links are followed.
 *
 * @param path absolute; the file need not exist yet
 */
public record Destination(Kind kind, Path path) {
    private static final Path DESCRIPTORS = Path.of("/dev/fd");

    /** As many as Linux follows. */
    private static final int MAX_LINKS = 40;

    public enum Kind {
        FILE,
        STANDARD_OUTPUT,
        STANDARD_ERROR,
        /** A pipe, a device, or a descriptor that the shell opened. It can be added to, but not replaced. */
        STREAM
    }

    /**
     * Follows one link at a time. The real path would not do: that of {@code /dev/stdout} is the log to which the
     * shell appends, and replacing it would erase the log.
     */
    public static Destination of(Path name) throws IOException {
        if (name.equals(Pipes.DASH)) {
            return new Destination(Kind.STANDARD_OUTPUT, DESCRIPTORS.resolve("1"));
        }
        Path path = name.toAbsolutePath();
        for (int links = 0; links < MAX_LINKS; links++) {
            if (isDescriptor(path)) {
                Kind kind =
                        switch (String.valueOf(path.getFileName())) {
                            case "1" -> Kind.STANDARD_OUTPUT;
                            case "2" -> Kind.STANDARD_ERROR;
                            default -> Kind.STREAM;
                        };
                return new Destination(kind, path);
            }
            if (!Files.isSymbolicLink(path)) {
                return new Destination(
                        Files.exists(path) && !Files.isRegularFile(path) ? Kind.STREAM : Kind.FILE, path);
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        throw new FileSystemException(null, null, "its links go round in a circle");
    }

    /** Whether writing to this name replaces a file, or makes one. */
    public static boolean isFile(Path name) {
        try {
            return of(name).kind() == Kind.FILE;
        } catch (IOException refusedWhenWritten) {
            return false;
        }
    }

    private static boolean isDescriptor(Path path) throws IOException {
        Path folder = path.getParent();
        return folder != null
                && folder.endsWith("fd")
                && Files.isDirectory(folder)
                && Files.isDirectory(DESCRIPTORS)
                && folder.toRealPath().equals(DESCRIPTORS.toRealPath());
    }
}
