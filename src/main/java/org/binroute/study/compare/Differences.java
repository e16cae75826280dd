package org.binroute.study.compare;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.SeparationSite;
import org.binroute.model.VehicleType;
import org.binroute.study.page.Cell;
import org.binroute.study.page.Table;

/** Sets each value that a variant changes beside the base's, since a label such as "tank 300" does not say which way. */
final class Differences {
    private final Problem base;
    private final Problem variant;
    private final List<Row> rows = new ArrayList<>();

    record Row(String what, String inBase, String inVariant) {}

    private Differences(Problem base, Problem variant) {
        this.base = base;
        this.variant = variant;
    }

    /** For the scenarios of one problem, the base first. */
    static Table table(List<Summary> scenarios) {
        Table table = new Table("Scenario", "What it changes", "In the base", "In the scenario");
        Problem base = scenarios.get(0).trials().get(0).solved();
        for (Summary scenario : scenarios.subList(1, scenarios.size())) {
            List<Row> rows = between(base, scenario.trials().get(0).solved());
            for (Row row : rows.isEmpty() ? List.of(new Row("nothing", "", "")) : rows) {
                table.add(
                        Cell.text(scenario.scenario()),
                        Cell.text(row.what),
                        Cell.text(row.inBase),
                        Cell.text(row.inVariant));
            }
        }
        return table;
    }

    static List<Row> between(Problem base, Problem variant) {
        Differences found = new Differences(base, variant);
        found.ofTrucks(
                "compaction ratios",
                type -> type.compactionRatio().length == 0 ? "none" : show(type.compactionRatio()));
        found.ofTrucks("capacity", type -> show(type.capacity()));
        found.ofTrucks("tank", type -> show(type.tank()));
        found.ofTrucks("count", type -> count(type.count()));
        for (TruckNumber number : TruckNumber.ALL) {
            found.ofTrucks(number.label(), type -> Double.isNaN(number.of(type)) ? "none" : show(number.of(type)));
        }
        found.ofWashing();
        found.ofSites();
        return found.rows;
    }

    /** Vehicle types that change alike share a row. */
    private void ofTrucks(String what, Function<VehicleType, String> value) {
        Map<List<String>, List<String>> typesByChange = new LinkedHashMap<>();
        for (VehicleType type : base.vehicleTypes()) {
            List<String> change = List.of(
                    value.apply(type),
                    value.apply(variant.vehicleType(type.id()).orElseThrow()));
            typesByChange.computeIfAbsent(change, key -> new ArrayList<>()).add(type.id());
        }
        typesByChange.forEach((change, ids) -> {
            boolean all = ids.size() > 1 && ids.size() == base.vehicleTypes().size();
            add(what + " of " + (all ? "every type" : String.join(", ", ids)), change.get(0), change.get(1));
        });
    }

    private void ofWashing() {
        List<String> before = mustWash(base);
        List<String> after = mustWash(variant);
        if (!before.equals(after)) {
            String others = before.size() == after.size() ? ", but others" : "";
            add("points that must be washed", count(before.size()), count(after.size()) + others);
        }
        add("points that may go unwashed in a day", allowance(base), allowance(variant));
    }

    private static List<String> mustWash(Problem problem) {
        return problem.points().stream().filter(Point::mustWash).map(Point::id).toList();
    }

    private static String allowance(Problem problem) {
        return problem.washing().map(washing -> count(washing.maxUnwashed())).orElse("");
    }

    private void ofSites() {
        Stream.concat(base.separationSites().stream(), variant.separationSites().stream())
                .map(SeparationSite::id)
                .distinct()
                .forEach(id -> add("site " + id, site(base, id), site(variant, id)));
    }

    private static String site(Problem problem, String id) {
        return problem.place(id)
                .map(site -> site.geoPosition()
                        .map(at -> "at " + show(at.lat()) + ":" + show(at.lon()))
                        .or(() -> site.position().map(at -> "at " + show(at.x()) + ":" + show(at.y())))
                        .orElse("open"))
                .orElse("closed");
    }

    private void add(String what, String inBase, String inVariant) {
        if (!inBase.equals(inVariant)) {
            rows.add(new Row(what, inBase, inVariant));
        }
    }

    private static String count(int count) {
        return count == Integer.MAX_VALUE ? "unlimited" : String.valueOf(count);
    }

    private static String show(double... values) {
        return Arrays.stream(values)
                .mapToObj(value -> Double.isInfinite(value)
                        ? "unlimited"
                        : BigDecimal.valueOf(value)
                                .setScale(5, RoundingMode.HALF_UP)
                                .stripTrailingZeros()
                                .toPlainString())
                .collect(joining(", "));
    }
}
