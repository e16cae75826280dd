package org.binroute.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.binroute.model.Place;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;

/**
 * Numbers everywhere that a truck can stand: visits first, then depots, sites and stations. A facility is a place for
 * each of its approaches, and a point may have many visits. The first visit of each point has the point's own number.
 */
public final class Places {
    public static final int NONE = -1;

    public final int points;
    public final int visits;
    public final int firstSite;
    public final int firstStation;
    public final int size;

    /** Where a route with an open end stops, no way from anywhere; {@link #NONE} if no route does. */
    public final int openEnd;

    private final List<Place> places = new ArrayList<>();
    private final List<String> approaches = new ArrayList<>();
    private final Map<String, Integer> indexOfId = new HashMap<>();
    private final int[] pointOf;

    /** Takes the points in their order, and by visit its point and which of that point's approaches it uses. */
    public Places(Problem problem, List<Point> ordered, int[] pointOf, int[] approachOf) {
        this.pointOf = pointOf;
        points = ordered.size();
        visits = pointOf.length;
        for (int visit = 0; visit < visits; visit++) {
            add(ordered.get(pointOf[visit]), approachOf[visit]);
        }
        addAll(problem.depots());
        boolean endsOpenly = false;
        for (VehicleType type : problem.vehicleTypes()) {
            endsOpenly |= type.openEnd();
        }
        openEnd = endsOpenly ? places.size() : NONE;
        if (endsOpenly) {
            add(problem.depots().get(0), 0);
        }
        firstSite = places.size();
        addAll(problem.separationSites());
        firstStation = places.size();
        addAll(problem.waterStations());
        size = places.size();
    }

    public Place place(int index) {
        return places.get(index);
    }

    /** The place's id in a matrix. */
    public String approach(int index) {
        return approaches.get(index);
    }

    /** The first place with this id, or {@link #NONE}. */
    public int indexOf(String id) {
        return indexOfId.getOrDefault(id, NONE);
    }

    public boolean isSite(int place) {
        return place >= firstSite && place < firstStation;
    }

    public boolean isStation(int place) {
        return place >= firstStation;
    }

    public boolean hasStations() {
        return firstStation < size;
    }

    boolean hasOneApproachEach() {
        for (int point = 0; point < points; point++) {
            if (places.get(point).approaches().size() > 1) {
                return false;
            }
        }
        return true;
    }

    /** A <em>spot</em> numbers places as if each point had one visit. */
    int spot(int place) {
        return place < visits ? pointOf[place] : place - visits + points;
    }

    int[] spotOfEach() {
        int[] spots = new int[size];
        for (int place = 0; place < size; place++) {
            spots[place] = spot(place);
        }
        return spots;
    }

    int spots() {
        return size - visits + points;
    }

    int firstPlaceAt(int spot) {
        return spot < points ? spot : spot - points + visits;
    }

    private void addAll(List<? extends Place> facilities) {
        for (Place facility : facilities) {
            for (int approach = 0; approach < facility.approaches().size(); approach++) {
                add(facility, approach);
            }
        }
    }

    private void add(Place place, int approach) {
        indexOfId.putIfAbsent(place.id(), places.size());
        places.add(place);
        approaches.add(place.approaches().get(approach));
    }
}
