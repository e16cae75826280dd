package org.binroute.importer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.binroute.importer.value.Notes;
import org.binroute.model.Matrix;
import org.binroute.model.Place;
import org.binroute.model.TimeWindow;
import org.binroute.model.roads.Hand;
import org.binroute.roads.Approach;
import org.binroute.roads.ApproachIds;
import org.binroute.roads.RoadTable;
import org.binroute.roads.TruckRoads;
import org.binroute.roads.graph.Hours;
import org.binroute.roads.graph.Passage;
import org.binroute.roads.graph.Stand;
import org.binroute.roads.graph.StoredRoads;

/** One table of an import, for the trucks that find the same roads and stand at bins in the same ways. */
final class RoadProfile {
    final TruckRoads roads;
    final List<String> trucks = new ArrayList<>();
    final List<TimeWindow> shifts = new ArrayList<>();

    private final Map<String, Approach> approaches = new LinkedHashMap<>();
    private final Map<String, List<Approach>> ofPlace = new HashMap<>();
    private final List<String> offTheMap = new ArrayList<>();
    private final List<String> far = new ArrayList<>();
    private final List<String> acrossTheStreet = new ArrayList<>();
    private final List<String> leftToOthers = new ArrayList<>();
    private int withoutHeading;

    RoadProfile(TruckRoads roads) {
        this.roads = roads;
    }

    /**
     * Takes the approaches of a place that have it on a side, or all of them if none has.
     *
     * @param side {@link Hand#NEITHER} if any will do
     * @return their ids
     */
    List<String> serve(Place place, List<Approach> possible, Hand side, ApproachIds ids) {
        List<Approach> chosen = side == Hand.NEITHER ? possible : withPlaceOn(side, possible);
        if (chosen.isEmpty()) {
            acrossTheStreet.add(place.id());
            chosen = possible;
        }
        chosen = bestHours(chosen);
        ofPlace.put(place.id(), chosen);
        Approach first = chosen.get(0);
        if (first.metresFromRoad() > Approach.FAR_METRES) {
            far.add(place.id() + " (" + Math.round(first.metresFromRoad()) + " m)");
        }
        withoutHeading += first.hasHeading() || first.side() != Hand.NEITHER ? 0 : 1;
        chosen.forEach(approach -> approaches.put(ids.of(place, approach), approach));
        return chosen.stream().map(approach -> ids.of(place, approach)).toList();
    }

    static List<Approach> withPlaceOn(Hand side, List<Approach> possible) {
        return possible.stream()
                .map(approach -> approach.hasHeading() ? approach : approach.withPlaceOn(side))
                .filter(approach -> approach.side() == side || approach.side() == Hand.NEITHER)
                .toList();
    }

    /** A place has one set of windows, so an approach that would cost it most of them is dropped. */
    private List<Approach> bestHours(List<Approach> possible) {
        List<Approach> best = List.of(possible.stream()
                .max(Comparator.comparingInt(approach -> openMinutes(List.of(approach))))
                .orElseThrow());
        return 2 * openMinutes(possible) >= openMinutes(best) ? possible : best;
    }

    /** For how much of its trucks' shifts the way to some approaches is open. */
    int openMinutes(List<Approach> some) {
        Hours out = Hours.of(shifts);
        return passage(some).hours(0, 1).map(out::and).orElse(out).length();
    }

    /** Of the approaches at which it serves a place, if any. */
    Passage passage(Place place) {
        return passage(ofPlace.getOrDefault(place.id(), List.of()));
    }

    private Passage passage(List<Approach> some) {
        return some.stream().map(roads::passage).reduce(Passage.FREE, Passage::and);
    }

    void leaveToOthers(Place place) {
        leftToOthers.add(place.id());
    }

    /** A place that no truck comes near keeps its own id, without a road. */
    void addOffTheMap(Place place) {
        offTheMap.add(place.id());
    }

    Matrix measure(double timeFactor) {
        RoadTable table = new RoadTable(
                Stream.concat(approaches.keySet().stream(), offTheMap.stream()).toList(), timeFactor);
        roads.measure(List.copyOf(approaches.values()), table);
        return table.matrix();
    }

    Optional<StoredRoads.Profile> stored() {
        Map<String, List<Stand>> stands = new LinkedHashMap<>();
        approaches.forEach((id, approach) -> stands.put(id, approach.stands()));
        offTheMap.forEach(id -> stands.put(id, List.of()));
        return roads.graph().map(graph -> new StoredRoads.Profile(graph.rules(), stands));
    }

    /** Each message starts with the prefix, which names the trucks where there are others. */
    void report(String prefix, int depots, Notes notes) {
        if (!leftToOthers.isEmpty()) {
            notes.tell(prefix + "left to other trucks, which come nearer, lift on that side or find the way open: "
                    + Notes.some(leftToOthers));
        }
        if (!far.isEmpty()) {
            notes.warn(prefix + "more than " + Approach.FAR_METRES
                    + " m from a road that a truck may use, and served from the nearest: " + String.join(", ", far));
        }
        if (!acrossTheStreet.isEmpty()) {
            notes.warn(prefix + "the street cannot be driven with these at the kerb, so they are lifted from the other"
                    + " side: " + String.join(", ", acrossTheStreet));
        }
        if (withoutHeading > depots) {
            notes.warn(prefix + "the server's answers to bearings give no direction for "
                    + Notes.count(withoutHeading - depots, "place") + ", so a plan may turn round there in mid-street");
        }
    }
}
