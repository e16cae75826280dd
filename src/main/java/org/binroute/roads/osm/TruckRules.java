package org.binroute.roads.osm;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.binroute.model.roads.Hours;
import org.binroute.model.roads.StreetGraph;
import org.binroute.roads.graph.DrivingRules;
import org.binroute.roads.graph.PartTime;

/** Works out one truck's {@link DrivingRules} from the tags of a map. */
final class TruckRules {
    /** A main road with a higher limit, in km/h, lies outside a town. */
    private static final double TOWN_LIMIT = 65;

    /** Nobody averages the speed limit. */
    private static final double SHARE_OF_LIMIT = 0.9;

    /** So many streets make a junction with room to turn round. */
    private static final int JUNCTION_STREETS = 3;

    private final OsmStreets streets;
    private final StreetGraph graph;
    private final RoadVehicle truck;
    private final Readings readings;
    private final Readings throughTraffic;
    private final PartTime partTime = new PartTime(new HashMap<>(), new HashMap<>());
    private final int[] millis;
    private final byte[] flags;

    private record Direction(Map<String, String> tags, RoadClass roadClass, boolean forward) {}

    /** The speed is 0 where the truck may not drive. */
    private record Use(double speed, int flags, Optional<Hours> hours) {}

    TruckRules(OsmStreets streets, RoadVehicle truck) {
        this.streets = streets;
        this.truck = truck;
        graph = streets.graph();
        boolean southern = graph.arcs() > 0 && graph.line(0).start().lat() < 0;
        readings = new Readings(truck, southern);
        throughTraffic = new Readings(truck.exempt(Set.of()), southern);
        millis = new int[graph.arcs()];
        flags = new byte[graph.arcs()];
    }

    DrivingRules rules() {
        Map<Direction, Use> uses = new HashMap<>();
        for (int arc = 0; arc < graph.arcs(); arc++) {
            OsmFile.Way way = streets.wayOfEdge.get(arc / 2);
            Use use = uses.computeIfAbsent(
                    new Direction(way.tags(), way.roadClass(), StreetGraph.isForward(arc)), this::use);
            if (use.speed() > 0) {
                double speed = way.roadClass() == RoadClass.FERRY ? ferrySpeed(way, use.speed()) : use.speed();
                millis[arc] = (int) Math.max(1, Math.rint(graph.edgeOf(arc).metres() / speed * 3600));
                flags[arc] = (byte) use.flags();
                if (use.hours().isPresent()) {
                    partTime.streets().put(arc, use.hours().get());
                }
            }
        }
        for (RoadVehicle.Closure closure : truck.closures()) {
            closure.edges(graph).forEach(edge -> Arrays.fill(millis, 2 * edge, 2 * edge + 2, 0));
        }
        streets.map.nodeTags.forEach((node, tags) -> {
            if (streets.nodeNumbers.containsKey(node)) {
                mark(graph.arcsOut(streets.nodeNumbers.get(node)), tags);
            }
        });
        markJunctions();
        closeTraps();
        return new DrivingRules(millis, flags, new TurnBans(streets).bans(readings), truck.turns(), partTime);
    }

    private Use use(Direction way) {
        String direction = way.forward() ? ":forward" : ":backward";
        Map<String, String> tags = way.tags();
        Readings.When open =
                readings.when(tags, moment -> moment.mayUse(tags, direction) && moment.mayGo(tags, way.forward()));
        if (!open.ever()) {
            return new Use(0, 0, Optional.empty());
        }
        boolean forAll = throughTraffic
                .when(tags, moment -> moment.mayUse(tags, direction) && !moment.isDiscouraged(tags))
                .always();
        boolean avoided = !forAll || way.roadClass() == RoadClass.TRACK || way.roadClass() == RoadClass.PEDESTRIAN;
        return new Use(speed(way, direction), avoided ? DrivingRules.AVOIDED : 0, open.limited());
    }

    private double speed(Direction way, String direction) {
        // A lower limit for some of the hours is left out; so is any, if there is none at other times.
        double limit = readings.inShift(way.tags()).stream()
                .mapToDouble(moment -> moment.speedLimit(way.tags(), direction))
                .max()
                .orElseThrow();
        boolean rural = way.roadClass().isMainRoad()
                && way.roadClass() != RoadClass.MOTORWAY
                && (limit > TOWN_LIMIT
                        || way.tags().getOrDefault("maxspeed", "").endsWith(":rural"));
        double speed = truck.speed(rural ? RoadClass.RURAL : way.roadClass());
        return limit > 0 ? Math.min(speed, SHARE_OF_LIMIT * limit) : speed;
    }

    private double ferrySpeed(OsmFile.Way ferry, double usual) {
        double metres = streets.edgesOfWay.getOrDefault(ferry.id(), List.of()).stream()
                .mapToDouble(edge -> graph.edges().get(edge).metres())
                .sum();
        double seconds = Measures.seconds(ferry.tags().getOrDefault("duration", ""));
        return seconds > 0 && metres > 0 ? metres / seconds * 3.6 : usual;
    }

    /** A barrier that is mapped on a junction is meant for the least of the streets that meet there. */
    private void mark(int[] arcsOut, Map<String, String> node) {
        Readings.When open = readings.when(node, moment -> moment.mayPass(node));
        int least = Arrays.stream(arcsOut).map(this::rank).max().orElseThrow();
        for (int out : arcsOut) {
            int in = StreetGraph.reverse(out);
            boolean barred = arcsOut.length <= 2 || rank(out) == least;
            int marks = (OsmFile.isTurningPlace(node) ? DrivingRules.TURNING_PLACE : 0)
                    | (barred && !open.ever() ? DrivingRules.BARRIER : 0);
            flags[in] = (byte) (flags[in] | marks);
            open.limited()
                    .filter(hours -> barred)
                    .ifPresent(hours -> partTime.gates().put(in, hours));
        }
    }

    private void markJunctions() {
        for (int arc = 0; arc < graph.arcs(); arc++) {
            long meeting = Arrays.stream(graph.arcsOut(graph.head(arc)))
                    .filter(this::givesRoom)
                    .count();
            if (meeting >= JUNCTION_STREETS && graph.edgeOf(arc).street().stopping()) {
                flags[arc] = (byte) (flags[arc] | DrivingRules.TURNING_PLACE);
            }
        }
    }

    /** Whether a truck could back into the mouth of a street, which a footway is too narrow for. */
    private boolean givesRoom(int out) {
        int in = StreetGraph.reverse(out);
        RoadClass roadClass = streets.wayOfEdge.get(out / 2).roadClass();
        return (millis[out] > 0 || millis[in] > 0)
                && (flags[in] & DrivingRules.BARRIER) == 0
                && roadClass != RoadClass.PEDESTRIAN
                && roadClass != RoadClass.FERRY;
    }

    /**
     * Closes one-way streets that lead nowhere, as at the border of an extract. The two-way street before such a trap
     * becomes a dead end, and can be served.
     */
    private void closeTraps() {
        Deque<Integer> doubtful = new ArrayDeque<>();
        IntStream.range(0, graph.arcs()).forEach(doubtful::add);
        while (!doubtful.isEmpty()) {
            int arc = doubtful.remove();
            if (millis[arc] > 0 && Arrays.stream(graph.arcsOut(graph.head(arc))).allMatch(next -> millis[next] == 0)) {
                millis[arc] = 0;
                Arrays.stream(graph.arcsOut(graph.tail(arc))).forEach(out -> doubtful.add(StreetGraph.reverse(out)));
            }
        }
    }

    private int rank(int arc) {
        return graph.edgeOf(arc).street().rank();
    }
}
