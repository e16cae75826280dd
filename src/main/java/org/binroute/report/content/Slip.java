package org.binroute.report.content;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.binroute.model.AsOf;
import org.binroute.report.measure.Round;

/**
 * What one crew must know when a plan replaces the one that it has.
 *
 * @param title the truck's, as on its sheet
 * @param lines sentences; empty if nothing changes for it
 */
public record Slip(String title, List<String> lines) {
    /** One for each truck of either plan. In a day under way, only that day's. */
    static List<Slip> of(Report before, Report after) {
        Map<Round, Itinerary> old = byRound(before);
        Map<Round, Itinerary> planned = byRound(after);
        Map<Round, Itinerary> all = new LinkedHashMap<>(planned);
        old.forEach(all::putIfAbsent);
        AsOf asOf = after.plan().asOf().orElse(null);
        SlipWriter writer = new SlipWriter(before, after);
        List<Slip> slips = new ArrayList<>();
        all.forEach((round, truck) -> {
            if (asOf == null || round.day().equals(Objects.requireNonNullElse(asOf.day(), ""))) {
                slips.add(new Slip(truck.title(), writer.changes(old.get(round), planned.get(round))));
            }
        });
        return slips;
    }

    private static Map<Round, Itinerary> byRound(Report report) {
        Map<Round, Itinerary> rounds = new LinkedHashMap<>();
        report.itineraries().forEach(itinerary -> rounds.put(itinerary.round(), itinerary));
        return rounds;
    }

    /** The lines, or that there are none. */
    public List<String> text() {
        return lines.isEmpty() ? List.of("No change.") : lines;
    }
}
