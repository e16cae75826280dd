package org.binroute.model.roads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.binroute.model.GeoPosition;
import org.binroute.model.Network;
import org.binroute.model.Street;
import org.jspecify.annotations.Nullable;

/**
 * A network, read as streets. Links with one street and one course are an edge; an arc has several links where a turn
 * restriction needs to know how the truck came. All other links are turns, or tie a place to its street.
 */
public final class RoadGraph {
    /** The weight of a link that is no through route: a day, since an import's weights are hours. */
    public static final double LAST_RESORT = 24;

    static final int NONE = -1;

    final Network network;
    final int[][] linksOut;
    final int[][] linksIn;
    final int[][] linksOfArc;

    private final StreetGraph streets;
    private final int[] arcOfLink;
    private final Components components;

    private record Shape(Street street, Line line) {}

    public RoadGraph(Network network) {
        this.network = network;
        linksOut = Groups.of(network.nodeCount(), network.linkCount(), network::from);
        linksIn = Groups.of(network.nodeCount(), network.linkCount(), network::to);
        arcOfLink = new int[network.linkCount()];
        streets = findStreets();
        linksOfArc = Groups.of(streets.arcs(), network.linkCount(), this::arcOf);
        components = new Components(this, link -> true);
    }

    private StreetGraph findStreets() {
        List<Edge> edges = new ArrayList<>();
        Map<Shape, Integer> arcs = new HashMap<>();
        Map<GeoPosition, Integer> nodes = new HashMap<>();
        Function<GeoPosition, Integer> node = at -> nodes.computeIfAbsent(at, added -> nodes.size());
        Arrays.fill(arcOfLink, NONE);
        for (int link = 0; link < arcOfLink.length; link++) {
            Shape shape = shape(link);
            if (shape != null) {
                Integer arc = arcs.putIfAbsent(shape, 2 * edges.size());
                arcOfLink[link] = arc == null ? 2 * edges.size() : arc;
                if (arc == null) {
                    Line line = shape.line();
                    arcs.putIfAbsent(new Shape(shape.street(), line.reversed()), 2 * edges.size() + 1);
                    edges.add(new Edge(node.apply(line.start()), node.apply(line.end()), line, shape.street()));
                }
            }
        }
        return new StreetGraph(edges);
    }

    /** Hours are left out, since they may differ by direction. */
    private @Nullable Shape shape(int link) {
        Street street = network.street(link).orElse(null);
        if (street == null || !network.hasPosition(network.from(link)) || !network.hasPosition(network.to(link))) {
            return null;
        }
        Line line = Line.of(network, link);
        return line.bends().stream().allMatch(bend -> Ground.metres(bend, line.start()) < 0.001)
                ? null
                : new Shape(Hours.on(street, Optional.empty()), line);
    }

    public Network network() {
        return network;
    }

    public StreetGraph streets() {
        return streets;
    }

    Components components() {
        return components;
    }

    /** Negative for a link that runs along no street. */
    public int arcOf(int link) {
        return arcOfLink[link];
    }

    public boolean isOpen(int arc) {
        return linksOfArc[arc].length > 0;
    }

    /** The first of an open arc's links that a truck can come to and leave, as far as any can. */
    int linkOf(int arc) {
        int best = linksOfArc[arc][0];
        for (int link : linksOfArc[arc]) {
            best = components.metresAroundLink(link) > components.metresAroundLink(best) ? link : best;
        }
        return best;
    }

    Optional<Hours> hours(int link) {
        return network.street(link).flatMap(Street::hours).map(Hours::of);
    }

    /** The arcs that a truck may enter from an arc. */
    public Set<Integer> exits(int arc) {
        Set<Integer> exits = new LinkedHashSet<>();
        List<Integer> nodes = new ArrayList<>();
        Arrays.stream(linksOfArc[arc]).forEach(link -> nodes.add(network.to(link)));
        for (int next = 0; next < nodes.size(); next++) {
            for (int link : linksOut[nodes.get(next)]) {
                if (arcOf(link) != NONE) {
                    exits.add(arcOf(link));
                } else if (network.distance(link) == 0 && !nodes.contains(network.to(link))) {
                    nodes.add(network.to(link));
                }
            }
        }
        return exits;
    }

    /** Whether a link turns a truck round in mid-street at a stop, which stands for reversing. */
    public boolean isReversal(int link) {
        int from = network.from(link);
        int to = network.to(link);
        boolean atAStop =
                network.nodeName(from).isPresent() || network.nodeName(to).isPresent();
        return atAStop && network.distance(link) == 0 && network.duration(link, 1) > 0;
    }

    /** Where a truck stands at a node: on the street through it, or else on those that it is tied to. */
    public List<Stand> stands(int node) {
        return stand(node)
                .map(List::of)
                .orElseGet(() -> Arrays.stream(linksOut[node])
                        .mapToObj(link -> stand(network.to(link)))
                        .flatMap(Optional::stream)
                        .distinct()
                        .toList());
    }

    private Optional<Stand> stand(int node) {
        return firstArc(linksIn[node])
                .map(arc -> new Stand(arc, streets.edgeOf(arc).millimetres()))
                .or(() -> firstArc(linksOut[node]).map(arc -> new Stand(arc, 0)));
    }

    private Optional<Integer> firstArc(int[] links) {
        return Arrays.stream(links)
                .map(this::arcOf)
                .filter(arc -> arc != NONE)
                .boxed()
                .findFirst();
    }
}
