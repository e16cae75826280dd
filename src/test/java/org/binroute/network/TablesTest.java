package org.binroute.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.binroute.RandomProblems;
import org.binroute.RandomProblems.Level;
import org.binroute.model.Depot;
import org.binroute.model.DistanceRule;
import org.binroute.model.GeoPosition;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;

class TablesTest {
    @Property(tries = 30, seed = "1")
    void neighboursAreTheNearestOtherPoints(@ForAll int seed, @ForAll @IntRange(min = 1, max = 400) int points) {
        Tables tables = new Tables(RandomProblems.any(seed, points, Level.ALL));
        PlaceNetwork network = tables.network;
        Neighbours neighbours = tables.neighbours();

        for (int p = 0; p < points; p++) {
            int point = p;
            int[] listed = IntStream.range(0, neighbours.count)
                    .map(rank -> neighbours.of(point, rank))
                    .toArray();
            double[] nearest = IntStream.range(0, points)
                    .filter(other -> other != point)
                    .mapToDouble(other -> shorterWay(network, point, other))
                    .sorted()
                    .limit(Neighbours.MOST)
                    .toArray();
            assertThat(listed).doesNotHaveDuplicates().doesNotContain(point);
            for (int rank = 0; rank < listed.length; rank++) {
                assertThat(shorterWay(network, point, listed[rank]))
                        .isCloseTo(nearest[rank], within(nearest[rank] * 2e-5));
            }
        }
    }

    @Example
    void pointsOnOneSpotListThoseThatFollowThem() {
        Problem.Builder problem = yard(DistanceRule.EUCLIDEAN);
        for (int i = 0; i < 300; i++) {
            problem.addPoint(
                    Point.builder("p" + i).at(i < 290 ? 5 : 6, 5).waste(1).build());
        }

        Tables tables = new Tables(problem.build());
        PlaceNetwork network = tables.network;
        Neighbours neighbours = tables.neighbours();

        for (int rank = 0; rank < Neighbours.MOST; rank++) {
            assertThat(network.places
                            .place(neighbours.of(network.places.indexOf("p100"), rank))
                            .id())
                    .isEqualTo("p" + (101 + rank));
            // The nine others on the second spot come before the first spot's crowd.
            int stray = network.places.indexOf("p295");
            assertThat(network.distance(stray, neighbours.of(stray, rank))).isEqualTo(rank < 9 ? 0 : 1);
        }
    }

    /** The sizes lie on both sides of the limit for a table, and the origin is as far off as a map grid's. */
    @Property(tries = 16, seed = "5")
    void roughDistancesAreTheExactOnesToFloatPrecision(@ForAll("planes") DistanceRule rule, @ForAll boolean large) {
        Problem.Builder problem = yard(rule);
        Random random = new Random(1);
        for (int i = 0; i < (large ? PlaceNetwork.MOST_TABULATED : 70); i++) {
            problem.addPoint(Point.builder("p" + i)
                    .at(5e6 + random.nextInt(1000), 4e6 + random.nextInt(1000))
                    .waste(1)
                    .build());
        }
        Tables tables = new Tables(problem.build());
        PlaceNetwork network = tables.network;

        for (int to = 0; to < network.places.points; to++) {
            assertThat((double) tables.ruler.between(3, to)).isCloseTo(network.distance(3, to), within(1e-3));
            assertThat(tables.ruler.into(to, 3)).isEqualTo(tables.ruler.between(3, to));
        }
    }

    @Provide
    Arbitrary<DistanceRule> planes() {
        return Arbitraries.of(
                DistanceRule.EUCLIDEAN,
                DistanceRule.EUCLIDEAN_ROUNDED,
                DistanceRule.EUCLIDEAN_TENTHS,
                DistanceRule.MANHATTAN);
    }

    @Example
    void eachPointOfAGridIsNumberedBesideTheOneBefore() {
        Problem.Builder problem = yard(DistanceRule.MANHATTAN);
        for (int i = 0; i < 256; i++) {
            problem.addPoint(Point.builder("p" + i).at(i % 16, i / 16).waste(1).build());
        }
        Tables tables = new Tables(problem.build());
        PlaceNetwork network = tables.network;

        assertThat(IntStream.range(1, 256).mapToDouble(point -> network.distance(point - 1, point)))
                .containsOnly(1.0);
    }

    /** The sizes lie on both sides of the limit for full tables. */
    @Property(tries = 30, seed = "2")
    void detoursAreTheCheapestOfAllFacilitiesAndOrders(@ForAll int seed, @ForAll boolean large) {
        Problem problem = RandomProblems.any(seed, large ? 105 : 12, Level.ALL);
        Tables tables = new Tables(problem);
        PlaceNetwork network = tables.network;
        double[] tolls = IntStream.range(0, network.places.size)
                .mapToDouble(place -> network.places.isStation(place) ? place % 3 : 0)
                .toArray();
        Detours detours = new Detours(network, tolls, new int[0][], Kernel.best());

        for (int services = Detours.REFILL; services <= Detours.BOTH; services++) {
            for (int from = 0; from < 12 && detours.offers(services); from++) {
                int to = network.places.firstSite - 1 - from;
                int first = detours.first(from, to, services);
                double cheapest = Double.POSITIVE_INFINITY;
                for (int facility = network.places.firstSite; facility < network.places.size; facility++) {
                    cheapest = Math.min(cheapest, through(network, tolls, from, facility, to, services));
                }
                assertThat(detours.length(from, to, services)).isEqualTo(cheapest);
                assertThat(through(network, tolls, from, first, to, services)).isEqualTo(cheapest);
            }
        }
    }

    @Property(tries = 50, seed = "3")
    void greatCirclesAlongAMeridianAreExact(@ForAll @IntRange(min = 1, max = 9000) int hundredths) {
        PlaceNetwork network = twoPlaces(DistanceRule.GREAT_CIRCLE, 0, hundredths / 100.0);

        assertThat(network.distance(0, 1))
                .isCloseTo(GeoPosition.EARTH_RADIUS_KM * Math.toRadians(hundredths / 100.0), within(1e-9));
    }

    @Example
    void halvesAreRoundedUp() {
        assertThat(twoPlaces(DistanceRule.EUCLIDEAN_ROUNDED, 1.5, 2).distance(0, 1))
                .isEqualTo(3);
    }

    @Example
    void theRulerCutsWhereFloatsCouldNot() {
        PlaceNetwork network = twoPlaces(DistanceRule.EUCLIDEAN_TENTHS, 0, 2.4999999999);

        assertThat(network.distance(0, 1)).isEqualTo(2.4);
        assertThat(Ruler.of(List.of(network), Kernel.best()).between(0, 1)).isEqualTo(2.4f);
    }

    private static PlaceNetwork twoPlaces(DistanceRule rule, double x, double y) {
        Problem problem = yard(rule)
                .addPoint(Point.builder("bin").at(x, y).atLatLon(y, x).waste(1).build())
                .build();
        return new Tables(problem).network;
    }

    private static Problem.Builder yard(DistanceRule rule) {
        return Problem.builder("yard")
                .addWasteType("paper")
                .distanceRule(rule)
                .addDepot(Depot.builder("yard").at(0, 0).atLatLon(0, 0).build())
                .addVehicleType(
                        VehicleType.builder("truck").depot("yard").capacity(1).build());
    }

    private static double through(PlaceNetwork network, double[] tolls, int from, int first, int to, int services) {
        int service = network.places.isSite(first) ? Detours.UNLOAD : Detours.REFILL;
        double onward = services == service ? network.distance(first, to) : Double.POSITIVE_INFINITY;
        for (int second = network.places.firstSite;
                services == Detours.BOTH && second < network.places.size;
                second++) {
            onward = Math.min(onward, through(network, tolls, first, second, to, services - service));
        }
        return network.distance(from, first) + tolls[first] + onward;
    }

    private static double shorterWay(PlaceNetwork network, int one, int other) {
        return Math.min(network.distance(one, other), network.distance(other, one));
    }
}
