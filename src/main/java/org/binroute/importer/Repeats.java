package org.binroute.importer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.binroute.importer.geo.Globe;
import org.binroute.importer.table.Table;
import org.binroute.importer.value.Notes;
import org.binroute.importer.waste.Share;

/** A list of rounds has a row for each visit, so rows with one id and position on different days are the same bins. */
final class Repeats {
    private static final double SAME_PLACE_METRES = 25;

    private Repeats() {}

    static List<Bin> join(Table table, List<Bin> bins, Notes notes) {
        List<Bin> joined = new ArrayList<>();
        Map<String, List<Integer>> indexesById = new HashMap<>();
        Set<String> unequal = new LinkedHashSet<>();
        for (Bin bin : bins) {
            List<Integer> namesakes = indexesById.computeIfAbsent(bin.id(), id -> new ArrayList<>());
            int at = namesakes.stream()
                    .filter(index -> isRepeat(joined.get(index), bin))
                    .findFirst()
                    .orElse(-1);
            if (at < 0) {
                namesakes.add(joined.size());
                joined.add(bin);
                continue;
            }
            Bin earlier = joined.get(at);
            if (total(earlier) != total(bin)) {
                unequal.add(bin.id());
            }
            Bin greater = total(bin) > total(earlier) ? bin : earlier;
            joined.set(at, greater.withVisits(greater.visits().withVisits(earlier.visits(), bin.visits())));
        }
        if (joined.size() < bins.size()) {
            notes.tell("  " + Notes.count(bins.size() - joined.size(), "row")
                    + " taken for further visits to the bins of an earlier row");
        }
        if (!unequal.isEmpty()) {
            notes.warn(table.file() + ": the amount differs from day to day, and the greatest is taken, at "
                    + Notes.some(List.copyOf(unequal)));
        }
        return joined;
    }

    private static boolean isRepeat(Bin earlier, Bin later) {
        return !earlier.visits().calls().isEmpty()
                && !later.visits().calls().isEmpty()
                && Collections.disjoint(earlier.visits().days(), later.visits().days())
                && types(earlier).equals(types(later))
                && Globe.metres(earlier.position(), later.position()) <= SAME_PLACE_METRES;
    }

    private static List<Integer> types(Bin bin) {
        return bin.waste().stream().map(Share::type).toList();
    }

    private static double total(Bin bin) {
        return bin.waste().stream().mapToDouble(Share::amount).sum();
    }
}
