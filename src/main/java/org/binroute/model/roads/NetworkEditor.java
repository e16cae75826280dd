package org.binroute.model.roads;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import org.binroute.model.GeoPosition;
import org.binroute.model.Network;
import org.jspecify.annotations.Nullable;

/** Copies a network, and cuts its streets where trucks stand. The pieces add up to the whole, so no leg changes. */
public final class NetworkEditor {
    private static final double MILLION = 1e6;

    /** More than rounding can take from a link that runs beside others, so that no leg passes along it. */
    private static final double ROUNDING = 10 / MILLION;

    private final RoadGraph graph;
    private final StreetGraph streets;
    private final Network network;
    private final Network.Builder copy = Network.builder();
    private final Map<Cut, Integer> nodes = new HashMap<>();

    /** The millimetres along each edge at which all its links are cut, so that they keep a course in common. */
    private final Map<Integer, SortedSet<Integer>> cutsOfEdge = new HashMap<>();

    private record Cut(int link, int millimetres) {}

    public NetworkEditor(RoadGraph graph) {
        this.graph = graph;
        streets = graph.streets();
        network = graph.network;
        for (int node = 0; node < network.nodeCount(); node++) {
            addNode(network.nodeName(node).orElse(null), Line.position(network, node));
        }
        copy.kerb(network.kerb().orElse(null));
        network.walkingSpeed().ifPresent(copy::walkingSpeed);
    }

    /**
     * Adds a node at which a truck stands. With several stands it may come by one and leave by another, and without any
     * no road leads there.
     */
    public NetworkEditor stand(String name, List<Stand> stands) {
        List<Cut> cuts = stands.stream()
                .flatMap(stand -> Arrays.stream(graph.linksOfArc[stand.arc()])
                        .mapToObj(link -> new Cut(link, stand.millimetres())))
                .toList();
        if (cuts.size() == 1 && known(cuts.get(0)) == null) {
            node(cuts.get(0), name);
            return this;
        }
        int own = addNode(name, stands.stream().findFirst().map(streets::position));
        for (Cut cut : cuts) {
            int onStreet = node(cut, null);
            copy.addLink(null, onStreet, own, 0, 0, 0);
            copy.addLink(null, own, onStreet, 0, 0, cuts.size() == 1 ? 0 : RoadGraph.LAST_RESORT);
        }
        return this;
    }

    /** Adds a link that stands for a whole drive, beside the links that it runs along. */
    void pass(String id, Drive drive) {
        List<Drive.Piece> pieces = drive.pieces();
        copy.addLink(
                id,
                node(new Cut(pieces.get(0).link(), drive.from().millimetres()), null),
                node(new Cut(pieces.get(pieces.size() - 1).link(), drive.to().millimetres()), null),
                rounded(drive.sum(network::distance)),
                rounded(drive.sum(network::givenDuration)),
                rounded(drive.sum(network::givenWeight) + ROUNDING));
    }

    /** Lets a truck at a stand come to face the other way, in so many minutes. */
    void turn(Stand stand, double minutes) {
        Stand opposite = streets.opposite(stand);
        int turned = node(new Cut(graph.linkOf(opposite.arc()), opposite.millimetres()), null);
        for (int link : graph.linksOfArc[stand.arc()]) {
            int before = node(new Cut(link, stand.millimetres()), null);
            copy.addLink(null, before, turned, 0, rounded(minutes), rounded(minutes / 60));
        }
    }

    /** Places at one spot share a node, so that the way from each to the other is none. */
    private @Nullable Integer known(Cut cut) {
        int end = cut.millimetres() == 0
                ? network.from(cut.link())
                : cut.millimetres() == edge(cut.link()).millimetres() ? network.to(cut.link()) : RoadGraph.NONE;
        return end != RoadGraph.NONE && network.nodeName(end).isPresent() ? Integer.valueOf(end) : nodes.get(cut);
    }

    private int node(Cut cut, @Nullable String name) {
        Integer known = known(cut);
        if (known != null) {
            return known;
        }
        Stand stand = new Stand(graph.arcOf(cut.link()), cut.millimetres());
        cutsOfEdge
                .computeIfAbsent(
                        stand.arc() / 2,
                        edge -> new TreeSet<>(List.of(0, edge(cut.link()).millimetres())))
                .add(streets.forward(stand).millimetres());
        GeoPosition spot = streets.position(stand);
        int node = addNode(name, Optional.of(new GeoPosition(degrees(spot.lat()), degrees(spot.lon()))));
        nodes.put(cut, node);
        return node;
    }

    private int addNode(@Nullable String name, Optional<GeoPosition> position) {
        int node = copy.addNode(name);
        position.ifPresent(at -> copy.position(node, at.lat(), at.lon()));
        return node;
    }

    /** Call it once, at the end. */
    public Network.Builder finish() {
        for (int link = 0; link < network.linkCount(); link++) {
            String id = network.linkId(link).orElse(null);
            SortedSet<Integer> cuts =
                    graph.arcOf(link) == RoadGraph.NONE ? null : cutsOfEdge.get(graph.arcOf(link) / 2);
            if (cuts != null) {
                addPieces(link, cuts);
            }
            // A place may name a link, which must then stay whole as well.
            if (cuts == null || id != null) {
                copy.addLink(
                        id,
                        network.from(link),
                        network.to(link),
                        network.distance(link),
                        network.givenDuration(link),
                        network.givenWeight(link));
                copy.along(network.street(link).orElse(null), network.bends(link));
            }
        }
        return copy;
    }

    private void addPieces(int link, SortedSet<Integer> cuts) {
        int length = edge(link).millimetres();
        boolean forward = StreetGraph.isForward(graph.arcOf(link));
        int before = nodes.getOrDefault(new Cut(link, 0), network.from(link));
        int last = nodes.getOrDefault(new Cut(link, length), network.to(link));
        join(network.from(link), before);
        int[] along = cuts.stream()
                .mapToInt(cut -> forward ? cut : length - cut)
                .sorted()
                .toArray();
        for (int piece = 1; piece < along.length; piece++) {
            int start = along[piece - 1];
            int end = along[piece];
            int after = end == length ? last : node(new Cut(link, end), null);
            DoubleUnaryOperator part =
                    whole -> rounded(rounded(whole * end / length) - rounded(whole * start / length));
            copy.addLink(
                    null,
                    before,
                    after,
                    part.applyAsDouble(network.distance(link)),
                    part.applyAsDouble(network.givenDuration(link)),
                    part.applyAsDouble(network.givenWeight(link)));
            Line whole = edge(link).line();
            Line line = forward
                    ? whole.part(start / 1000.0, end / 1000.0)
                    : whole.part((length - end) / 1000.0, (length - start) / 1000.0)
                            .reversed();
            copy.along(network.street(link).orElse(null), line.innerCoordinates());
            before = after;
        }
        join(last, network.to(link));
    }

    private void join(int from, int to) {
        if (from != to) {
            copy.addLink(null, from, to, 0, 0, 0);
        }
    }

    private Edge edge(int link) {
        return streets.edgeOf(graph.arcOf(link));
    }

    /** To whole millionths, which files hold exactly. */
    public static double rounded(double figure) {
        return Math.rint(figure * MILLION) / MILLION;
    }

    private static double degrees(double exact) {
        return Math.rint(exact * Network.UNITS_PER_DEGREE) / Network.UNITS_PER_DEGREE;
    }
}
