package org.binroute.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.binroute.model.Problem;

class RoadNetworksTest {
    @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
    void smallNetworksGiveTheLegsOfBruteForce(@ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int nodes) {
        compareWithBruteForce(RandomRoads.problem(seed, nodes, 30));
    }

    /** There are more entries than the near legs hold, so the hub labels answer too. */
    @Property(tries = 3, seed = "1", shrinking = ShrinkingMode.OFF)
    void largerNetworksDoToo(@ForAll long seed) {
        compareWithBruteForce(RandomRoads.problem(seed, 600, 330));
    }

    @Property(tries = 10, seed = "1", shrinking = ShrinkingMode.OFF)
    void bothKernelsGiveTheSameBits(@ForAll long seed) {
        Problem problem = RandomRoads.problem(seed, 60, 40);
        Places places = places(problem);
        var roads = problem.network().orElseThrow();

        RoadTable vector = new RoadNetworks(problem, places, roads).all(new VectorKernel()).table;
        RoadTable scalar = new RoadNetworks(problem, places, roads).all(Kernel.scalar()).table;

        assertThat(vector.distances).isEqualTo(scalar.distances);
        assertThat(vector.durations).isEqualTo(scalar.durations);
    }

    /** Each approach is a visit. */
    static Places places(Problem problem) {
        List<int[]> visits = new ArrayList<>();
        for (int approach = 0; approach < 2; approach++) {
            for (int point = 0; point < problem.points().size(); point++) {
                if (approach < problem.points().get(point).approaches().size()) {
                    visits.add(new int[] {point, approach});
                }
            }
        }
        return new Places(
                problem,
                problem.points(),
                visits.stream().mapToInt(visit -> visit[0]).toArray(),
                visits.stream().mapToInt(visit -> visit[1]).toArray());
    }

    private static void compareWithBruteForce(Problem problem) {
        Places places = places(problem);
        var roads = problem.networkProfiles().get("small");
        Network all = new RoadNetworks(problem, places, roads).all(Kernel.scalar());
        Network near = new RoadNetworks(problem, places, roads).near(1, Kernel.scalar());
        List<String> wrong = new ArrayList<>();
        boolean anyIsMissing = false;
        for (int from = 0; from < places.size; from++) {
            long[][] ways = waysFrom(roads, places.approach(from));
            for (int to = 0; to < places.size; to++) {
                long[] leg = from == places.openEnd || to == places.openEnd
                        ? new long[3]
                        : leg(roads, ways, places.approach(to));
                anyIsMissing |= leg == null;
                if (!matches(all, from, to, leg) || !matches(near, from, to, leg)) {
                    wrong.add(places.approach(from) + " to " + places.approach(to));
                }
            }
        }
        assertThat(wrong).isEmpty();
        assertThat(all.hasMissingRoads()).isEqualTo(anyIsMissing);
        assertThat(near.hasMissingRoads()).isEqualTo(anyIsMissing);
    }

    private static boolean matches(Network network, int from, int to, long[] leg) {
        return leg == null
                ? !network.hasRoad(from, to)
                : network.hasRoad(from, to)
                        && Math.abs(network.distance(from, to) - leg[1] / 100.0) < 1e-9
                        && Math.abs(network.duration(from, to) - leg[2] / 100.0) < 1e-9;
    }

    /** By node, in whole hundredths, by Bellman and Ford; null where there is no way. */
    private static long[][] waysFrom(org.binroute.model.Network roads, String approach) {
        long[][] ways = new long[roads.nodeCount()][];
        if (roads.has(approach)) {
            ways[roads.link(approach) < 0 ? roads.node(approach) : roads.to(roads.link(approach))] = new long[3];
        }
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int link = 0; link < roads.linkCount(); link++) {
                long[] way = driven(roads, ways, link);
                if (way != null && (ways[roads.to(link)] == null || Arrays.compare(way, ways[roads.to(link)]) < 0)) {
                    ways[roads.to(link)] = way;
                    changed = true;
                }
            }
        }
        return ways;
    }

    private static long[] leg(org.binroute.model.Network roads, long[][] ways, String approach) {
        if (roads.link(approach) >= 0) {
            return driven(roads, ways, roads.link(approach));
        }
        return roads.has(approach) ? ways[roads.node(approach)] : null;
    }

    private static long[] driven(org.binroute.model.Network roads, long[][] ways, int link) {
        long[] way = ways[roads.from(link)];
        return way == null
                ? null
                : new long[] {
                    way[0] + roads.weight(link, 2),
                    way[1] + Math.round(100 * roads.distance(link)),
                    way[2] + Math.round(100 * roads.duration(link, 2))
                };
    }
}
