package org.binroute.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.network.graph.Approaches;
import org.binroute.network.graph.Hierarchy;

/** Orders points so that near ones have near indices, along the roads where they have no coordinates. */
public final class RoadOrder {
    private RoadOrder() {}

    public static List<Point> of(Problem problem) {
        List<Point> points = problem.points();
        if (problem.network().isEmpty() || points.stream().allMatch(RoadOrder::hasCoordinates)) {
            return HilbertOrder.of(points);
        }
        Hierarchy hierarchy = Hierarchy.of(problem.network().get(), problem.speed());
        int[] position = hierarchy.tour();
        Approaches approaches = new Approaches(
                problem.network().get(),
                hierarchy.chains,
                points.stream().map(point -> point.approaches().get(0)).toList());
        long[] keys = new long[points.size()];
        for (int i = 0; i < keys.length; i++) {
            int exit = approaches.exit[i];
            keys[i] = (long) (exit == Approaches.NONE ? 0 : position[exit]) << Integer.SIZE | i;
        }
        Arrays.sort(keys);
        List<Point> sorted = new ArrayList<>(keys.length);
        for (long key : keys) {
            sorted.add(points.get((int) key));
        }
        return sorted;
    }

    private static boolean hasCoordinates(Point point) {
        return point.position().isPresent() || point.geoPosition().isPresent();
    }
}
