package org.binroute.roads.osm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.binroute.model.GeoPosition;
import org.binroute.roads.graph.DrivingRules;
import org.binroute.roads.graph.Edge;
import org.binroute.roads.graph.StreetGraph;

/** The ways of a map, cut into edges where they meet and at each barrier, with the tags that they came with. */
public final class OsmStreets {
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

    /** Reads the streets round some places, or throws {@link org.binroute.model.InputException}. */
    public static OsmStreets read(Path file, List<GeoPosition> places) {
        OsmFile map = OsmFile.read(file);
        Region region = new Region();
        places.forEach(region::add);
        return new OsmStreets(map, region.waysOf(map, Region.LEAST_WAYS));
    }

    private void cut(OsmFile.Way way, int[] uses) {
        long[] nodes = way.nodes();
        Edge.Street street = street(way);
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
    private static Edge.Street street(OsmFile.Way way) {
        boolean tunnel = !way.tags().getOrDefault("tunnel", "no").matches("no|building_passage");
        boolean stopping = !tunnel && way.roadClass() != RoadClass.MOTORWAY && way.roadClass() != RoadClass.FERRY;
        return new Edge.Street(way.name(), way.roadClass().rank(), TagReader.isRoundabout(way.tags()), stopping);
    }

    private void addEdge(OsmFile.Way way, long[] nodes, Edge.Street street) {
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
        edges.add(new Edge(number(nodes[0]), number(nodes[nodes.length - 1]), coordinates, street));
    }

    private int number(long node) {
        return nodeNumbers.computeIfAbsent(node, added -> nodeNumbers.size());
    }

    public StreetGraph graph() {
        return graph;
    }

    public DrivingRules rules(RoadVehicle truck) {
        return new TruckRules(this, truck).rules();
    }

    /** The latitudes and longitudes that the streets cover, for a message. */
    public String extent() {
        Region region = new Region();
        edges.forEach(edge -> edge.line().forEach(region::add));
        return region.toString();
    }
}
