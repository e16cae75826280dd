package org.binroute.study.bench;

import static org.binroute.study.bench.Column.number;
import static org.binroute.study.bench.Column.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.binroute.study.campaign.Measurement;
import org.binroute.study.campaign.PairedDifference;
import org.binroute.study.campaign.Variant;
import org.binroute.study.campaign.Way;
import org.binroute.study.page.Table;

/**
 * What more cores or threads buy in the same time.
 *
 * @param oneCore the family's variant held to one core, for 1, 2, 4, ... times its time; empty where it ran warm
 */
record Scaling(Family family, List<Series> oneCore, Map<String, SpeedUp> speedUps) {
    /**
     * A search plans its cooling for its time, so the early part of a long run says nothing of a short one, and each
     * time needs runs of its own. Times double until one core has been ahead of every member twice, or up to the limit.
     */
    static Scaling measure(Family family, int mostTimes, Function<Variant, Series> run) {
        List<Series> oneCore = new ArrayList<>();
        Variant held = family.first()
                .variant()
                .without(Variant.THREADS)
                .without(Variant.FORECAST_FROM)
                .with(Variant.CORES, "1");
        boolean wanted = mostTimes > 1
                && family.searched()
                && family.first().variant().way() != Way.WARM
                && !held.has(Variant.ITERATIONS);
        int timesAhead = 0;
        for (long times = 1; wanted && timesAhead < 2 && times < 2L * mostTimes; times *= 2) {
            String time = times * family.time().toMillis() + "ms";
            Series runs = run.apply((times == 1 ? held : held.with(Variant.TIME, time))
                    .labelled((family.name() + " one core, time x" + times).strip()));
            oneCore.add(runs);
            timesAhead += family.members().stream().allMatch(member -> isAhead(runs, member)) ? 1 : 0;
        }
        Map<String, SpeedUp> speedUps = new HashMap<>();
        family.members().forEach(member -> speedUps.put(member.label(), SpeedUp.of(member, oneCore)));
        return new Scaling(family, oneCore, speedUps);
    }

    private static boolean isAhead(Series one, Series other) {
        return one.searched() && PairedDifference.BEST_FIRST.compare(one.against(other), PairedDifference.of(0)) <= 0;
    }

    SpeedUp speedUp(Series member) {
        return speedUps.getOrDefault(member.label(), SpeedUp.UNKNOWN);
    }

    /** The most seeds that a row asks for are those that the report's opening names. */
    Table table(double within) {
        Series best = family.best();
        Function<Series, PairedDifference> difference =
                member -> member.equals(best) || !family.searched() ? PairedDifference.of() : member.against(best);
        List<Column<Series>> columns = new ArrayList<>(List.of(
                text("", "Variant", Series::title),
                text(
                        "",
                        "Speed-up at equal cost",
                        member -> speedUp(member).text(speedUp(member).estimate())),
                text("", "95% interval", member -> speedUp(member).interval())));
        columns.addAll(SummaryTables.differenceColumns("vs best %", difference, servesUnequally()));
        columns.add(SummaryTables.moreSeeds(member -> family.moreSeeds(member, within)));
        return Column.forReaders(columns, family.members());
    }

    /** The runs that the speed-ups rest on. */
    Table oneCoreTable() {
        List<Column<Series>> columns = new ArrayList<>(List.of(
                text("", "Variant", Series::title),
                number("", "Wall s", 2, runs -> runs.mean(score -> score.measured(Measurement::seconds)))));
        columns.addAll(
                SummaryTables.differenceColumns("vs best %", runs -> runs.against(family.best()), servesUnequally()));
        return Column.forReaders(columns, oneCore);
    }

    private boolean servesUnequally() {
        return Stream.concat(family.members().stream(), oneCore.stream()).anyMatch(series -> !series.hasGaps());
    }
}
