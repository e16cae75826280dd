package org.binroute.roads.paths;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.binroute.model.GeoPosition;
import org.binroute.model.Network;
import org.binroute.model.Street;
import org.binroute.model.roads.Approach;
import org.binroute.model.roads.Hand;
import org.binroute.model.roads.Line;
import org.binroute.model.roads.PathSearch;
import org.binroute.model.roads.RoadGraph;
import org.binroute.model.roads.Stand;
import org.binroute.model.roads.StreetGraph;
import org.jspecify.annotations.Nullable;

/** The legs between the approaches of one network, for one thread. Ask for all from one before going on to the next. */
public final class NetworkPaths {
    /** Each search that is kept may take as much memory as the network. */
    private static final int MAX_FACILITIES = 8;

    private final Network network;
    private final double speed;
    private final RoadGraph graph;
    private final PathSearch search;

    // Legs to and from facilities are long and many, so their searches are kept.
    private final Set<Integer> facilities = new HashSet<>();
    private final Map<Integer, PathSearch> fromFacility = new HashMap<>();
    private final Map<Integer, PathSearch> toFacility = new HashMap<>();

    /** For a network in kilometres and minutes. */
    public NetworkPaths(Network network) {
        this(network, 1, List.of());
    }

    NetworkPaths(Network network, double speed, List<String> facilities) {
        this.network = network;
        this.speed = speed;
        graph = new RoadGraph(network);
        search = new PathSearch(graph, speed, false);
        facilities.stream().limit(MAX_FACILITIES).map(network::node).forEach(this.facilities::add);
    }

    /** Infinite where there is no road. */
    public double metres(String from, String to) {
        return 1000 * sum(from, to, network::distance);
    }

    /** Infinite where there is no road. */
    public double seconds(String from, String to) {
        return 60 * sum(from, to, link -> network.duration(link, speed));
    }

    private double sum(String from, String to, IntToDoubleFunction figure) {
        return links(from, to)
                .map(links -> links.stream().mapToDouble(figure::applyAsDouble).sum())
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Empty where there is no road. */
    public List<GeoPosition> line(String from, String to) {
        return leg(from, to).map(RoadPaths.Leg::line).orElse(List.of());
    }

    Optional<RoadPaths.Leg> leg(String from, String to) {
        return links(from, to).map(links -> {
            List<GeoPosition> line = new ArrayList<>(line(end(from), links).bends());
            if (line.size() == 1) {
                line.add(line.get(0));
            }
            return new RoadPaths.Leg(line, Directions.along(graph, end(from), links, end(to)));
        });
    }

    private Line line(int start, List<Integer> links) {
        Line first = new Line(Line.position(network, start).stream().toList());
        return Line.joined(Stream.concat(Stream.of(first), links.stream().map(link -> Line.of(network, link)))
                        .toList())
                .straightened();
    }

    /** A truck that serves a link drives all of it. */
    private Optional<List<Integer>> links(String from, String to) {
        if (!network.has(from) || !network.has(to)) {
            return Optional.empty();
        }
        int served = network.link(to);
        return links(end(from), served < 0 ? network.node(to) : network.from(served))
                .map(links -> served < 0
                        ? links
                        : Stream.concat(links.stream(), along(served).stream()).toList());
    }

    private Optional<List<Integer>> links(int from, int to) {
        PathSearch best = search;
        if (facilities.contains(from)) {
            best = fromFacility.computeIfAbsent(from, root -> new PathSearch(graph, speed, false));
        } else if (facilities.contains(to)) {
            best = toFacility.computeIfAbsent(to, root -> new PathSearch(graph, speed, true));
        }
        return best.links(from, to);
    }

    private int end(String approach) {
        int link = network.link(approach);
        return link < 0 ? network.node(approach) : network.to(link);
    }

    /** A link that an import adds for a stretch of street has no street of its own, but runs beside those that have. */
    private List<Integer> along(int link) {
        if (graph.arcOf(link) >= 0 || graph.streets().arcs() == 0) {
            return List.of(link);
        }
        return search.links(network.from(link), network.to(link)).orElseThrow();
    }

    Optional<RoadPaths.Kerb> kerb(String approach, @Nullable GeoPosition place) {
        if (!network.has(approach)) {
            return Optional.empty();
        }
        return network.link(approach) >= 0
                ? alongLink(network.link(approach), place)
                : atNode(network.node(approach), place);
    }

    private Optional<RoadPaths.Kerb> alongLink(int served, @Nullable GeoPosition place) {
        List<Integer> links = along(served);
        Line line = line(network.from(served), links);
        if (line.bends().size() < 2) {
            return Optional.empty();
        }
        String street = links.stream()
                .flatMap(link -> network.street(link).stream())
                .map(Street::name)
                .findFirst()
                .orElse("");
        Hand side = place == null ? Hand.NEITHER : line.sideOf(place);
        return Optional.of(new RoadPaths.Kerb(line.start(), street, side, line.heading(0), line.bends()));
    }

    private Optional<RoadPaths.Kerb> atNode(int node, @Nullable GeoPosition place) {
        List<Stand> stands = graph.stands(node);
        return Line.position(network, node).map(spot -> {
            if (stands.isEmpty()) {
                return new RoadPaths.Kerb(spot, "", Hand.NEITHER, Approach.ANY_HEADING, List.of());
            }
            double heading = graph.streets().heading(stands.get(0));
            Hand side = place == null || stands.size() > 1 ? Hand.NEITHER : Hand.of(spot, heading, place);
            return new RoadPaths.Kerb(
                    spot, graph.streets().street(stands.get(0).arc()).name(), side, heading, List.of());
        });
    }

    StreetGraph streets() {
        return graph.streets();
    }
}
