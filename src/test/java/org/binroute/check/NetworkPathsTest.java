package org.binroute.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.binroute.check.NetworkPaths.Ends;
import org.binroute.model.Network;

class NetworkPathsTest {
    /** Small whole numbers make many ties, loops, parallel and empty links, and dead ends. */
    @Property(tries = 200, seed = "1")
    void findsTheLightestThenShortestThenQuickestPath(@ForAll long seed) {
        Random random = new Random(seed);
        int nodes = 1 + random.nextInt(12);
        Network.Builder builder = Network.builder();
        for (int node = 0; node < nodes; node++) {
            builder.addNode(null);
        }
        for (int link = random.nextInt(4 * nodes); link > 0; link--) {
            builder.addLink(
                    null,
                    random.nextInt(nodes),
                    random.nextInt(nodes),
                    random.nextInt(3),
                    random.nextBoolean() ? Network.DERIVED : random.nextInt(3),
                    random.nextBoolean() ? Network.DERIVED : random.nextInt(3));
        }
        Network network = builder.build();

        for (double speed : new double[] {1, 1, 2}) {
            List<Ends> wanted = new ArrayList<>();
            for (int leg = 0; leg < 2 * nodes; leg++) {
                wanted.add(new Ends(random.nextInt(nodes), random.nextInt(nodes)));
            }
            Map<Ends, Leg> found = NetworkPaths.find(network, speed, wanted);

            assertThat(wanted).allSatisfy(ends -> assertThat(found).containsEntry(ends, relaxed(network, speed, ends)));
        }
    }

    /** Bellman and Ford's method. */
    private static Leg relaxed(Network network, double speed, Ends ends) {
        double[][] best = new double[network.nodeCount()][3];
        Arrays.stream(best).forEach(label -> Arrays.fill(label, Double.POSITIVE_INFINITY));
        best[ends.from()] = new double[3];
        for (int round = 0; round < network.nodeCount(); round++) {
            for (int link = 0; link < network.linkCount(); link++) {
                double[] from = best[network.from(link)];
                double[] label = {
                    from[0] + network.weight(link, speed),
                    from[1] + network.distance(link),
                    from[2] + network.duration(link, speed)
                };
                if (Arrays.compare(label, best[network.to(link)]) < 0) {
                    best[network.to(link)] = label;
                }
            }
        }
        return new Leg(best[ends.to()][1], best[ends.to()][2]);
    }
}
