package org.binroute.study.bench;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import org.binroute.SolverOptions;
import org.binroute.study.campaign.PairedDifference;
import org.binroute.study.campaign.Variant;

/** Series that differ in one count alone, of cores, threads or islands, from the least to the most. */
record Family(String option, List<Series> members) {
    static Map<String, String> sharedBy(Variant variant, String option) {
        Variant shared = variant.without(option);
        return (option.equals(Variant.CORES) ? shared.without(Variant.FORECAST_FROM) : shared).values();
    }

    Series first() {
        return members.get(0);
    }

    int countOf(Series member) {
        return member.variant().count(option);
    }

    int least() {
        return countOf(first());
    }

    int most() {
        return countOf(members.get(members.size() - 1));
    }

    /** What the labels share; empty where they name only the count. */
    String name() {
        return first().label().replaceAll(option + "=\\d+ ?", "").strip();
    }

    /** Such as {@code 32 cores (simulated)}. */
    String nameOf(Series member) {
        int count = countOf(member);
        return count + " " + (count == 1 ? option.substring(0, option.length() - 1) : option)
                + (member.isSimulated() ? " (simulated)" : "");
    }

    Duration time() {
        return first().options().time().orElse(SolverOptions.DEFAULT_TIME);
    }

    boolean searched() {
        return members.stream().allMatch(Series::searched);
    }

    /**
     * The seeds to add until this member leaves no doubt that the {@link #smallestWithin} is the right
     * choice: the best must beat a lesser count by more than that, and a greater one must not so beat the chosen.
     */
    OptionalInt moreSeeds(Series member, double within) {
        Series chosen = smallestWithin(within);
        return member.equals(chosen) || !searched()
                ? OptionalInt.empty()
                : deciding(member, chosen).moreSeedsToTellFrom(within, chosen.seeds());
    }

    PairedDifference deciding(Series member, Series chosen) {
        return countOf(member) < countOf(chosen) ? member.against(best()) : chosen.against(member);
    }

    Series smallestWithin(double within) {
        Series best = best();
        return members.stream()
                .filter(member -> member.equals(best) || isWithin(member.against(best), within))
                .findFirst()
                .orElseThrow();
    }

    private static boolean isWithin(PairedDifference difference, double within) {
        return difference.fewer() == difference.more()
                ? difference.mean() <= within
                : difference.fewer() < difference.more();
    }

    /** The least of equals. */
    Series best() {
        return members.stream()
                .min(Comparator.comparing(member -> member.against(first()), PairedDifference.BEST_FIRST))
                .orElseThrow();
    }

    double[] each(ToDoubleFunction<Series> figure) {
        return members.stream().mapToDouble(figure).toArray();
    }
}
