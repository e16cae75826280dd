package org.binroute.roads.graph;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Finds the {@link Passage} of each stand. A table has no time of day, so a leg may use a part-time street only if the
 * place at one of its ends is kept to that street's hours.
 */
public final class Passages {
    private final TurnGraph graph;
    private final Snapper snapper;
    private final Router fromDepots;
    private final Router toDepots;
    private final Map<Stand, Passage> ofDepotLegs = new HashMap<>();
    private final Map<Stand, Passage> ofOtherLegs = new ConcurrentHashMap<>();

    /** The snapper must know the depots. */
    public Passages(TurnGraph graph, Snapper snapper) {
        this.graph = graph;
        this.snapper = snapper;
        fromDepots = new Router(graph);
        toDepots = new Router(graph);
    }

    /** Follows the legs between the depots and some stands, for one thread. */
    public void add(List<Stand> stands) {
        for (Stand stand : stands) {
            if (!snapper.isAlwaysReached(stand.arc())) {
                for (List<Stand> depot : snapper.depots()) {
                    fromDepots.path(depot, List.of(stand)).ifPresent(path -> follow(path, stand, true));
                    toDepots.path(List.of(stand), depot).ifPresent(path -> follow(path, stand, false));
                }
            }
        }
    }

    private void follow(Router.Path path, Stand stand, boolean inwards) {
        PartTime partTime = graph.rules.partTime;
        List<Integer> arcs = path.arcs();
        Set<Hours> ways = new HashSet<>();
        Set<String> names = new HashSet<>();
        double first = Double.POSITIVE_INFINITY;
        double last = 0;
        double clock = 0;
        for (int step = 0; step < arcs.size(); step++) {
            int arc = arcs.get(step);
            List<Hours> entered = step == 0 ? List.of() : partTime.entered(arcs.get(step - 1), arc);
            Hours own = partTime.streets().get(arc);
            double start = step == 0 ? path.from().metres() : 0;
            double end = step == arcs.size() - 1 ? path.to().metres() : graph.metres[arc];
            double seconds = graph.seconds[arc] * (end - start) / Math.max(graph.metres[arc], Double.MIN_NORMAL);
            clock += step == 0 ? 0 : graph.turning(arcs.get(step - 1), arc);
            if (own != null || !entered.isEmpty()) {
                ways.addAll(own == null ? List.of() : List.of(own));
                ways.addAll(entered);
                names.add(graph.streets.edgeOf(arc).street().name());
                first = Math.min(first, clock);
                last = own == null ? clock : clock + seconds;
            }
            clock += seconds;
        }
        names.remove("");
        if (!ways.isEmpty()) {
            ofDepotLegs.merge(
                    stand, new Passage(ways, names, inwards ? clock - first : 0, inwards ? 0 : last), Passage::and);
        }
    }

    /**
     * Whether a table may hold a leg, for any thread. Where the leg takes another entrance than the depots' legs do,
     * its ends are kept to those hours too.
     */
    public boolean admit(List<Stand> from, List<Stand> to, Set<Hours> ways) {
        if (ways.isEmpty()) {
            return true;
        }
        Set<Hours> others = new HashSet<>(ways);
        List<Stand> ends = List.of(from.get(0), to.get(0)).stream()
                .filter(ofDepotLegs::containsKey)
                .toList();
        ends.forEach(end ->
                others.removeAll(ofDepotLegs.getOrDefault(end, Passage.FREE).ways()));
        if (!others.isEmpty()) {
            ends.forEach(end -> ofOtherLegs.merge(end, new Passage(others, Set.of(), 0, 0), Passage::and));
        }
        return !ends.isEmpty();
    }

    public Passage of(List<Stand> stands) {
        return stands.stream()
                .map(stand -> ofDepotLegs
                        .getOrDefault(stand, Passage.FREE)
                        .and(ofOtherLegs.getOrDefault(stand, Passage.FREE)))
                .reduce(Passage.FREE, Passage::and);
    }
}
