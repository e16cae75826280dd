package org.binroute.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.binroute.io.text.AtomicFiles;
import org.binroute.io.text.TextFiles;
import org.binroute.model.Plan;
import org.binroute.model.Problem;

/** One small file of each format. {@code everything.json} uses every rule, and its plan is worked out on paper. */
public final class Samples {

    private Samples() {}

    public static Path path(String name) {
        return Path.of("src/test/resources/formats", name);
    }

    public static Problem everything() {
        return ProblemFiles.read(path("everything.json"));
    }

    public static Plan planForEverything() {
        return PlanFiles.read(path("everything.plan.json"), everything());
    }

    /** Copies a sample into a folder, with the first {@code old} replaced. */
    public static Path edited(Path folder, String name, String old, String replacement) {
        String text = TextFiles.read(path(name));
        assertThat(text).contains(old);
        int at = text.indexOf(old);
        return saved(folder, name, text.substring(0, at) + replacement + text.substring(at + old.length()));
    }

    public static Path saved(Path folder, String name, String text) {
        AtomicFiles.write(folder.resolve(name), text);
        return folder.resolve(name);
    }
}
