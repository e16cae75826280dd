package org.binroute.importer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.binroute.importer.value.Words;
import org.binroute.model.InputException;

/** The files that came with one request, side by side in a folder. No name leads to any other. */
record Uploads(Path folder) {
    /** Uploads lose their folders, so only the last part of a name counts. */
    Path find(String name) {
        String wanted = Words.trim(name.replaceFirst("(?s).*[/\\\\]", ""));
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(
                            file -> Words.trim(file.getFileName().toString()).equals(wanted))
                    .filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
                    .findFirst()
                    .orElseThrow(() -> new InputException("no file \"" + wanted + "\" was uploaded"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
