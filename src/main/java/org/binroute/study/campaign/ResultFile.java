package org.binroute.study.campaign;

import java.nio.file.Files;
import java.nio.file.Path;
import org.binroute.io.text.AtomicFiles;
import org.binroute.io.text.FileKind;

/** A file that a study writes into its folder, which may hold the user's own files too. */
public record ResultFile(String name, FileKind kind) {
    public static final ResultFile PAGE = new ResultFile("report.html", FileKind.STUDY_PAGE);

    /** Refuses, before any run is made, a folder in which one of these files would replace something else. */
    public static void requireReplaceable(Path directory, ResultFile... files) {
        if (Files.isDirectory(directory)) {
            for (ResultFile file : files) {
                file.kind.requireReplaceable(directory.resolve(file.name));
            }
        }
    }

    public Path write(Path directory, String text) {
        Path file = directory.resolve(name);
        AtomicFiles.write(file, text);
        return file;
    }
}
