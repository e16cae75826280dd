package org.binroute.io.text;

import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Inputs that can be read only once: standard input, named pipes and the shell's descriptors. */
public final class Pipes {
    /** As an input it is standard input, and as an output standard output. */
    static final Path DASH = Path.of("-");

    private Pipes() {}

    public static boolean isPipe(Path file) {
        return isStandardInput(file) || (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file));
    }

    /** Opens a pipe or a file. Closing the stream leaves standard input open. */
    public static InputStream open(Path file) throws IOException {
        boolean standard = isStandardInput(file);
        // The wrapper also hides the bulk reads of FileInputStream, which seek and so fail on a pipe.
        return new FilterInputStream(standard ? System.in : new FileInputStream(file.toFile())) {
            @Override
            public void close() throws IOException {
                if (!standard) {
                    super.close();
                }
            }
        };
    }

    /** Not opened by its name, which Windows lacks and which fails where the descriptor is a socket. */
    private static boolean isStandardInput(Path file) {
        return file.equals(DASH) || file.equals(Path.of("/dev/stdin"));
    }
}
