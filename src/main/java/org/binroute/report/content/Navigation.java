package org.binroute.report.content;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.binroute.model.Position;
import org.binroute.report.measure.Space;
import org.binroute.report.text.Decimals;

/**
 * A link that opens some consecutive stops in a phone's navigation, starting from wherever the phone is.
 *
 * @param label such as "stops 11–20"
 */
public record Navigation(String label, String link) {
    /** A Google Maps link takes a destination and nine waypoints. */
    private static final int MOST_STOPS = 10;

    private static final String DIRECTIONS = "https://www.google.com/maps/dir/?api=1&travelmode=driving";

    /** About a metre; each further digit makes the QR code finer. */
    private static final int DECIMALS = 5;

    /** The links that cover a route, by their first entries. None spans two trips. */
    public static Map<Entry, Navigation> of(Itinerary itinerary) {
        IdentityHashMap<Entry, Navigation> links = new IdentityHashMap<>();
        for (List<Entry> trip : itinerary.trips()) {
            List<Entry> targets = new ArrayList<>();
            for (Entry entry : trip) {
                if (entry.kind() != Entry.Kind.DEPART && Space.GLOBE.locate(entry.place()) != null) {
                    targets.add(entry);
                }
            }
            for (int from = 0; from < targets.size(); from += MOST_STOPS) {
                List<Entry> stops = targets.subList(from, Math.min(targets.size(), from + MOST_STOPS));
                links.put(stops.get(0), new Navigation(label(stops), link(stops)));
            }
        }
        return links;
    }

    private static String label(List<Entry> stops) {
        boolean home = stops.get(stops.size() - 1).kind() == Entry.Kind.RETURN;
        if (home && stops.size() == 1) {
            return "the depot";
        }
        int first = stops.get(0).number();
        int last = stops.get(stops.size() - (home ? 2 : 1)).number();
        return (first == last ? "stop " + first : "stops " + first + "–" + last) + (home ? " and the depot" : "");
    }

    private static String link(List<Entry> stops) {
        List<String> spots = new ArrayList<>();
        for (Entry stop : stops) {
            Position at = Objects.requireNonNull(Space.GLOBE.locate(stop.place()));
            spots.add(Decimals.show(at.y(), DECIMALS) + "," + Decimals.show(at.x(), DECIMALS));
        }
        String destination = spots.remove(spots.size() - 1);
        return DIRECTIONS + "&destination=" + destination
                + (spots.isEmpty() ? "" : "&waypoints=" + String.join("%7C", spots));
    }
}
