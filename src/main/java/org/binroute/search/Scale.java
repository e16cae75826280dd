package org.binroute.search;

import org.binroute.network.Network;

/**
 * A problem's orders of magnitude, which free the search's settings from its units.
 *
 * @param legCost the mean cost of driving from a point to one of its near neighbours; positive
 * @param legTime the mean time of such a leg, with the service at its end; positive
 * @param dearestService about the most that serving one more point could cost; positive
 */
record Scale(double legCost, double legTime, double dearestService) {
    private static final int NEAR = 8;

    static Scale of(Instance instance) {
        Network network = instance.network;
        double distance = 0;
        double time = 0;
        int legs = 0;
        for (int point = 0; point < instance.points; point++) {
            for (int rank = 0; rank < Math.min(NEAR, instance.neighbours.count); rank++) {
                int other = instance.neighbours.of(point, rank);
                if (network.hasRoad(point, other)) {
                    distance += network.distance(point, other);
                    time += network.duration(point, other) + instance.serviceTime[other];
                    legs++;
                }
            }
        }
        double dearest = 0;
        double legCost = 0;
        for (Truck truck : instance.trucks) {
            dearest = Math.max(dearest, dearestService(instance, truck));
            legCost += (truck.perDistance * distance + truck.perTime * time) / Math.max(1, legs);
        }
        dearest = dearest > 0 ? dearest : 1;
        // Points on one spot, or free driving, leave only the other costs to go by.
        legCost = Math.max(legCost / Math.max(1, instance.trucks.length), dearest * 1e-5);
        return new Scale(distance > 0 ? legCost : dearest / 100, time > 0 ? time / legs : 1, dearest);
    }

    private static double dearestService(Instance instance, Truck truck) {
        Network network = instance.network;
        double farthest = 0;
        double longest = 0;
        double fee = 0;
        for (int place = 0; place < network.size; place++) {
            if (network.hasRoad(truck.depot, place)) {
                farthest = Math.max(farthest, network.distance(truck.depot, place));
                double stay = instance.opens[place] + instance.serviceTime[place];
                longest = Math.max(longest, network.duration(truck.depot, place) + stay);
            }
            fee = Math.max(fee, instance.fee[place]);
        }
        return truck.fixedCost
                + 4 * (truck.perDistance * farthest + truck.perTime * longest)
                + fee
                + instance.wasteTypes * truck.compactionCost;
    }
}
