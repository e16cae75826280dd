package org.binroute.roads.osm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.binroute.model.roads.StreetGraph;

/** Turns a map's turn restrictions into banned sequences of arcs. One whose members do not join up is passed over. */
final class TurnBans {
    private final OsmStreets streets;
    private final StreetGraph graph;
    private final Set<List<Integer>> bans = new LinkedHashSet<>();

    TurnBans(OsmStreets streets) {
        this.streets = streets;
        graph = streets.graph();
    }

    /** The bans that bind a truck at any time of its shifts. */
    List<List<Integer>> bans(Readings readings) {
        for (OsmFile.Restriction restriction : streets.map.restrictions) {
            readings.inShift(restriction.tags()).stream()
                    .map(moment -> moment.restriction(restriction.tags()))
                    .filter(Objects::nonNull)
                    // Waiting for the green light is no ban.
                    .filter(kind -> !kind.endsWith("_on_red"))
                    .distinct()
                    .forEach(kind -> add(restriction, kind));
        }
        return List.copyOf(bans);
    }

    private void add(OsmFile.Restriction restriction, String kind) {
        for (long from : restriction.from()) {
            for (int first : arcsOf(from)) {
                List<Integer> path = throughVia(first, restriction);
                if (path.isEmpty()) {
                    continue;
                }
                List<Integer> exits = exits(path, restriction, kind);
                if (kind.startsWith("no_")) {
                    exits.forEach(exit -> bans.add(followedBy(path, exit)));
                } else if (kind.startsWith("only_") && !exits.isEmpty()) {
                    banAllBut(path, exits);
                }
            }
        }
    }

    /** The arcs from the first to the end of the via; none if the first does not lead there. */
    private List<Integer> throughVia(int first, OsmFile.Restriction restriction) {
        if (restriction.viaWays().isEmpty()) {
            boolean leadsThere = restriction.viaNodes().size() == 1
                    && streets.nodeNumbers.getOrDefault(restriction.viaNodes().get(0), -1) == graph.head(first);
            return leadsThere ? List.of(first) : List.of();
        }
        List<Integer> path = new ArrayList<>(List.of(first));
        List<Long> left = new ArrayList<>(restriction.viaWays());
        for (int at = 0; at < left.size(); ) {
            List<Integer> along = along(left.get(at), graph.head(path.get(path.size() - 1)));
            if (along.isEmpty()) {
                at++;
            } else {
                path.addAll(along);
                left.remove(at);
                at = 0;
            }
        }
        return left.isEmpty() ? path : List.of();
    }

    /** The arcs of a whole way, starting from one of its ends; none if the node is neither end. */
    private List<Integer> along(long way, int node) {
        List<Integer> arcs = new ArrayList<>(
                arcsOf(way).stream().filter(StreetGraph::isForward).toList());
        if (arcs.isEmpty() || graph.tail(arcs.get(0)) == node) {
            return arcs;
        }
        Collections.reverse(arcs);
        arcs.replaceAll(StreetGraph::reverse);
        return graph.tail(arcs.get(0)) == node ? arcs : List.of();
    }

    /** Where one way is both "from" and "to" and runs on through the via, the kind tells back from onward. */
    private List<Integer> exits(List<Integer> path, OsmFile.Restriction restriction, String kind) {
        int last = path.get(path.size() - 1);
        List<Integer> exits = restriction.to().stream()
                .flatMap(way -> arcsOf(way).stream())
                .filter(arc -> graph.tail(arc) == graph.head(last))
                .toList();
        int back = StreetGraph.reverse(last);
        return exits.size() > 1 && exits.contains(back)
                ? exits.stream()
                        .filter(arc -> (arc == back) == kind.endsWith("u_turn"))
                        .toList()
                : exits;
    }

    private void banAllBut(List<Integer> path, List<Integer> exits) {
        for (int length = 1; length <= path.size(); length++) {
            List<Integer> driven = path.subList(0, length);
            List<Integer> allowed = length < path.size() ? List.of(path.get(length)) : exits;
            Arrays.stream(graph.arcsOut(graph.head(driven.get(length - 1))))
                    .filter(arc -> !allowed.contains(arc))
                    .forEach(arc -> bans.add(followedBy(driven, arc)));
        }
    }

    private List<Integer> arcsOf(long way) {
        return streets.edgesOfWay.getOrDefault(way, List.of()).stream()
                .flatMap(edge -> List.of(2 * edge, 2 * edge + 1).stream())
                .toList();
    }

    private static List<Integer> followedBy(List<Integer> path, int arc) {
        List<Integer> longer = new ArrayList<>(path);
        longer.add(arc);
        return longer;
    }
}
