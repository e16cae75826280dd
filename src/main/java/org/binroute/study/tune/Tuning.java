package org.binroute.study.tune;

import java.nio.file.Path;
import java.util.List;
import org.binroute.io.yaml.YamlNode;
import org.binroute.model.InputException;
import org.binroute.study.campaign.Outline;
import org.jspecify.annotations.Nullable;

/**
 * A race as a file or flags describe it.
 *
 * @param outline an axis of one value fixes it; the others are raced
 * @param step how many more runs each candidate gets between two tests
 */
public record Tuning(Outline outline, @Nullable Budget budget, int step) {
    private static final String FORMAT = "binroute-tuning/1";

    public Tuning {
        if (step < 1 || step > Outline.MAX_RUNS) {
            throw new InputException("step must be from 1 to " + Outline.MAX_RUNS + ", but is " + step);
        }
    }

    public static Tuning of(Outline outline) {
        return new Tuning(outline, null, 1);
    }

    public static Tuning read(Path file) {
        YamlNode root = YamlNode.read(file);
        Outline outline = Outline.read(root, FORMAT, "race", List.of("budget", "step"));
        Budget budget = root.field("budget").map(text -> text.as(Budget::new)).orElse(null);
        return root.field("step")
                .map(step -> step.asCount(count -> new Tuning(outline, budget, count)))
                .orElseGet(() -> new Tuning(outline, budget, 1));
    }
}
