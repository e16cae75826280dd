package org.binroute.model.roads;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.binroute.model.Place;
import org.binroute.model.TimeWindow;

/** The approaches of the trucks that find the same roads and stand at bins in the same ways. */
public final class RoadProfile {
    final TruckRoads roads;
    final boolean kerbOnly;
    final List<TimeWindow> shifts = new ArrayList<>();

    private final List<String> trucks = new ArrayList<>();
    private final Map<String, Approach> approaches = new LinkedHashMap<>();
    private final Map<String, List<Approach>> ofPlace = new LinkedHashMap<>();
    private final List<String> offTheMap = new ArrayList<>();
    private final List<String> acrossTheStreet = new ArrayList<>();
    private final List<String> leftToOthers = new ArrayList<>();

    /** Trucks that are kerb only lift bins on one side. */
    public RoadProfile(TruckRoads roads, boolean kerbOnly) {
        this.roads = roads;
        this.kerbOnly = kerbOnly;
    }

    public void addTruck(String vehicleType, TimeWindow shift) {
        trucks.add(vehicleType);
        shifts.add(shift);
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

    /** The ids of its vehicle types. */
    public List<String> trucks() {
        return trucks;
    }

    /** By their ids. */
    public Map<String, Approach> approaches() {
        return approaches;
    }

    /** The approaches of each place that it serves. */
    public Map<String, List<Approach>> served() {
        return ofPlace;
    }

    /** The approaches, without a road, of the places that no truck comes near. */
    public List<String> offTheMap() {
        return offTheMap;
    }

    /** The places that should be at the kerb, but cannot be. */
    public List<String> acrossTheStreet() {
        return acrossTheStreet;
    }

    /** The places that the trucks of another profile do better. */
    public List<String> leftToOthers() {
        return leftToOthers;
    }
}
