package org.binroute.study.bench;

import static org.binroute.study.bench.Column.number;
import static org.binroute.study.bench.Column.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.binroute.study.campaign.Profile.Operator;
import org.binroute.study.page.Table;

/** What each shake, move and crossover earned, summed over a variant's runs. */
final class OperatorTable {
    private static final List<Column<Row>> COLUMNS = List.of(
            text("variant", "Variant", Row::variant),
            text("operator", "Operator", row -> row.sum.name()),
            number("calls", "Calls", 0, row -> (double) row.sum.calls()),
            number("improvements", "Improvements", 0, row -> (double) row.sum.improvements()),
            number("gain", "Gain", 1, row -> row.sum.gain()),
            number("share_of_gain_percent", "Share of gain %", 1, Row::share));

    private final List<Row> rows;

    private record Row(String variant, Operator sum, double share) {}

    OperatorTable(Results results) {
        rows = results.series().stream().flatMap(OperatorTable::rowsOf).toList();
    }

    Table table() {
        return Column.forReaders(COLUMNS, rows);
    }

    /** Only the shares of the gain, in a row for each variant. */
    Table shares() {
        List<Column<String>> columns = new ArrayList<>(List.of(text("", "Variant", variant -> variant)));
        rows.stream()
                .map(row -> row.sum.name())
                .distinct()
                .forEach(operator -> columns.add(number("", operator, 1, variant -> shareOf(variant, operator))));
        return Column.forReaders(
                columns, rows.stream().map(Row::variant).distinct().toList());
    }

    String csv() {
        return Column.csv(COLUMNS, rows);
    }

    private double shareOf(String variant, String operator) {
        return rows.stream()
                .filter(row -> row.variant.equals(variant) && row.sum.name().equals(operator))
                .mapToDouble(Row::share)
                .findFirst()
                .orElse(Double.NaN);
    }

    private static Stream<Row> rowsOf(Series series) {
        Map<String, Operator> sums = new LinkedHashMap<>();
        series.profiles().stream()
                .flatMap(profile -> profile.operators().stream())
                .filter(operator -> operator.calls() > 0)
                .forEach(operator -> sums.merge(operator.name(), operator, OperatorTable::add));
        double gain = sums.values().stream().mapToDouble(Operator::gain).sum();
        return sums.values().stream().map(sum -> new Row(series.label(), sum, 100 * sum.gain() / gain));
    }

    private static Operator add(Operator a, Operator b) {
        return new Operator(a.name(), a.calls() + b.calls(), a.improvements() + b.improvements(), a.gain() + b.gain());
    }
}
