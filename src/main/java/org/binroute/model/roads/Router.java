package org.binroute.model.roads;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Finds drives that share their start, or if it looks backwards their end. For one thread. */
final class Router {
    private final RoadGraph graph;
    private final boolean backwards;
    private final PathSearch search;

    Router(RoadGraph graph, boolean backwards) {
        this.graph = graph;
        this.backwards = backwards;
        search = new PathSearch(graph, 1, backwards);
    }

    Optional<Drive> drive(Stand from, Stand to) {
        int first = graph.linkOf(from.arc());
        int last = graph.linkOf(to.arc());
        if (first == last && from.millimetres() <= to.millimetres()) {
            return Optional.of(new Drive(from, to, List.of(new Drive.Piece(first, share(to) - share(from)))));
        }
        int start = end(from, true);
        int end = end(to, false);
        return (backwards ? search.way(end, start) : search.way(start, end)).map(way -> {
            List<Drive.Piece> pieces = new ArrayList<>();
            pieces.add(new Drive.Piece(first, 1 - share(from)));
            (backwards ? way.linksBack(any -> true) : way.links())
                    .forEach(link -> pieces.add(new Drive.Piece(link, 1)));
            pieces.add(new Drive.Piece(last, share(to)));
            return new Drive(from, to, pieces);
        });
    }

    /** The links on the ways from a stand to others, or backwards from them to it, but for those that they lie on. */
    BitSet linksBetween(Stand stand, List<Stand> others) {
        int root = end(stand, !backwards);
        BitSet links = new BitSet();
        for (Stand other : others) {
            search.way(root, end(other, backwards))
                    .ifPresent(way -> way.linksBack(link -> !links.get(link)).forEach(links::set));
        }
        return links;
    }

    private int end(Stand stand, boolean ahead) {
        int link = graph.linkOf(stand.arc());
        return ahead ? graph.network.to(link) : graph.network.from(link);
    }

    private double share(Stand stand) {
        return stand.metres() / graph.streets().edgeOf(stand.arc()).metres();
    }
}
