package org.binroute.search.service;

import org.binroute.search.cost.Tariff;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.util.IntList;

/** Chooses the approaches for a fixed order of points, as a shortest path through them (Vidal, 2017). */
public final class ApproachPath {
    private final Instance instance;
    private final int[] nextApproach;
    private final int width;

    /** By position times width plus choice: the place, and the choice before it on the best way there. */
    private int[] choices = {};

    private int[] previous = {};

    /** By choice, for the last position and the one being reached. */
    private double[] reached;

    private double[] reaching;

    public ApproachPath(Instance instance) {
        this.instance = instance;
        nextApproach = instance.calendar.nextApproach;
        width = instance.calendar.mostApproaches;

        reached = new double[width];
        reaching = new double[width];
    }

    /**
     * Gives each visit among the places its cheapest approach. Of equals, the one that it has stays.
     *
     * @param timePrice what a unit of driving time costs beyond the truck's own rate
     */
    public void choose(Truck truck, int before, IntList places, int after, double timePrice) {
        if (!instance.rules.directed) {
            return;
        }
        if (choices.length < (places.size() + 1) * width) {
            choices = new int[2 * (places.size() + 1) * width];
            previous = new int[choices.length];
        }
        int count = 1;
        reached[0] = 0;
        for (int i = 0; i <= places.size(); i++) {
            int first = i < places.size() ? places.get(i) : after;
            int found = 0;
            int place = first;
            do {
                choices[i * width + found] = place;
                reaching[found] = Double.POSITIVE_INFINITY;
                for (int c = 0; c < count; c++) {
                    int from = i == 0 ? before : choices[(i - 1) * width + c];
                    double price = reached[c] + leg(truck, from, place, timePrice);
                    if (price < reaching[found]) {
                        reaching[found] = price;
                        previous[i * width + found] = c;
                    }
                }
                found++;
                place = i < places.size() && place < instance.visits ? nextApproach[place] : first;
            } while (place != first);
            count = found;
            double[] spare = reached;
            reached = reaching;
            reaching = spare;
        }
        for (int i = places.size(), choice = 0; i > 0; i--) {
            choice = previous[i * width + choice];
            places.set(i - 1, choices[(i - 1) * width + choice]);
        }
    }

    /** Where driving is free, the shorter way still has fewer missing roads. */
    private static double leg(Truck truck, int from, int to, double timePrice) {
        double distance = truck.network.distance(from, to);
        double time = timePrice > 0 || Tariff.paysForTime(truck) ? truck.network.duration(from, to) : 0;
        return Tariff.ofUse(truck, distance, time, 0) + timePrice * time + 1e-9 * distance;
    }
}
