package org.binroute.network;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.binroute.model.Depot;
import org.binroute.model.DistanceRule;
import org.binroute.model.Network;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.SeparationSite;
import org.binroute.model.VehicleType;

/** Problems on awkward networks: with many ties, links of no weight, parallel links, loops, chains and islands. */
final class RandomRoads {
    private RandomRoads() {}

    /** Lengths and durations are whole tenths, and weights whole numbers. */
    static Network network(Random random, int nodes) {
        Network.Builder roads = Network.builder();
        boolean isTimed = random.nextBoolean();
        for (int node = 0; node < nodes; node++) {
            roads.node("n" + node);
        }
        int links = 0;
        for (int from = 0; from < nodes; from++) {
            int ways = random.nextInt(40) == 0 ? 0 : random.nextBoolean() ? 1 : 1 + random.nextInt(4);
            for (int way = 0; way < ways; way++) {
                int step = way == 0 ? 1 : random.nextInt(-12, 8);
                roads.addLink(
                        "l" + links++,
                        from,
                        Math.floorMod(from + step, nodes),
                        random.nextInt(4) / 10.0,
                        isTimed ? random.nextInt(4) / 10.0 : Network.DERIVED,
                        random.nextInt(3));
            }
        }
        return roads.build();
    }

    /** The second kind of truck has roads of its own, which lack some approaches, and may end anywhere. */
    static Problem problem(long seed, int nodes, int points) {
        Random random = new Random(seed);
        Network roads = network(random, nodes);
        Problem.Builder problem = Problem.builder("roads")
                .addWasteType("paper")
                .distanceRule(DistanceRule.NETWORK)
                .speed(2)
                .network(roads)
                .networkProfiles(Map.of("small", network(random, Math.max(1, nodes - 2))))
                .addDepot(Depot.builder("n0").build())
                .addSeparationSite(SeparationSite.builder("tip")
                        .approaches(approaches(random, roads))
                        .build())
                .addVehicleType(
                        VehicleType.builder("large").depot("n0").capacity(9).build())
                .addVehicleType(VehicleType.builder("small")
                        .depot("n0")
                        .capacity(4)
                        .profile("small")
                        .speedFactor(1.5)
                        .costPerTime(1)
                        .openEnd(random.nextBoolean())
                        .build());
        for (int point = 0; point < points; point++) {
            problem.addPoint(Point.builder("p" + point)
                    .waste(1)
                    .approaches(approaches(random, roads))
                    .build());
        }
        return problem.build();
    }

    /** So many streets, each to be driven in either direction, that branch off one another. */
    static Problem town(int streets) {
        Random random = new Random(streets);
        Network.Builder roads = Network.builder();
        Problem.Builder problem = Problem.builder("town");
        for (int street = 1; street <= streets; street++) {
            String start = "n" + Math.max(0, street - 1 - random.nextInt(40));
            double length = random.nextDouble(1, 2);
            roads.link(street + " up", start, "n" + street, length).link(street + " down", "n" + street, start, length);
            problem.addPoint(Point.builder("s" + street)
                    .waste(1)
                    .approaches(List.of(street + " up", street + " down"))
                    .build());
        }
        return problem.addWasteType("paper")
                .distanceRule(DistanceRule.NETWORK)
                .network(roads.build())
                .addDepot(Depot.builder("n0").build())
                .addVehicleType(
                        VehicleType.builder("truck").depot("n0").capacity(30).build())
                .build();
    }

    private static List<String> approaches(Random random, Network roads) {
        return IntStream.range(0, 1 + random.nextInt(2))
                .mapToObj(unused -> roads.linkCount() == 0 || random.nextBoolean()
                        ? "n" + random.nextInt(roads.nodeCount())
                        : "l" + random.nextInt(roads.linkCount()))
                .distinct()
                .toList();
    }
}
