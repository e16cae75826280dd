package org.binroute.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Numbers the approaches in the order of the places, a point's side by side. Points with the same approach share its
 * <em>location</em>, and so do facilities.
 */
final class Locations {
    /** By location. An open end has the location after these. */
    final List<String> ids = new ArrayList<>();

    /** By place. */
    final int[] of;

    /** By point, then approach. */
    final int[][] ofPoint;

    final int firstFacility;
    final int count;

    private final Map<String, Integer> numbers = new HashMap<>();

    Locations(Places places) {
        ofPoint = new int[places.points][];
        for (int point = 0; point < places.points; point++) {
            List<String> approaches = places.place(point).approaches();
            ofPoint[point] = new int[approaches.size()];
            for (int approach = 0; approach < approaches.size(); approach++) {
                ofPoint[point][approach] = number(approaches.get(approach));
            }
        }
        firstFacility = ids.size();
        of = new int[places.size];
        for (int place = 0; place < places.size; place++) {
            if (place == places.visits) {
                numbers.clear();
            }
            of[place] = number(places.approach(place));
        }
        count = ids.size() + (places.openEnd == Places.NONE ? 0 : 1);
        if (places.openEnd != Places.NONE) {
            of[places.openEnd] = ids.size();
        }
    }

    private int number(String approach) {
        Integer known = numbers.putIfAbsent(approach, ids.size());
        if (known == null) {
            ids.add(approach);
        }
        return known == null ? ids.size() - 1 : known;
    }
}
