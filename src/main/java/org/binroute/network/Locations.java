package org.binroute.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers the approaches that places have, a point's side by side. Places with one approach share its <em>location</em>. */
final class Locations {
    /** By location. An open end has the location after these. */
    final List<String> ids = new ArrayList<>();

    /** By place. */
    final int[] of;

    final int count;

    /** Lists the location of each approach of each point, and beside it the point. */
    final int[] ofPoints;

    final int[] pointOf;

    /** By point: where it starts in those lists. */
    final int[] firstOfPoint;

    private final Map<String, Integer> numbers = new HashMap<>();

    Locations(Places places) {
        firstOfPoint = new int[places.points + 1];
        for (int point = 0; point < places.points; point++) {
            firstOfPoint[point + 1] =
                    firstOfPoint[point] + places.place(point).approaches().size();
        }
        ofPoints = new int[firstOfPoint[places.points]];
        pointOf = new int[ofPoints.length];
        for (int point = 0, at = 0; point < places.points; point++) {
            for (String approach : places.place(point).approaches()) {
                ofPoints[at] = number(approach);
                pointOf[at++] = point;
            }
        }
        of = new int[places.size];
        for (int place = 0; place < places.size; place++) {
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
