package org.binroute.roads.osm;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.binroute.model.GeoPosition;
import org.binroute.model.Street;
import org.binroute.model.roads.Edge;
import org.binroute.model.roads.Line;
import org.binroute.model.roads.StreetGraph;
import org.binroute.roads.graph.DrivingRules;

/** The ways of a map, cut into edges where they meet and at each barrier, with the tags that they came with. */
public final class OsmStreets {
    private static final Pattern YEAR = Pattern.compile("\\b2\\d{3}\\b");

    final OsmFile map;
    final List<OsmFile.Way> wayOfEdge = new ArrayList<>();

    /** The edges of each way by its id, in the way's order. */
    final Map<Long, List<Integer>> edgesOfWay = new HashMap<>();

    /** The graph's number for each node of the map at which an edge ends. */
    final Map<Long, Integer> nodeNumbers = new HashMap<>();

    private final List<Edge> edges = new ArrayList<>();
    private final StreetGraph graph;

    private OsmStreets(OsmFile map, List<OsmFile.Way> ways) {
        this.map = map;
        int[] uses = new int[map.nodeCount()];
        ways.forEach(way -> Arrays.stream(way.nodes()).forEach(node -> uses[map.index(node)]++));
        ways.forEach(way -> cut(way, uses));
        graph = new StreetGraph(edges);
    }

    /** The streets round some places, or all of them if no place is given. */
    public static OsmStreets around(OsmFile map, List<GeoPosition> places) {
        Region region = new Region();
        places.forEach(region::add);
        return new OsmStreets(map, places.isEmpty() ? map.ways : region.waysOf(map, Region.LEAST_WAYS));
    }

    private void cut(OsmFile.Way way, int[] uses) {
        long[] nodes = way.nodes();
        Street street = street(way);
        int start = 0;
        for (int at = 0; at < nodes.length; at++) {
            if (!map.has(nodes[at])) {
                start = at + 1;
            } else if (at > start && isEnd(nodes, at, uses)) {
                addEdge(way, Arrays.copyOfRange(nodes, start, at + 1), street);
                start = at;
            }
        }
    }

    private boolean isEnd(long[] nodes, int at, int[] uses) {
        return at == nodes.length - 1
                || !map.has(nodes[at + 1])
                || uses[map.index(nodes[at])] > 1
                || map.nodeTags.containsKey(nodes[at]);
    }

    /** No bin stands in a tunnel or on a motorway, however near one passes. */
    private static Street street(OsmFile.Way way) {
        boolean tunnel = !way.tags().getOrDefault("tunnel", "no").matches("no|building_passage");
        boolean stopping = !tunnel && way.roadClass() != RoadClass.MOTORWAY && way.roadClass() != RoadClass.FERRY;
        return new Street(
                way.name(), way.roadClass().rank(), TagReader.isRoundabout(way.tags()), stopping, Optional.empty());
    }

    private void addEdge(OsmFile.Way way, long[] nodes, Street street) {
        if (nodes.length == 2 && nodes[0] == nodes[1]) {
            return;
        }
        int[] coordinates = new int[2 * nodes.length];
        for (int at = 0; at < nodes.length; at++) {
            coordinates[2 * at] = map.lat(nodes[at]);
            coordinates[2 * at + 1] = map.lon(nodes[at]);
        }
        edgesOfWay.computeIfAbsent(way.id(), id -> new ArrayList<>()).add(edges.size());
        wayOfEdge.add(way);
        edges.add(new Edge(number(nodes[0]), number(nodes[nodes.length - 1]), Line.of(coordinates), street));
    }

    private int number(long node) {
        return nodeNumbers.computeIfAbsent(node, added -> nodeNumbers.size());
    }

    public StreetGraph graph() {
        return graph;
    }

    public DrivingRules rules(RoadVehicle truck) {
        return new TruckRules(this, truck.working(truck.time().orFrom(day()))).rules();
    }

    /** The first day of a plan that names none. */
    public LocalDate day() {
        return map.day;
    }

    /** Whether the map has a condition, such as roadworks, that names this year or a later one. */
    public boolean looksAheadFrom(int year) {
        return Stream.of(
                        wayOfEdge.stream().map(OsmFile.Way::tags),
                        map.nodeTags.values().stream(),
                        map.restrictions.stream().map(OsmFile.Restriction::tags))
                .flatMap(tags -> tags)
                .distinct()
                .flatMap(tags -> tags.entrySet().stream())
                .filter(tag -> tag.getKey().endsWith(":conditional"))
                .flatMap(tag -> YEAR.matcher(tag.getValue()).results())
                .anyMatch(named -> Integer.parseInt(named.group()) >= year);
    }

    /** The latitudes and longitudes that the streets cover, for a message. */
    public String extent() {
        Region region = new Region();
        edges.forEach(edge -> edge.line().bends().forEach(region::add));
        return region.toString();
    }
}
