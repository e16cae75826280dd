package org.binroute.importer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.binroute.importer.geo.Globe;
import org.binroute.importer.table.Table;
import org.binroute.importer.value.Notes;
import org.binroute.model.GeoPosition;

/** Decides which rows make one point. */
final class Grouping {
    private static final double METRES_A_DEGREE = 111_000;
    private static final double WIDE_METRES = 200;

    private Grouping() {}

    static List<List<Bin>> groups(Table table, List<Bin> bins, BinOptions options, Notes notes) {
        if (options.groupWithin() != null) {
            return within(bins, options.groupWithin());
        }
        if (options.groupBy() != null) {
            return byCell(table, bins, notes);
        }
        long shared = bins.size() - bins.stream().map(Bin::position).distinct().count();
        if (shared > 0) {
            notes.tell("  " + Notes.count((int) shared, "row") + " at the position of an earlier one;"
                    + " --group-within 0 would join them");
        }
        return bins.stream().map(List::of).toList();
    }

    private static List<List<Bin>> byCell(Table table, List<Bin> bins, Notes notes) {
        Map<String, List<Bin>> groups = new LinkedHashMap<>();
        bins.forEach(bin ->
                groups.computeIfAbsent(bin.group(), cell -> new ArrayList<>()).add(bin));
        List<String> wide = groups.values().stream()
                .filter(group -> group.stream().anyMatch(bin -> metres(group.get(0), bin) > WIDE_METRES))
                .map(group -> group.get(0).group())
                .toList();
        if (!wide.isEmpty()) {
            notes.warn(table.file() + ": rows more than " + (int) WIDE_METRES + " m apart were joined in "
                    + Notes.some(wide));
        }
        return List.copyOf(groups.values());
    }

    /** Measures from the first row of each group, so that a street lined with bins does not chain into one point. */
    private static List<List<Bin>> within(List<Bin> bins, double metres) {
        List<List<Bin>> groups = new ArrayList<>();
        NavigableMap<Double, List<List<Bin>>> byLatitude = new TreeMap<>();
        double band = metres / METRES_A_DEGREE;
        for (Bin bin : bins) {
            GeoPosition at = bin.position();
            List<Bin> nearest = byLatitude.subMap(at.lat() - band, true, at.lat() + band, true).values().stream()
                    .flatMap(List::stream)
                    .filter(group -> metres(group.get(0), bin) <= metres)
                    .min(Comparator.comparingDouble(group -> metres(group.get(0), bin)))
                    .orElseGet(ArrayList::new);
            if (nearest.isEmpty()) {
                groups.add(nearest);
                byLatitude
                        .computeIfAbsent(at.lat(), latitude -> new ArrayList<>())
                        .add(nearest);
            }
            nearest.add(bin);
        }
        return groups;
    }

    private static double metres(Bin one, Bin other) {
        return Globe.metres(one.position(), other.position());
    }
}
