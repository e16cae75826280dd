package org.binroute.report.content;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.binroute.model.Position;
import org.binroute.report.text.Decimals;

/**
 * A link that opens some consecutive stops in a phone's navigation, starting from wherever the phone is.
 *
 * @param label such as "stops 5–8"
 */
public record Navigation(String label, String link) {
    /** On a phone, the website of Google Maps takes a destination and three waypoints. */
    private static final int MOST_TARGETS = 4;

    private static final String DIRECTIONS = "https://www.google.com/maps/dir/?api=1&travelmode=driving";

    /** About a metre; each further digit makes the QR code finer. */
    private static final int DECIMALS = 5;

    /** The links that cover what is left of a route, by their first entries. They lead to each row of the sheet; none spans two trips. */
    public static Map<Entry, Navigation> of(Itinerary itinerary) {
        IdentityHashMap<Entry, Navigation> links = new IdentityHashMap<>();
        for (List<Entry> trip : Itinerary.tripsOf(itinerary.ahead())) {
            List<List<Entry>> rows = rowsToReach(trip);
            for (int from = 0; from < rows.size(); from += MOST_TARGETS) {
                List<List<Entry>> some = rows.subList(from, Math.min(rows.size(), from + MOST_TARGETS));
                links.put(some.get(0).get(0), new Navigation(label(some), link(some)));
            }
        }
        return links;
    }

    private static List<List<Entry>> rowsToReach(List<Entry> entries) {
        List<List<Entry>> rows = new ArrayList<>();
        for (List<Entry> row : Itinerary.rowsOf(entries)) {
            if (row.get(0).kind() != Entry.Kind.DEPART && row.get(0).kerb().spot() != null) {
                rows.add(row);
            }
        }
        return rows;
    }

    private static String label(List<List<Entry>> rows) {
        List<Entry> entries = rows.stream().flatMap(List::stream).toList();
        int[] numbers = entries.stream()
                .mapToInt(Entry::number)
                .filter(number -> number > 0)
                .toArray();
        if (numbers.length == 0) {
            return "the depot";
        }
        return Wording.stops(numbers[0], numbers[numbers.length - 1])
                + (numbers.length < entries.size() ? " and the depot" : "");
    }

    private static String link(List<List<Entry>> rows) {
        List<String> spots = new ArrayList<>();
        for (List<Entry> row : rows) {
            Position at = Objects.requireNonNull(row.get(0).kerb().spot());
            spots.add(Decimals.show(at.y(), DECIMALS) + "," + Decimals.show(at.x(), DECIMALS));
        }
        String destination = spots.remove(spots.size() - 1);
        return DIRECTIONS + "&destination=" + destination
                + (spots.isEmpty() ? "" : "&waypoints=" + String.join("%7C", spots));
    }
}
