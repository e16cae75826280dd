package org.binroute.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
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
    void neighboursAreTheNearestOtherPoints(@ForAll int seed, @ForAll @IntRange(min = 1, max = 120) int points) {
        Network network = new Network(RandomProblems.any(seed, points, Level.ALL), Kernel.best());
        Neighbours neighbours = new Neighbours(network, Kernel.best());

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
            assertThat(IntStream.of(listed)
                            .mapToDouble(other -> shorterWay(network, point, other))
                            .toArray())
                    .isEqualTo(nearest);
        }
    }

    /** The sizes lie on both sides of the limit for full tables. */
    @Property(tries = 30, seed = "2")
    void detoursAreTheCheapestOfAllFacilitiesAndOrders(@ForAll int seed, @ForAll boolean large) {
        Problem problem = RandomProblems.any(seed, large ? 105 : 12, Level.ALL);
        Network network = new Network(problem, Kernel.best());
        double[] tolls = IntStream.range(0, network.size)
                .mapToDouble(place -> network.isStation(place) ? place % 3 : 0)
                .toArray();
        Detours detours = new Detours(network, tolls, Kernel.best());

        for (int services = Detours.REFILL; services <= Detours.BOTH; services++) {
            for (int from = 0; from < 12 && detours.offers(services); from++) {
                int to = network.firstSite - 1 - from;
                int first = detours.first(from, to, services);
                double cheapest = Double.POSITIVE_INFINITY;
                for (int facility = network.firstSite; facility < network.size; facility++) {
                    cheapest = Math.min(cheapest, through(network, tolls, from, facility, to, services));
                }
                assertThat(detours.length(from, to, services)).isEqualTo(cheapest);
                assertThat(through(network, tolls, from, first, to, services)).isEqualTo(cheapest);
            }
        }
    }

    @Property(tries = 50, seed = "3")
    void greatCirclesAlongAMeridianAreExact(@ForAll @IntRange(min = 1, max = 9000) int hundredths) {
        Network network = twoPlaces(DistanceRule.GREAT_CIRCLE, 0, hundredths / 100.0);

        assertThat(network.distance(0, 1))
                .isCloseTo(GeoPosition.EARTH_RADIUS_KM * Math.toRadians(hundredths / 100.0), within(1e-9));
    }

    @Example
    void halvesAreRoundedUp() {
        assertThat(twoPlaces(DistanceRule.EUCLIDEAN_ROUNDED, 1.5, 2).distance(0, 1))
                .isEqualTo(3);
    }

    private static Network twoPlaces(DistanceRule rule, double x, double y) {
        Problem problem = Problem.builder("two")
                .addWasteType("paper")
                .distanceRule(rule)
                .addDepot(Depot.builder("yard").at(0, 0).atLatLon(0, 0).build())
                .addVehicleType(
                        VehicleType.builder("truck").depot("yard").capacity(1).build())
                .addPoint(Point.builder("bin").at(x, y).atLatLon(y, x).waste(1).build())
                .build();
        return new Network(problem, Kernel.best());
    }

    private static double through(Network network, double[] tolls, int from, int first, int to, int services) {
        int service = network.isSite(first) ? Detours.UNLOAD : Detours.REFILL;
        double onward = services == service ? network.distance(first, to) : Double.POSITIVE_INFINITY;
        for (int second = network.firstSite; services == Detours.BOTH && second < network.size; second++) {
            onward = Math.min(onward, through(network, tolls, first, second, to, services - service));
        }
        return network.distance(from, first) + tolls[first] + onward;
    }

    private static double shorterWay(Network network, int one, int other) {
        return Math.min(network.distance(one, other), network.distance(other, one));
    }
}
