package org.binroute.study.bench;

import static org.binroute.study.bench.Column.number;
import static org.binroute.study.bench.Column.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.HdrHistogram.Histogram;
import org.binroute.study.campaign.Measurement;
import org.binroute.study.campaign.PairedDifference;
import org.binroute.study.campaign.Profile;
import org.binroute.study.page.Cell;
import org.binroute.study.page.Table;

/** The tables with a row for each variant. */
final class SummaryTables {
    private final Results results;
    private final List<Scaling> scalings;
    private final double within;
    private final List<Column<Series>> throughput;
    private final List<Column<Series>> migration;

    SummaryTables(Results results, List<Scaling> scalings, double within) {
        this.within = within;
        this.results = results;
        this.scalings = scalings;
        throughput = throughputColumns(new Throughput(results));
        migration = migrationColumns();
    }

    Table quality() {
        return table(qualityColumns(results.leavesPointsOut()), results.series());
    }

    Table throughput() {
        return table(
                throughput,
                results.series().stream()
                        .filter(series -> !series.profiles().isEmpty() && !series.isSimulated())
                        .toList());
    }

    Table migration() {
        return table(
                migration,
                results.series().stream()
                        .filter(series -> series.total(Profile::migrantsSent) > 0)
                        .toList());
    }

    /** All three side by side, with some figures that only programs want. */
    String csv() {
        List<Column<Series>> further = List.of(
                text("baseline", "", Series::baseline),
                text("way", "", s -> s.variant().way().toString()),
                speedUp("equal_cost_speed_up", SpeedUp::estimate),
                speedUp("equal_cost_speed_up_low", SpeedUp::low),
                speedUp("equal_cost_speed_up_high", SpeedUp::high),
                number("p_value", "", 5, s -> results.againstBaseline(s).twoSidedP()),
                number("mean_cost", "", 3, s -> s.mean(score -> score.measured(Measurement::cost))),
                number("gain_over_first_percent", "", 3, s -> s.mean(Score::gainOverFirst)));
        return Column.csv(
                Stream.of(
                                List.of(text("variant", "", Series::label)),
                                qualityColumns(true),
                                further,
                                throughput,
                                migration)
                        .flatMap(List::stream)
                        .toList(),
                results.series());
    }

    private static Table table(List<Column<Series>> columns, List<Series> rows) {
        return Column.forReaders(
                Stream.concat(Stream.of(text("", "Variant", Series::title)), columns.stream())
                        .toList(),
                rows);
    }

    private Column<Series> speedUp(String name, ToDoubleFunction<SpeedUp> figure) {
        return number(
                name,
                "",
                2,
                series -> scalings.stream()
                        .filter(scaling -> scaling.family().members().contains(series))
                        .mapToDouble(scaling -> SpeedUp.measured(figure.applyAsDouble(scaling.speedUp(series))))
                        .findFirst()
                        .orElse(Double.NaN));
    }

    /** Points served first, where they differ, and then cost among the pairs that serve alike. */
    static List<Column<Series>> differenceColumns(
            String heading, Function<Series, PairedDifference> difference, boolean withService) {
        List<Column<Series>> columns = new ArrayList<>();
        if (withService) {
            columns.add(number(
                    "serves_fewer", "Serves fewer", 0, s -> difference.apply(s).fewer()));
            columns.add(number(
                    "serves_more", "Serves more", 0, s -> difference.apply(s).more()));
        }
        columns.add(new Column<>(
                "difference_percent",
                heading,
                s -> Cell.change(difference.apply(s).mean(), 3)));
        columns.add(
                number("difference_margin", "+/-", 3, s -> difference.apply(s).margin()));
        return columns;
    }

    static Column<Series> moreSeeds(Function<Series, OptionalInt> needed) {
        return new Column<>("more_seeds", "More seeds", series -> {
            OptionalInt seeds = needed.apply(series);
            return seeds.isPresent() ? Cell.number(seeds.getAsInt()) : Cell.MISSING;
        });
    }

    /** Where the baseline is just another count of cores, the seeds are those that settle the choice among the counts. */
    private OptionalInt seedsToAdd(Series series) {
        return scalings.stream()
                .map(Scaling::family)
                .filter(family ->
                        family.members().size() > 1 && family.members().contains(series))
                .filter(family ->
                        family.members().contains(results.baselineOf(series).orElse(series)))
                .findFirst()
                .map(family -> family.moreSeeds(series, within))
                .orElseGet(() -> results.againstBaseline(series).moreSeedsToTellFrom(0, series.seeds()));
    }

    private List<Column<Series>> qualityColumns(boolean withService) {
        List<Column<Series>> columns = new ArrayList<>(List.of(
                number("runs", "Runs", 0, s -> s.scores().size()), number("failed", "Failed", 0, s ->
                        (double) s.count(score -> !score.result().isSolved()))));
        if (withService) {
            columns.add(number(
                    "mean_unserved", "Unserved", 2, s -> s.mean(score -> score.measured(Measurement::unserved))));
            columns.add(number("short", "Short", 0, s -> (double) s.count(Score::isShort)));
        }
        columns.addAll(differenceColumns("vs baseline %", results::againstBaseline, withService));
        columns.add(moreSeeds(this::seedsToAdd));
        columns.addAll(List.of(
                number("mean_gap_percent", "Gap %", 3, Series::meanGap),
                number("worst_gap_percent", "Worst %", 3, Series::worstGap),
                number("primal_integral_percent", "Primal int. %", 3, s -> s.mean(Score::primalIntegral)),
                number("reached_target", "On target", 0, s ->
                        (double) s.count(score -> Double.isFinite(score.secondsToTarget()))),
                number("median_seconds_to_target", "To target s", 2, Series::medianSecondsToTarget),
                number("mean_seconds", "Wall s", 2, s -> s.mean(score -> score.measured(Measurement::seconds)))));
        return columns;
    }

    private static List<Column<Series>> throughputColumns(Throughput throughput) {
        List<Column<Series>> columns = new ArrayList<>(List.of(
                number("threads", "Threads", 0, s -> s.options().threads()),
                number(
                        "islands",
                        "Islands",
                        0,
                        s -> s.variant().isOutside() ? Double.NaN : s.options().islands()),
                number("iterations_per_second", "Iter./s", 0, s -> s.mean(run -> run.perSecond(Profile::iterations))),
                number("moves_per_second", "Moves/s", 0, s -> s.mean(run -> run.perSecond(Profile::evaluatedMoves))),
                number("allocated_mb_per_second", "Alloc. MB/s", 2, s -> s.mean(Score::allocatedBytesASecond) / 1e6),
                number("speed_up", "Iter. ratio", 2, throughput::ratio),
                number("efficiency_percent", "Eff. %", 0, throughput::efficiency)));
        columns.addAll(percentiles("iteration", "us", 1e3, Profile::iterationTimes));
        return columns;
    }

    private static List<Column<Series>> migrationColumns() {
        List<Column<Series>> columns = new ArrayList<>(List.of(
                number("migrants_sent", "Sent", 0, s -> s.total(Profile::migrantsSent)),
                number("migrants_dropped", "Dropped", 0, s -> s.total(Profile::migrantsDropped)),
                number("migrants_improved", "Improved", 0, s -> s.total(Profile::migrantsImproved))));
        columns.addAll(percentiles("migration_delay", "ms", 1e6, Profile::migrationDelays));
        return columns;
    }

    private static List<Column<Series>> percentiles(
            String name, String unit, double nanosAUnit, Function<Profile, Profile.Latencies> kind) {
        Map<String, Histogram> merged = new HashMap<>();
        return Stream.of("50", "99", "99.9")
                .map(rank -> Column.<Series>number(name + "_p" + rank + "_" + unit, "p" + rank + " " + unit, 1, s -> {
                    Histogram all = merged.computeIfAbsent(s.label(), label -> s.latencies(kind));
                    return all.getTotalCount() == 0
                            ? Double.NaN
                            : all.getValueAtPercentile(Double.parseDouble(rank)) / nanosAUnit;
                }))
                .toList();
    }
}
