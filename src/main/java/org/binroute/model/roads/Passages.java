package org.binroute.model.roads;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the {@link Passage} of each stand. A leg has no time of day, so it may use a part-time street only if the place
 * at one of its ends is kept to that street's hours.
 */
final class Passages {
    private final RoadGraph graph;
    private final Snapper snapper;
    private final Map<Stand, Router> fromDepots = new HashMap<>();
    private final Map<Stand, Router> toDepots = new HashMap<>();
    private final Map<Stand, Passage> ofDepotLegs = new HashMap<>();
    private final Map<Integer, Passage> ofOtherLegs = new HashMap<>();

    /** The snapper must know the depots. */
    Passages(RoadGraph graph, Snapper snapper) {
        this.graph = graph;
        this.snapper = snapper;
    }

    Passage of(List<Stand> stands) {
        return stands.stream()
                .filter(stand -> !snapper.isAlwaysReached(stand.arc()))
                .map(stand -> ofDepotLegs
                        .computeIfAbsent(stand, this::ofDepotLegs)
                        .and(ofOtherLegs.getOrDefault(stand.arc(), Passage.FREE)))
                .reduce(Passage.FREE, Passage::and);
    }

    private Passage ofDepotLegs(Stand stand) {
        Passage passage = Passage.FREE;
        for (List<Stand> depot : snapper.depots()) {
            passage = passage.and(follow(
                            depot, yard -> router(fromDepots, yard, false).drive(yard, stand), true))
                    .and(follow(depot, yard -> router(toDepots, yard, true).drive(stand, yard), false));
        }
        return passage;
    }

    private Router router(Map<Stand, Router> routers, Stand yard, boolean backwards) {
        return routers.computeIfAbsent(yard, added -> new Router(graph, backwards));
    }

    private Passage follow(List<Stand> depot, Function<Stand, Optional<Drive>> leg, boolean inwards) {
        return depot.stream()
                .flatMap(yard -> leg.apply(yard).stream())
                .min(Comparator.comparingDouble(drive -> drive.sum(link -> (double) graph.network.weight(link, 1))))
                .map(drive -> follow(drive, inwards))
                .orElse(Passage.FREE);
    }

    private Passage follow(Drive drive, boolean inwards) {
        Set<Hours> ways = new HashSet<>();
        Set<String> names = new HashSet<>();
        double first = Double.POSITIVE_INFINITY;
        double last = 0;
        double clock = 0;
        for (Drive.Piece piece : drive.pieces()) {
            double minutes = piece.share() * graph.network.duration(piece.link(), 1);
            Optional<Hours> hours = graph.hours(piece.link());
            if (hours.isPresent()) {
                ways.add(hours.get());
                names.add(graph.network.street(piece.link()).orElseThrow().name());
                first = Math.min(first, clock);
                last = clock + minutes;
            }
            clock += minutes;
        }
        names.remove("");
        return ways.isEmpty()
                ? Passage.FREE
                : new Passage(ways, names, inwards ? clock - first : 0, inwards ? 0 : last);
    }

    /**
     * Follows the legs between some stands and all other places. Where one takes another entrance than the depots' legs
     * do, and not for the sake of its other end, the stand is kept to those hours too.
     */
    void followLegsOf(List<Stand> stands) {
        List<Stand> enclosed =
                stands.stream().filter(stand -> snapper.isEnclosed(stand.arc())).toList();
        if (enclosed.isEmpty()) {
            return;
        }
        // The other places, by the hours that they are kept to anyway.
        Map<Set<Hours>, List<Stand>> others = Stream.concat(stands.stream(), standsOfNetwork())
                .collect(Collectors.groupingBy(stand -> of(List.of(stand)).ways()));
        Router out = new Router(graph, false);
        Router in = new Router(graph, true);
        for (Stand stand : enclosed) {
            ofOtherLegs.computeIfAbsent(stand.arc(), arc -> {
                Set<Hours> ways = new HashSet<>();
                others.forEach((kept, ends) -> Stream.of(out, in)
                        .flatMapToInt(router -> router.linksBetween(stand, ends).stream())
                        .forEach(link -> graph.hours(link)
                                .filter(hours -> !kept.contains(hours))
                                .ifPresent(ways::add)));
                return new Passage(ways, Set.of(), 0, 0);
            });
        }
    }

    private Stream<Stand> standsOfNetwork() {
        return IntStream.range(0, graph.network.nodeCount())
                .filter(node -> graph.network.nodeName(node).isPresent())
                .mapToObj(graph::stands)
                .flatMap(List::stream);
    }
}
