package org.binroute.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.binroute.model.Depot;
import org.binroute.model.DistanceRule;
import org.binroute.model.Network;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;

/**
 * A made-up city on a grid, in kilometres and hours, laid out as the importer would: each direction of a block is a
 * chain of links through its bins, and turns are links too. Every eighth street is a main road, and most are one-way.
 */
final class GridCity {
    private static final int BINS_A_JUNCTION = 5;

    private final Random random = new Random(1);
    private final Network.Builder roads = Network.builder();
    private final Problem.Builder problem = Problem.builder("grid city");
    private final List<List<End>> arriving = new ArrayList<>();
    private final List<List<End>> leaving = new ArrayList<>();
    private int bins;

    /** A node at a junction, and the junction at the other end of its block. */
    private record End(int node, int other) {}

    private GridCity() {}

    /** With about so many bins. */
    static Problem of(int bins) {
        return new GridCity().build((int) Math.round(Math.sqrt((double) bins / BINS_A_JUNCTION)));
    }

    private Problem build(int side) {
        for (int junction = 0; junction < side * side; junction++) {
            arriving.add(new ArrayList<>());
            leaving.add(new ArrayList<>());
        }
        for (int street = 0; street < side; street++) {
            boolean isMain = street % 8 == 0 || street == side - 1;
            int direction = isMain || street % 4 == 0 ? 0 : street % 2 == 1 ? 1 : -1;
            for (int block = 0; block + 1 < side; block++) {
                addBlock(street * side + block, street * side + block + 1, isMain ? 40 : 25, direction);
                addBlock(block * side + street, (block + 1) * side + street, isMain ? 40 : 25, direction);
            }
        }
        for (int junction = 0; junction < side * side; junction++) {
            for (End in : arriving.get(junction)) {
                for (End out : leaving.get(junction)) {
                    if (in.other != out.other) {
                        roads.addLink(null, in.node, out.node, 0, 0, Network.DERIVED);
                    }
                }
            }
        }
        roads.addLink(null, roads.node("yard"), leaving.get(0).get(0).node, 0, 0, Network.DERIVED);
        roads.addLink(null, arriving.get(0).get(0).node, roads.node("yard"), 0, 0, Network.DERIVED);
        return problem.addWasteType("mixed")
                .distanceRule(DistanceRule.NETWORK)
                .network(roads.build())
                .addDepot(Depot.builder("yard").build())
                .addVehicleType(
                        VehicleType.builder("truck").depot("yard").capacity(130).build())
                .build();
    }

    private void addBlock(int one, int other, double speed, int direction) {
        double length = random.nextDouble(0.09, 0.13);
        int first = bins;
        bins += BINS_A_JUNCTION / 2 + random.nextInt(2);
        if (direction >= 0) {
            addDirection(one, other, length, speed, first, " up");
        }
        if (direction <= 0) {
            addDirection(other, one, length, speed, first, " down");
        }
        for (int bin = first; bin < bins; bin++) {
            List<String> approaches = List.of(bin + " up", bin + " down");
            problem.addPoint(Point.builder("bin " + bin)
                    .waste(1)
                    .approaches(approaches.subList(direction < 0 ? 1 : 0, direction > 0 ? 1 : 2))
                    .build());
        }
    }

    private void addDirection(int from, int to, double length, double speed, int first, String way) {
        double step = length / (bins - first + 1);
        int node = roads.addNode(null);
        leaving.get(from).add(new End(node, to));
        for (int i = 0; i <= bins - first; i++) {
            int bin = from < to ? first + i : bins - 1 - i;
            int next = roads.addNode(i < bins - first ? bin + way : null);
            roads.addLink(null, node, next, step, step / speed, Network.DERIVED);
            node = next;
        }
        arriving.get(to).add(new End(node, from));
    }
}
