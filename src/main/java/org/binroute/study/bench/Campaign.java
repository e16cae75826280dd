package org.binroute.study.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.binroute.io.yaml.YamlNode;
import org.binroute.model.InputException;
import org.binroute.study.campaign.Outline;
import org.binroute.study.campaign.Variant;
import org.jspecify.annotations.Nullable;

/**
 * A benchmark as a file or flags describe it.
 *
 * @param variants each is tried at every point of the outline's grid
 * @param baseline the label of the variant that the others are compared with; null for the first
 * @param targetGap the gap, in percent, that runs are timed to
 */
public record Campaign(
        Outline outline,
        List<Variant> variants,
        List<Long> seeds,
        @Nullable String baseline,
        double targetGap,
        Sizing sizing) {
    private static final String FORMAT = "binroute-campaign/1";
    private static final List<String> FIELDS =
            List.of("variants", "seeds", "baseline", "target-gap", "within", "one-core-up-to");
    private static final int DEFAULT_SEEDS = 3;
    private static final double DEFAULT_TARGET_GAP = 1;

    /** The outline's base variant alone. */
    public static Campaign of(Outline outline) {
        return of(outline, List.of(outline.base()), DEFAULT_SEEDS);
    }

    /** The first variant is the baseline. */
    public static Campaign of(Outline outline, List<Variant> variants, int seeds) {
        return new Campaign(outline, variants, firstSeeds(seeds), null, DEFAULT_TARGET_GAP, Sizing.DEFAULT);
    }

    public static Campaign read(Path file) {
        YamlNode root = YamlNode.read(file);
        Outline outline = Outline.read(root, FORMAT, "grid", FIELDS);
        Campaign defaults = of(outline);
        Campaign campaign = new Campaign(
                outline,
                root.field("variants").map(list -> readVariants(list, outline)).orElse(defaults.variants),
                root.field("seeds")
                        .map(count -> count.asCount(Campaign::firstSeeds))
                        .orElse(defaults.seeds),
                root.field("baseline").map(YamlNode::text).orElse(null),
                root.field("target-gap").map(gap -> gap.as(Campaign::percent)).orElse(defaults.targetGap),
                Sizing.read(root));
        // A baseline that names no variant gets its line in the message.
        root.field("baseline").ifPresent(label -> label.as(text -> Entrant.allOf(campaign)));
        return campaign;
    }

    /** Seeds 1 to {@code count}. */
    public static List<Long> firstSeeds(int count) {
        if (count < 1 || count > Outline.MAX_RUNS) {
            throw new InputException("seeds must be from 1 to " + Outline.MAX_RUNS + ", but is " + count);
        }
        return LongStream.rangeClosed(1, count).boxed().toList();
    }

    /** Reads a percentage such as {@code 0.5} or {@code 0.5%}. */
    public static double percent(String text) {
        if (!text.matches("(\\d{1,9}\\.?\\d*|\\.\\d+) ?%?")) {
            throw new InputException("expected a percentage such as 0.5, not '" + text + "'");
        }
        return Double.parseDouble(text.replace("%", ""));
    }

    private static List<Variant> readVariants(YamlNode list, Outline outline) {
        List<Variant> variants = new ArrayList<>();
        for (YamlNode item : list.items()) {
            Variant variant = Outline.readVariant(item, outline.base(), List.of("label"));
            String label = item.field("label")
                    .orElseThrow(() -> item.error("a variant needs a label"))
                    .text();
            if (variants.stream().anyMatch(earlier -> earlier.label().equals(label))) {
                throw item.error("two variants are labelled '" + label + "'");
            }
            variants.add(variant.labelled(label));
        }
        return variants;
    }
}
