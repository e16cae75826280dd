package org.binroute.study.gate;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import org.binroute.model.InputException;
import org.binroute.study.campaign.PairedDifference;
import org.binroute.study.campaign.Variant;
import org.binroute.study.page.Cell;

/** The verdict on a change. It passes if no variant fails a run, serves fewer points, or goes beyond a margin. */
public final class Gate {
    private final List<Pairs> variants;
    private final List<String> unmatched;
    private final Margins margins;

    private Gate(List<Pairs> variants, List<String> unmatched, Margins margins) {
        if (variants.isEmpty()
                || variants.stream().anyMatch(pairs -> pairs.before().isEmpty() && pairs.failed() == 0)) {
            throw new InputException("there is nothing to compare: runs pair up by variant, instance and seed");
        }
        this.variants = variants;
        this.unmatched = unmatched;
        this.margins = margins;
    }

    /** Whether {@code bench} has written its results there. */
    public static boolean isResults(Path folder) {
        return Side.areIn(folder);
    }

    /** Variants pair up by their labels, or as they are where each folder has only one. */
    public static Gate ofFolders(Path before, Path after, Margins margins) {
        Map<String, Side> earlier = Side.readAll(before);
        Map<String, Side> later = Side.readAll(after);
        boolean single = earlier.size() == 1 && later.size() == 1;
        List<Pairs> variants = new ArrayList<>();
        List<String> unmatched = new ArrayList<>();
        for (Side side : earlier.values()) {
            Side other = later.remove(single ? later.keySet().iterator().next() : side.label());
            if (other == null) {
                unmatched.add(side.label());
            } else {
                variants.add(Pairs.of(side, other));
            }
        }
        unmatched.addAll(later.keySet());
        return new Gate(variants, unmatched, margins);
    }

    /** Two variants of one campaign. */
    public static Gate ofVariants(Path folder, String before, String after, Margins margins) {
        Map<String, Side> sides = Side.readAll(folder);
        Pairs pairs = Pairs.of(Objects.requireNonNull(sides.get(before)), Objects.requireNonNull(sides.get(after)));
        return new Gate(List.of(pairs), List.of(), margins);
    }

    public boolean passes() {
        return variants.stream().allMatch(pairs -> faults(pairs).isEmpty());
    }

    public String toText() {
        List<String> lines = new ArrayList<>();
        for (Pairs pairs : variants) {
            List<String> faults = faults(pairs);
            String name = variants.size() > 1 ? " for " + pairs.label() : "";
            lines.add(
                    faults.isEmpty()
                            ? "Passed" + name + ": the cost is within the margin of " + percent(margins.cost()) + "."
                            : "FAILED" + name + ": " + String.join("; ", faults) + ".");
            if (!pairs.before().isEmpty()) {
                lines.add("Over " + pairs.before().size() + " pairs, after against before: cost "
                        + pairs.cost().describe() + "; wall time "
                        + pairs.wallTime().describe() + "." + certainty(pairs));
                lines.add(new Variant("", pairs.after().get(0).variant()).way().explanation());
            }
            pairs.otherDifferences().forEach(difference -> lines.add("Warning: " + difference + "."));
            if (pairs.unpaired() > 0) {
                lines.add("Warning: " + "runs without a partner are left out: " + pairs.unpaired() + ".");
            }
        }
        unmatched.forEach(label -> lines.add("Warning: only one side has the variant " + label + "."));
        return lines.stream().map(line -> Cell.text(line) + "\n").collect(joining());
    }

    private List<String> faults(Pairs pairs) {
        List<String> faults = new ArrayList<>();
        PairedDifference cost = pairs.cost();
        if (pairs.failed() > 0) {
            faults.add("a run failed in " + pairs.failed() + " of "
                    + (pairs.failed() + pairs.before().size()) + " pairs");
        }
        if (cost.fewer() > cost.more()) {
            faults.add("it serves fewer points");
        }
        if (cost.mean() > margins.cost()) {
            faults.add("the cost rose by more than the margin of " + percent(margins.cost()));
        }
        Double wallTime = margins.wallTime();
        if (wallTime != null && pairs.wallTime().mean() > wallTime) {
            faults.add("the wall time rose by more than the margin of " + percent(wallTime));
        }
        return faults;
    }

    private String certainty(Pairs pairs) {
        PairedDifference cost = pairs.cost();
        OptionalInt seeds = cost.moreSeedsToTellFrom(margins.cost(), pairs.seeds());
        if (cost.pairs() == 0 || cost.deviation() == 0 || seeds.equals(OptionalInt.of(0))) {
            return "";
        }
        return " Noise could put the cost on either side of the margin"
                + (seeds.isPresent() ? "; " + PairedDifference.wouldSettle(seeds.getAsInt()) : ".");
    }

    private static String percent(double margin) {
        return BigDecimal.valueOf(margin).stripTrailingZeros().toPlainString() + "%";
    }
}
