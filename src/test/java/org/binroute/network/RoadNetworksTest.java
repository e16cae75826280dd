package org.binroute.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.binroute.model.Depot;
import org.binroute.model.DistanceRule;
import org.binroute.model.Network;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;

class RoadNetworksTest {
    private static final TableOptions SCALAR = TableOptions.with(Kernel.scalar());

    @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
    void smallNetworksGiveTheLegsOfBruteForce(@ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int nodes) {
        compareWithBruteForce(RandomRoads.problem(seed, nodes, 30));
    }

    /** There are more blocks than are near, so the hub labels answer too. */
    @Property(tries = 3, seed = "1", shrinking = ShrinkingMode.OFF)
    void largerNetworksDoToo(@ForAll long seed) {
        compareWithBruteForce(RandomRoads.problem(seed, 600, 330));
    }

    @Property(tries = 10, seed = "1", shrinking = ShrinkingMode.OFF)
    void bothKernelsGiveTheSameBits(@ForAll long seed) {
        Problem problem = RandomRoads.problem(seed, 60, 40);
        Places places = places(problem);
        var roads = problem.network().orElseThrow();

        RoadTable vector = new RoadNetworks(problem, places, roads, TableOptions.with(new VectorKernel())).all().table;
        RoadTable scalar = new RoadNetworks(problem, places, roads, SCALAR).all().table;

        assertThat(vector.distances).isEqualTo(scalar.distances);
        assertThat(vector.durations).isEqualTo(scalar.durations);
    }

    @Property(tries = 5, seed = "1", shrinking = ShrinkingMode.OFF)
    void sparseRulersAgreeWithFullOnes(@ForAll long seed) {
        Problem problem = RandomRoads.problem(seed, 400, 200);
        Places places = places(problem);
        RoadNetworks roads = new RoadNetworks(problem, places, problem.network().orElseThrow(), SCALAR);
        PlaceNetwork all = roads.all();
        PlaceNetwork near = roads.near(1);
        Ruler leastOfAll = Ruler.of(List.of(all), Kernel.scalar());
        Ruler leastOfNear = Ruler.of(List.of(near), Kernel.scalar());
        Ruler ruler = Ruler.of(near, leastOfNear);

        Random random = new Random(seed);
        for (int tried = 0; tried < 500; tried++) {
            int from = random.nextInt(places.size);
            int to = random.nextInt(places.size);
            if (all.hasRoad(from, to)) {
                assertThat(leastOfNear.between(from, to)).isCloseTo(leastOfAll.between(from, to), within(1e-4f));
                assertThat(ruler.into(to, from)).isCloseTo((float) all.distance(from, to), within(1e-4f));
            }
        }
    }

    /** Where far legs are no shorter than the ruler takes them to be, leaving some unmeasured loses nothing. */
    @Example
    void aSparseRulerFindsTheShortestDetourThatIsOfUse() {
        Problem problem = RandomRoads.town(400);
        Places places = places(problem);
        PlaceNetwork near = new RoadNetworks(problem, places, problem.network().orElseThrow(), SCALAR).near(1);
        Ruler ruler = Ruler.of(near, null);
        Random random = new Random(1);
        int compared = 0;
        for (int tried = 0; tried < 2000; tried++) {
            int visit = random.nextInt(places.visits);
            int[] row = random.ints(2 + random.nextInt(100), 0, places.size).toArray();
            float[] lengths = new float[row.length - 1];
            int shortest = Integer.MAX_VALUE;
            boolean isBounded = true;
            for (int leg = 0; leg < lengths.length; leg++) {
                lengths[leg] = ruler.between(row[leg], row[leg + 1]);
                float in = ruler.into(visit, row[leg]);
                float out = ruler.between(visit, row[leg + 1]);
                shortest = Math.min(shortest, Ruler.key(in + out - lengths[leg], leg));
                isBounded &= in >= ruler.leastInto(visit, row[leg]) && out >= ruler.leastBetween(visit, row[leg + 1]);
            }
            if (isBounded && shortest >= 0) {
                double useless = Ruler.detourOf(shortest) + 0.01;
                assertThat(ruler.shortestDetour(visit, row, lengths, lengths.length, useless))
                        .isEqualTo(shortest);
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(200);
    }

    @Example
    void aShortTimeLimitKeepsOnlyNearLegs() {
        Problem problem = RandomRoads.town(900);
        var roads = problem.network().orElseThrow();
        TableOptions hurried = new TableOptions(null, 1, Duration.ofSeconds(1));
        TableOptions patient = new TableOptions(null, 1, Duration.ofSeconds(2));

        assertThat(new RoadNetworks(problem, places(problem), roads, hurried)
                        .legs()
                        .isSparse())
                .isTrue();
        assertThat(new RoadNetworks(problem, places(problem), roads, patient)
                        .legs()
                        .isSparse())
                .isFalse();
    }

    /** Bins stand along a one-way ring, a unit apart, and are listed in no order of theirs. */
    @Example
    void pointsWithoutCoordinatesFindTheirNeighboursOnBothSides() {
        int bins = 1500;
        var ring = Network.builder();
        Problem.Builder builder = Problem.builder("ring").addWasteType("paper").distanceRule(DistanceRule.NETWORK);
        for (int bin = 0; bin < bins; bin++) {
            ring.link(null, "n" + bin, "n" + (bin + 1) % bins, 1).link(null, "n" + bin, "lane" + bin, 1);
            builder.addPoint(Point.builder("n" + (bin * 77 % bins)).waste(1).build());
        }
        Problem problem = builder.network(ring.build())
                .addDepot(Depot.builder("lane0").build())
                .addVehicleType(
                        VehicleType.builder("truck").depot("lane0").capacity(9).build())
                .build();
        int[] pointOf = IntStream.range(0, bins).toArray();
        Places places = new Places(problem, RoadOrder.of(problem), pointOf, new int[bins]);
        PlaceNetwork near = new RoadNetworks(problem, places, problem.network().orElseThrow(), SCALAR).near(16);
        Neighbours neighbours = new Neighbours(near, Ruler.of(List.of(near), Kernel.scalar()));

        for (int point = 0; point < bins; point++) {
            for (int rank = 0; rank < Neighbours.MOST; rank++) {
                int other = neighbours.of(point, rank);
                assertThat(Math.min(near.distance(point, other), near.distance(other, point)))
                        .isEqualTo(1 + rank / 2);
            }
        }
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
        PlaceNetwork all = new RoadNetworks(problem, places, roads, SCALAR).all();
        PlaceNetwork near = new RoadNetworks(problem, places, roads, SCALAR).near(1);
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

    private static boolean matches(PlaceNetwork network, int from, int to, long[] leg) {
        return leg == null
                ? !network.hasRoad(from, to)
                : network.hasRoad(from, to)
                        && Math.abs(network.distance(from, to) - leg[1] / 100.0) < 1e-9
                        && Math.abs(network.duration(from, to) - leg[2] / 100.0) < 1e-9;
    }

    /** By node, in whole hundredths, by Bellman and Ford; null where there is no way. */
    private static long[][] waysFrom(Network roads, String approach) {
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

    private static long[] leg(Network roads, long[][] ways, String approach) {
        if (roads.link(approach) >= 0) {
            return driven(roads, ways, roads.link(approach));
        }
        return roads.has(approach) ? ways[roads.node(approach)] : null;
    }

    private static long[] driven(Network roads, long[][] ways, int link) {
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
