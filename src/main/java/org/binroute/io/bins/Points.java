package org.binroute.io.bins;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.binroute.io.bins.fleet.BinDefaults;
import org.binroute.io.bins.fleet.Fleet;
import org.binroute.io.bins.geo.Globe;
import org.binroute.io.bins.table.Row;
import org.binroute.io.bins.table.Table;
import org.binroute.io.bins.value.Notes;
import org.binroute.io.bins.value.Numbers;
import org.binroute.io.bins.value.Times;
import org.binroute.model.GeoPosition;
import org.binroute.model.Point;
import org.binroute.model.TimeWindow;
import org.jspecify.annotations.Nullable;

/** Makes one point of each group of rows: amounts and times add up, and every row's rules hold. */
final class Points {
    private Points() {}

    static List<ListedPoint> of(Table table, List<List<Bin>> groups, Fleet fleet, Notes notes) {
        Assumptions assumptions = new Assumptions();
        List<ListedPoint> points = new ArrayList<>();
        Map<String, Row> rowsById = new HashMap<>();
        for (List<Bin> group : groups) {
            Bin first = group.get(0);
            String id = first.group().isEmpty() ? first.id() : first.group();
            Row earlier = rowsById.put(id, first.row());
            if (earlier != null) {
                throw table.error(
                        first.row(),
                        "the id \"" + id + "\" is also on " + earlier.place() + "; join such rows with --group-by"
                                + " HEADING, or number the points afresh with --column id=");
            }
            points.add(new ListedPoint(point(id, table, group, fleet), group));
            noteDefaults(group, fleet, assumptions);
        }
        assumptions.tell("point", notes);
        return points;
    }

    private static void noteDefaults(List<Bin> group, Fleet fleet, Assumptions assumptions) {
        BinDefaults defaults = fleet.defaults();
        if (sum(group, Bin::serviceTime).isEmpty()) {
            assumptions.add("emptying takes " + Numbers.plain(defaults.serviceTime())
                    + " min (\"serviceTime\" in the fleet file)");
        }
        if (sum(group, Bin::washTime).isEmpty() && fleet.root().field("washing").isPresent()) {
            assumptions.add(
                    "washing takes " + Numbers.plain(defaults.washTime()) + " min (\"washTime\" in the fleet file)");
        }
        if (!defaults.windows().isEmpty()
                && group.stream().allMatch(bin -> bin.windows().isEmpty())) {
            assumptions.add("the hours are " + Times.text(defaults.windows()) + " (\"timeWindows\" in the fleet file)");
        }
        assumptions.next();
    }

    private static Point point(String id, Table table, List<Bin> group, Fleet fleet) {
        BinDefaults defaults = fleet.defaults();
        double[] waste = new double[fleet.types().kinds().size()];
        group.forEach(bin -> bin.waste().forEach(share -> waste[share.type()] += share.amount()));
        List<TimeWindow> windows = commonWindows(table, group);
        return Point.builder(id)
                .name(group.stream()
                        .map(Bin::name)
                        .filter(name -> !name.isEmpty())
                        .findFirst()
                        .orElse(null))
                .geoPosition(middle(group))
                .waste(Arrays.stream(waste).map(Numbers::tidy).toArray())
                .serviceTime(sum(group, Bin::serviceTime).orElse(defaults.serviceTime()))
                .washTime(sum(group, Bin::washTime).orElse(defaults.washTime()))
                .mustWash(group.stream().anyMatch(Bin::mustWash))
                .timeWindows(windows.isEmpty() ? defaults.windows() : windows)
                .allowedVehicleTypes(commonTrucks(table, group))
                .bins(binCounts(group, waste.length))
                .note(note(group))
                .build();
    }

    /** Empty unless every row counts its bins, since a driver would trust a number that is too low. */
    private static int[] binCounts(List<Bin> group, int types) {
        int[] counts = new int[types];
        for (Bin bin : group) {
            for (Amounts.Share share : bin.waste()) {
                if (share.bins() == 0 && share.amount() > 0) {
                    return new int[0];
                }
                counts[share.type()] += (int) Math.ceil(share.bins());
            }
        }
        return counts;
    }

    private static @Nullable String note(List<Bin> group) {
        String joined = group.stream()
                .map(Bin::note)
                .filter(note -> !note.isEmpty())
                .distinct()
                .collect(Collectors.joining("; "));
        return joined.isEmpty() ? null : joined;
    }

    private static GeoPosition middle(List<Bin> group) {
        return Globe.median(group.stream().map(Bin::position).toList());
    }

    private static Optional<Double> sum(List<Bin> group, Function<Bin, Optional<Double>> time) {
        return group.stream().map(time).flatMap(Optional::stream).reduce(Double::sum);
    }

    private static List<TimeWindow> commonWindows(Table table, List<Bin> group) {
        List<TimeWindow> common = List.of();
        for (Bin bin : group) {
            if (!bin.windows().isEmpty()) {
                common = common.isEmpty() ? bin.windows() : overlaps(common, bin.windows());
                if (common.isEmpty()) {
                    throw table.error(bin.row(), "its hours have no moment in common with the rest of its group");
                }
            }
        }
        return common;
    }

    private static List<TimeWindow> overlaps(List<TimeWindow> some, List<TimeWindow> others) {
        List<TimeWindow> overlaps = new ArrayList<>();
        for (TimeWindow one : some) {
            for (TimeWindow other : others) {
                if (one.open() <= other.close() && other.open() <= one.close()) {
                    overlaps.add(
                            new TimeWindow(Math.max(one.open(), other.open()), Math.min(one.close(), other.close())));
                }
            }
        }
        return overlaps;
    }

    private static @Nullable List<String> commonTrucks(Table table, List<Bin> group) {
        List<String> common = null;
        for (Bin bin : group) {
            if (!bin.trucks().isEmpty()) {
                common = common == null
                        ? bin.trucks()
                        : common.stream().filter(bin.trucks()::contains).toList();
                if (common.isEmpty()) {
                    throw table.error(bin.row(), "it allows no truck that the rest of its group allows");
                }
            }
        }
        return common;
    }
}
