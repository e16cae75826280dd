package org.binroute.search.data;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.binroute.network.PlaceNetwork;
import org.binroute.search.Parameters;

/**
 * The usual and the largest distances and times of a problem. No leg counts as longer than the usual way from a depot or
 * across a neighbourhood, so a closed road that is written as a huge number distorts nothing.
 */
public final class Magnitudes {
    public final double longestCounted;

    /** Means: of the way to a point's nearest neighbours, and of the service at a visit. */
    public final double nearDistance;

    public final double serviceTime;

    private final Instance instance;

    /** By truck. */
    private final Extent[] extents;

    /** The instance is still being built, and has its trucks. */
    Magnitudes(Instance instance) {
        this.instance = instance;
        longestCounted = usualLongWay();
        nearDistance = meanWayToNeighbours();
        double service = 0;
        for (int visit = 0; visit < instance.visits; visit++) {
            service += instance.serviceTime[visit] / instance.visits;
        }
        serviceTime = service;
        extents = new Extent[instance.trucks.length];
        // Hundreds of trucks may share a few depots and days, and an extent takes a pass over all places.
        Map<List<Object>, Extent> known = new HashMap<>();
        for (Truck truck : instance.trucks) {
            List<Object> key = List.of(truck.network, truck.depot, truck.end, truck.windows, truck.serviceTime);
            extents[truck.index] = known.containsKey(key) ? known.get(key) : measure(truck);
            known.put(key, extents[truck.index]);
        }
    }

    public Extent of(Truck truck) {
        return extents[truck.index];
    }

    private double meanWayToNeighbours() {
        int near = Math.min(Parameters.Legs.NEAR, instance.neighbours.count);
        double sum = 0;
        for (int point = 0; point < instance.points; point++) {
            for (int rank = 0; rank < near; rank++) {
                sum += Math.min(longestCounted, shorterWay(point, instance.neighbours.nearest.of(point, rank)));
            }
        }
        return sum / Math.max(1, near * instance.points);
    }

    /** The depot alone may not tell, since a matrix can make all ways from it free. */
    private double usualLongWay() {
        double[] ways = new double[Math.max(1, instance.points)];
        for (int point = 0; point < instance.points; point++) {
            ways[point] = Math.max(shorterWay(point, instance.visits), shorterWay(point, lastNeighbour(point)));
        }
        Arrays.sort(ways);
        return ways[ways.length / 2] > 0 ? ways[ways.length / 2] : ways[ways.length - 1];
    }

    private int lastNeighbour(int point) {
        int count = instance.neighbours.count;
        return count == 0 ? point : instance.neighbours.nearest.of(point, count - 1);
    }

    private double shorterWay(int one, int other) {
        return Math.min(instance.ruler.between(one, other), instance.ruler.between(other, one));
    }

    private Extent measure(Truck truck) {
        PlaceNetwork roads = truck.network;
        double farthest = 0;
        double slowest = 0;
        double longestStay = 0;
        double fee = 0;
        for (int place = 0; place < instance.places.size; place++) {
            int far = place < instance.points ? lastNeighbour(place) : place;
            for (int way = 0; way < 3; way++) {
                int from = way == 0 ? truck.depot : place;
                int to = way == 0 ? place : way == 1 ? truck.end : far;
                if (roads.hasRoad(from, to)) {
                    farthest = Math.max(farthest, roads.distance(from, to));
                    slowest = Math.max(slowest, roads.duration(from, to));
                }
            }
            longestStay = Math.max(longestStay, Math.max(0, truck.windows.opens[place]) + truck.serviceTime[place]);
            fee = Math.max(fee, instance.fee[place]);
        }
        return new Extent(farthest, slowest + longestStay, fee);
    }

    /** The most that a truck needs to reach and serve one place. */
    public record Extent(double distance, double time, double fee) {}
}
