package org.binroute.study.bench;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.binroute.study.campaign.PairedDifference;
import org.binroute.study.campaign.Profile;
import org.binroute.study.campaign.Variant;

/** The sentences that a report opens with. */
final class Findings {
    /** Each side of a 95% confidence interval. */
    private static final double ONE_SIDED_LEVEL = 0.025;

    private Findings() {}

    /** Names the least count whose plans are within a percentage of the best count's, and says how sure that is. */
    static String smallestEnough(Family family, double within) {
        if (!family.searched()) {
            return "The counts of " + family.option() + " cannot be compared: some runs made no iteration.";
        }
        Series best = family.best();
        List<Series> members = family.members();
        if (members.stream().anyMatch(member -> member.against(best).allPairs() == 0)) {
            return "Too many runs failed to compare the counts of " + family.option() + ".";
        }
        Series chosen = family.smallestWithin(within);
        int position = members.indexOf(chosen);
        List<Series> deciding = new ArrayList<>(members.subList(Math.max(0, position - 1), position + 1));
        if (position == 0 && chosen.equals(best)) {
            deciding.add(members.get(1));
        }
        deciding.remove(best);
        return (family.name().isEmpty() ? "In " : "For " + family.name() + ", in ")
                + BenchReport.plain(family.time().toMillis() / 1e3) + " s, the smallest count within "
                + BenchReport.plain(within) + "% of the best is " + family.nameOf(chosen) + ": "
                + (chosen.equals(best)
                        ? "it is the best, and against it "
                        : "against the best, " + family.nameOf(best) + ", ")
                + deciding.stream()
                        .map(member -> clause(family, member, member.against(best)))
                        .collect(joining(" and "))
                + ". " + certainty(family, chosen, within);
    }

    private static String clause(Family family, Series member, PairedDifference difference) {
        String verb = difference.pairs() == difference.allPairs() ? " cost " : " have ";
        return "the plans of " + family.nameOf(member) + verb + difference.describe();
    }

    private static String certainty(Family family, Series chosen, double within) {
        int seeds = 0;
        for (Series member : family.members()) {
            if (!member.equals(chosen)) {
                PairedDifference difference = family.deciding(member, chosen);
                OptionalInt more = family.moreSeeds(member, within);
                if (difference.fewer() + difference.more() > 0) {
                    return "The runs serve different points, so read the table too.";
                }
                if (more.isEmpty()) {
                    return "These runs cannot tell that from noise.";
                }
                seeds = Math.max(seeds, more.getAsInt());
            }
        }
        return seeds == 0
                ? "The 95% margins confirm that."
                : "The 95% margins leave that open; " + PairedDifference.wouldSettle(seeds);
    }

    /** Compares simulated runs with the real ones on as many cores. */
    static String forecastCheck(Series forecast, Series real) {
        if (!forecast.searched() || !real.searched()) {
            return "The forecast cannot be checked: some runs made no iteration.";
        }
        PairedDifference cost = forecast.against(real);
        PairedDifference work = PairedDifference.of(IntStream.range(
                        0, real.scores().size())
                .mapToDouble(trial -> PairedDifference.percent(iterations(forecast, trial), iterations(real, trial)))
                .filter(Double::isFinite)
                .toArray());
        String verdict =
                cost.isBetter(ONE_SIDED_LEVEL) || cost.isWorse(ONE_SIDED_LEVEL) ? "differs from" : "agrees with";
        return "The forecast for " + real.variant().count(Variant.CORES) + " cores, made on 1, "
                + (cost.allPairs() < 2 ? "has too few pairs to be judged by" : verdict) + " the real run: over "
                + cost.allPairs() + " pairs, its cost is " + cost.describe() + " and its iterations are "
                + work.describe() + ".";
    }

    private static double iterations(Series series, int trial) {
        return series.scores().get(trial).profiled(Profile::iterations);
    }
}
