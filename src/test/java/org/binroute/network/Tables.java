package org.binroute.network;

import java.util.List;
import java.util.stream.IntStream;
import org.binroute.model.Problem;

/** The tables of a problem whose points have one visit each. */
final class Tables {
    final Places places;
    final PlaceNetwork network;
    final Ruler ruler;

    Tables(Problem problem) {
        int[] pointOf = IntStream.range(0, problem.points().size()).toArray();
        places = new Places(problem, HilbertOrder.of(problem.points()), pointOf, new int[pointOf.length]);
        network = new PlaceNetwork(problem, places, problem.matrix().orElse(null));
        ruler = Ruler.of(List.of(network), Kernel.best());
    }

    Neighbours neighbours() {
        return new Neighbours(network, ruler);
    }
}
