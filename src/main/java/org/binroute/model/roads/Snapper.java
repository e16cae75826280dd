package org.binroute.model.roads;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.binroute.model.GeoPosition;
import org.binroute.model.Street;

/**
 * Finds where a truck stops for a place: at the nearest spot that it can drive to and away from. A yard behind a
 * bollard is thus served from the bollard, and a one-way street that runs off the map is never entered.
 */
public final class Snapper {
    /** A place further than this from any road is off the map. */
    public static final double REACH_METRES = 2_000;

    /** A crew brings a bin this far as a matter of course, or to spare the truck a street. */
    static final double WHEELING_METRES = 25;

    /** Connected streets of this length, counting each direction, are a district of their own and no mere yard. */
    private static final double DISTRICT_METRES = 20_000;

    /** On a small map, a depot's streets need only this share of the length of the largest network near it. */
    private static final double DEPOT_SHARE = 0.2;

    private final StreetGraph streets;
    private final Components components;
    private final Components atAllHours;
    private final Grid index;
    private final List<List<Stand>> depots = new ArrayList<>();
    private final Set<Integer> depotComponents = new HashSet<>();

    public Snapper(RoadGraph graph) {
        streets = graph.streets();
        components = graph.components();
        IntPredicate alwaysOpen =
                link -> graph.network.street(link).flatMap(Street::hours).isEmpty();
        atAllHours = IntStream.range(0, graph.network.linkCount()).allMatch(alwaysOpen)
                ? components
                : new Components(graph, alwaysOpen);
        index = streets.index(edge -> streets.street(2 * edge).stopping() && longestAround(edge) > 0);
    }

    /** The stands of a depot, in each direction that the truck can take; none if it is off the map. */
    public List<Stand> depot(GeoPosition place) {
        double longest = index.near(place, REACH_METRES).stream()
                .mapToDouble(this::longestAround)
                .max()
                .orElse(0);
        double enough = Math.min(DISTRICT_METRES, DEPOT_SHARE * longest);
        return nearest(
                place, arc -> components.metresAround(arc) >= enough, arc -> atAllHours.metresAround(arc) >= enough);
    }

    /** Makes the streets round a depot's stands available to {@link #place}, however short they are. */
    void connect(List<Stand> depot) {
        depot.stream()
                .map(stand -> components.ofArc(stand.arc()))
                .filter(component -> component >= 0)
                .forEach(depotComponents::add);
        depots.add(depot);
    }

    List<List<Stand>> depots() {
        return depots;
    }

    /** Whether no depot needs a part-time street or gate to come to an arc and back. */
    boolean isAlwaysReached(int arc) {
        return depots.stream().allMatch(depot -> joins(atAllHours, depot, arc) || !joins(components, depot, arc));
    }

    /** Whether an arc lies on or behind a part-time street or gate, as seen from the bulk of the map. */
    boolean isEnclosed(int arc) {
        return !isAlwaysReached(arc) && !atAllHours.isInLargest(arc);
    }

    private static boolean joins(Components parts, List<Stand> depot, int arc) {
        return parts.ofArc(arc) >= 0 && depot.stream().anyMatch(stand -> parts.ofArc(stand.arc()) == parts.ofArc(arc));
    }

    /** The stands of any other place, in each direction that the truck can take; none if it is off the map. */
    List<Stand> place(GeoPosition place) {
        return depotComponents.isEmpty() ? depot(place) : nearest(place, this::serves, this::isAlwaysReached);
    }

    /** Whether a truck can come to an arc and away again. */
    boolean serves(int arc) {
        return components.metresAround(arc) >= DISTRICT_METRES
                || (depotComponents.isEmpty()
                        ? components.isInLargest(arc)
                        : depotComponents.contains(components.ofArc(arc)));
    }

    /** The stands that are nearest to a spot on the street itself, whatever its hours. */
    List<Stand> onStreet(GeoPosition spot, double reachMetres) {
        return nearest(spot, reachMetres, arc -> components.metresAround(arc) > 0);
    }

    /** Keeps off part-time streets where another is almost as near. */
    private List<Stand> nearest(GeoPosition place, IntPredicate usable, IntPredicate alwaysOpen) {
        List<Stand> nearest = nearest(place, REACH_METRES, usable);
        if (nearest.stream().allMatch(stand -> alwaysOpen.test(stand.arc()))) {
            return nearest;
        }
        double gap = Ground.metres(streets.position(nearest.get(0)), place);
        List<Stand> open = nearest(place, gap + WHEELING_METRES, usable.and(alwaysOpen));
        return open.isEmpty() ? nearest : open;
    }

    private List<Stand> nearest(GeoPosition place, double reachMetres, IntPredicate usable) {
        IntToDoubleFunction gap = edge -> usable.test(2 * edge) || usable.test(2 * edge + 1)
                ? streets.line(2 * edge).foot(place).gap()
                : Double.POSITIVE_INFINITY;
        return index.nearest(place, reachMetres, gap).stream()
                .map(edge -> 2 * edge)
                .min(mainStreetFirst())
                .map(arc -> standOn(arc, place))
                .stream()
                .flatMap(stand -> Stream.of(stand, streets.opposite(stand)))
                .filter(stand -> usable.test(stand.arc()))
                .toList();
    }

    /** A bin on a corner should not draw the truck into the side street, least of all into a dead end. */
    private Comparator<Integer> mainStreetFirst() {
        return Comparator.comparing(this::isDeadEnd)
                .thenComparingInt(arc -> streets.street(arc).rank())
                .thenComparingInt(arc -> arc);
    }

    private boolean isDeadEnd(int arc) {
        return streets.arcsOut(streets.tail(arc)).length == 1 || streets.arcsOut(streets.head(arc)).length == 1;
    }

    private double longestAround(int edge) {
        return Math.max(components.metresAround(2 * edge), components.metresAround(2 * edge + 1));
    }

    /** A spot as good as at the end of an edge is put there, where another place may stand already. */
    private Stand standOn(int arc, GeoPosition place) {
        Edge edge = streets.edgeOf(arc);
        double along = edge.line().foot(place).along();
        if (along > edge.metres() - Ground.TIE_METRES) {
            return new Stand(arc, edge.millimetres());
        }
        return new Stand(arc, along < Ground.TIE_METRES ? 0 : (int) Math.round(1000 * along));
    }
}
