package org.binroute.model.roads;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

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
        return between(from, to, any -> true).map(links -> {
            List<Drive.Piece> pieces = new ArrayList<>();
            pieces.add(new Drive.Piece(first, 1 - share(from)));
            links.forEach(link -> pieces.add(new Drive.Piece(link, 1)));
            pieces.add(new Drive.Piece(last, share(to)));
            return new Drive(from, to, pieces);
        });
    }

    /** The links on the ways from a stand to others, or backwards from them to it, but for those that they lie on. */
    BitSet linksBetween(Stand stand, List<Stand> others) {
        BitSet links = new BitSet();
        for (Stand other : others) {
            between(backwards ? other : stand, backwards ? stand : other, link -> !links.get(link))
                    .ifPresent(more -> more.forEach(links::set));
        }
        return links;
    }

    private Optional<List<Integer>> between(Stand from, Stand to, IntPredicate wanted) {
        return search.links(
                graph.network.to(graph.linkOf(from.arc())), graph.network.from(graph.linkOf(to.arc())), wanted);
    }

    private double share(Stand stand) {
        return stand.metres() / graph.streets().edgeOf(stand.arc()).metres();
    }
}
