package org.binroute.roads.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.binroute.model.GeoPosition;
import org.binroute.model.roads.Ground;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Finds where a truck stops for a place: at the nearest spot that it can drive to and away from. A yard behind a
 * bollard is thus served from the bollard, and a one-way street that runs off the map is never entered.
 */
public final class Snapper {
    /** A place further than this from any road is off the map. */
    public static final double REACH_METRES = 2_000;

    /** A crew brings a bin this much further to spare the truck a street, or to reach another truck. */
    public static final double WHEELING_METRES = 25;

    private static final double FIRST_RADIUS_METRES = 50;

    /** Connected streets of this length, counting each direction, are a district of their own and no mere yard. */
    private static final double DISTRICT_METRES = 20_000;

    /** On a small map, a depot's streets need only this share of the length of the largest network near it. */
    private static final double DEPOT_SHARE = 0.2;

    /** Streets whose distances differ by less are equally near, as they are at a junction. */
    private static final double TIE_METRES = 0.05;

    private final StreetGraph streets;
    private final Components components;
    private final Components atAllHours;
    private final List<List<Stand>> depots = new ArrayList<>();
    private final STRtree index = new STRtree();
    private final Set<Integer> depotComponents = new HashSet<>();

    private record Spot(Stand stand, double gap) {}

    public Snapper(TurnGraph graph) {
        streets = graph.streets;
        components = new Components(graph, graph.turns);
        atAllHours = graph.rules.partTime.isEmpty() ? components : new Components(graph, graph.turnsAtAllHours());
        for (int arc = 0; arc < streets.arcs(); arc += 2) {
            Edge edge = streets.edgeOf(arc);
            if (edge.street().stopping() && edge.millimetres > 0 && longestAround(arc) > 0) {
                Envelope box = new Envelope();
                edge.line().forEach(bend -> box.expandToInclude(bend.lon(), bend.lat()));
                index.insert(box, arc);
            }
        }
    }

    /** The stands of a depot, in each direction that the truck can take; none if it is off the map. */
    public List<Stand> depot(GeoPosition place) {
        double longest = edgesNear(place, REACH_METRES).stream()
                .mapToDouble(this::longestAround)
                .max()
                .orElse(0);
        double enough = Math.min(DISTRICT_METRES, DEPOT_SHARE * longest);
        return nearest(
                place, arc -> components.metresAround(arc) >= enough, arc -> atAllHours.metresAround(arc) >= enough);
    }

    /** Makes the streets round a depot's stands available to {@link #place}, however short they are. */
    public void connect(List<Stand> depot) {
        depot.forEach(stand -> depotComponents.add(components.of(stand.arc())));
        depots.add(depot);
    }

    List<List<Stand>> depots() {
        return depots;
    }

    /** Whether no depot needs a part-time street or gate to come to an arc and back. */
    boolean isAlwaysReached(int arc) {
        return depots.stream().allMatch(depot -> joins(atAllHours, depot, arc) || !joins(components, depot, arc));
    }

    private static boolean joins(Components parts, List<Stand> depot, int arc) {
        return parts.metresAround(arc) > 0 && depot.stream().anyMatch(stand -> parts.of(stand.arc()) == parts.of(arc));
    }

    /** The stands of any other place, in each direction that the truck can take; none if it is off the map. */
    public List<Stand> place(GeoPosition place) {
        if (depotComponents.isEmpty()) {
            return depot(place);
        }
        return nearest(
                place,
                arc -> depotComponents.contains(components.of(arc)) || components.metresAround(arc) >= DISTRICT_METRES,
                this::isAlwaysReached);
    }

    /** Keeps off part-time streets where another is almost as near. */
    private List<Stand> nearest(GeoPosition place, IntPredicate usable, IntPredicate alwaysOpen) {
        List<Stand> nearest = nearest(place, usable);
        if (nearest.stream().allMatch(stand -> alwaysOpen.test(stand.arc()))) {
            return nearest;
        }
        List<Stand> open = nearest(place, usable.and(alwaysOpen));
        return !open.isEmpty() && gap(open, place) <= gap(nearest, place) + WHEELING_METRES ? open : nearest;
    }

    private double gap(List<Stand> stands, GeoPosition place) {
        return Ground.metres(streets.position(stands.get(0)), place);
    }

    private List<Stand> nearest(GeoPosition place, IntPredicate usable) {
        for (double radius = FIRST_RADIUS_METRES; ; radius = Math.min(REACH_METRES, 4 * radius)) {
            List<Spot> spots = edgesNear(place, radius).stream()
                    .filter(arc -> usable.test(arc) || usable.test(StreetGraph.reverse(arc)))
                    .map(arc -> nearestOn(arc, place))
                    .toList();
            double gap = spots.stream().mapToDouble(Spot::gap).min().orElse(Double.POSITIVE_INFINITY);
            if (gap <= radius) {
                Stand stand = spots.stream()
                        .filter(spot -> spot.gap() <= gap + TIE_METRES)
                        .map(Spot::stand)
                        .min(mainStreetFirst())
                        .orElseThrow();
                return List.of(stand, streets.opposite(stand)).stream()
                        .filter(facing -> usable.test(facing.arc()))
                        .toList();
            }
            if (radius >= REACH_METRES) {
                return List.of();
            }
        }
    }

    /** A bin on a corner should not draw the truck into the side street, least of all into a dead end. */
    private Comparator<Stand> mainStreetFirst() {
        return Comparator.<Stand, Boolean>comparing(stand -> isDeadEnd(stand.arc()))
                .thenComparingInt(stand -> streets.edgeOf(stand.arc()).street().rank())
                .thenComparingInt(Stand::arc);
    }

    private boolean isDeadEnd(int arc) {
        return streets.arcsOut(streets.tail(arc)).length == 1 || streets.arcsOut(streets.head(arc)).length == 1;
    }

    private double longestAround(int arc) {
        return Math.max(components.metresAround(arc), components.metresAround(StreetGraph.reverse(arc)));
    }

    /** The forward arcs of the edges that may come within a radius. */
    private List<Integer> edgesNear(GeoPosition place, double radius) {
        Envelope box = new Envelope(place.lon(), place.lon(), place.lat(), place.lat());
        box.expandBy(radius / Ground.metresPerDegreeEast(place.lat()), radius / Ground.METRES_PER_DEGREE);
        List<Integer> arcs = new ArrayList<>();
        index.query(box, arc -> arcs.add((Integer) arc));
        return arcs;
    }

    private Spot nearestOn(int arc, GeoPosition place) {
        Edge edge = streets.edgeOf(arc);
        List<GeoPosition> line = edge.line();
        double leastGap = Double.POSITIVE_INFINITY;
        double along = 0;
        double start = 0;
        for (int bend = 1; bend < line.size(); bend++) {
            GeoPosition from = line.get(bend - 1);
            GeoPosition to = line.get(bend);
            double share = Ground.nearestShare(from, to, place);
            double gap = Ground.metres(Ground.between(from, to, share), place);
            double length = Ground.metres(from, to);
            if (gap < leastGap) {
                leastGap = gap;
                along = start + share * length;
            }
            start += length;
        }
        return new Spot(new Stand(arc, (int) Math.min(edge.millimetres, Math.round(1000 * along))), leastGap);
    }
}
