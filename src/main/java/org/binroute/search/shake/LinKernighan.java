package org.binroute.search.shake;

import java.util.Arrays;
import org.binroute.network.Ruler;
import org.binroute.search.Parameters;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Visits;
import org.binroute.search.util.IntSet;
import org.binroute.search.util.Rng;

/**
 * Lin and Kernighan's search with 3-opt moves as its steps (Helsgaun, 2000), on a path whose ends are fixed. The path is
 * kept as a {@link Tour} in which the last city is tied to the first.
 */
final class LinKernighan {
    private static final double NOISE = 1e-9;
    private static final int WIDTH = Parameters.LongTrips.CANDIDATES;

    final Tour tour;

    /** The moves that it has looked for since the last reset. */
    long steps;

    /** By city: its place, and up to {@link #WIDTH} cities that it may be joined to, nearest first. */
    final int[] place;

    private final int[] candidates;
    private final float[] candidateLengths;
    private final int[] candidateCount;
    private final IntSet active;
    private final Ruler ruler;
    private final boolean symmetric;
    private int lastCity;

    /** The move that the last step chose, in Lin and Kernighan's names, and the gain before the tour is closed. */
    private int t3;

    private int t4;
    private int t5;
    private int t6;
    private double openGain;

    LinKernighan(Instance instance, int capacity) {
        ruler = instance.ruler;
        symmetric = instance.usualRoads.isSymmetric();
        tour = new Tour(capacity);
        place = new int[capacity];
        candidates = new int[capacity * WIDTH];
        candidateLengths = new float[candidates.length];
        candidateCount = new int[capacity];
        active = new IntSet(capacity);
    }

    /** Starts with the path in the order of the cities, whose places are set. */
    void reset(int cities) {
        lastCity = cities - 1;
        steps = 0;
        tour.reset(cities);
        Arrays.fill(candidateCount, 0, cities, 0);
    }

    void addCandidate(int city, int other) {
        if (candidateCount[city] < WIDTH) {
            int slot = city * WIDTH + candidateCount[city]++;
            candidates[slot] = other;
            candidateLengths[slot] = length(city, other);
        }
    }

    /** The city itself where it has none. */
    int anyCandidate(int city, Rng random) {
        return candidateCount[city] == 0 ? city : candidates[city * WIDTH + random.below(candidateCount[city])];
    }

    float length(int city, int other) {
        float there = ruler.between(place[city], place[other]);
        return symmetric ? there : (there + ruler.into(place[city], place[other])) / 2;
    }

    boolean isTied(int city, int other) {
        return city + other == lastCity && (city == 0 || other == 0);
    }

    void activate(int city) {
        active.add(city);
    }

    /** Improves the tour from the active cities until none gains, and returns the length saved. */
    double optimise() {
        double saved = 0;
        while (!active.isEmpty()) {
            int t1 = active.pop();
            int logged = tour.logged();
            double gain = improve(t1, tour.next(t1, true));
            gain = gain > 0 ? gain : improve(t1, tour.next(t1, false));
            saved += gain;
            for (int i = logged; i < tour.logged(); i++) {
                active.add(tour.loggedCity(i));
            }
        }
        return saved;
    }

    /** Chains moves from the leg between two cities until the tour is shorter, or undoes them. */
    private double improve(int t1, int second) {
        if (isTied(t1, second)) {
            return 0;
        }
        int logged = tour.logged();
        double gain = length(t1, second);
        for (int t2 = second, depth = 1; ; t2 = t6, depth++) {
            boolean closes = step(t1, t2, gain, logged);
            if (!closes && (t3 == Visits.NONE || depth == Parameters.LongTrips.MOST_STEPS)) {
                tour.undoTo(logged);
                return 0;
            }
            make(t1, t2);
            gain = openGain;
            if (closes) {
                return gain - length(t6, t1);
            }
        }
    }

    /** Chooses the first move that shortens the tour and returns true, or else the one with the most open gain. */
    private boolean step(int t1, int t2, double gain, int logged) {
        boolean forwards = tour.next(t1, true) == t2;
        steps++;
        t3 = Visits.NONE;
        openGain = 0;
        for (int i = t2 * WIDTH, end = i + candidateCount[t2]; i < end && gain - candidateLengths[i] > NOISE; i++) {
            int third = candidates[i];
            for (int side = 0; side < 2 && third != t1 && third != tour.next(t2, forwards); side++) {
                boolean splitsTour = side == 1;
                int fourth = tour.next(third, forwards == splitsTour);
                if (isTied(third, fourth)) {
                    continue;
                }
                double opened = gain - candidateLengths[i] + length(third, fourth);
                if (!splitsTour && opened - length(fourth, t1) > NOISE) {
                    choose(third, fourth, Visits.NONE, fourth, opened);
                    return true;
                }
                if (thirdExchange(t1, t2, third, fourth, opened, logged)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean thirdExchange(int t1, int t2, int third, int fourth, double gain, int logged) {
        boolean forwards = tour.next(t1, true) == t2;
        boolean splitsTour = tour.next(third, forwards) == fourth;
        for (int i = fourth * WIDTH, end = i + candidateCount[fourth];
                i < end && gain - candidateLengths[i] > NOISE;
                i++) {
            int fifth = candidates[i];
            if (fifth == t1 || fifth == tour.next(fourth, true) || fifth == tour.next(fourth, false)) {
                continue;
            }
            // A split tour is rejoined through either leg of a city on its loop; a whole one allows only one leg.
            boolean inside = tour.isBetween(t2, fifth, third, forwards);
            for (int side = 0; side < (!splitsTour ? 1 : inside ? 2 : 0); side++) {
                int sixth = tour.next(fifth, forwards == (splitsTour ? side == 0 : inside));
                if (sixth == t1 || isTied(fifth, sixth)) {
                    continue;
                }
                double opened = gain - candidateLengths[i] + length(fifth, sixth);
                boolean closes = opened - length(sixth, t1) > NOISE;
                if (closes || (opened > openGain && !wasAdded(fifth, sixth, logged))) {
                    choose(third, fourth, fifth, sixth, opened);
                }
                if (closes) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean wasAdded(int city, int other, int logged) {
        for (int i = logged; i < tour.logged(); i += 4) {
            int b = tour.loggedCity(i + 1);
            int c = tour.loggedCity(i + 2);
            if ((b == city && c == other) || (b == other && c == city)) {
                return true;
            }
        }
        return false;
    }

    private void choose(int third, int fourth, int fifth, int sixth, double gain) {
        t3 = third;
        t4 = fourth;
        t5 = fifth;
        t6 = sixth;
        openGain = gain;
    }

    /** Makes the chosen move as up to three 2-opt moves. */
    private void make(int t1, int t2) {
        boolean forwards = tour.next(t1, true) == t2;
        if (tour.next(t3, forwards) != t4) {
            tour.exchange(t1, t2, t3, t4);
            if (t5 != Visits.NONE) {
                tour.exchange(t1, t4, t5, t6);
            }
        } else if (tour.next(t5, forwards) == t6) {
            tour.exchange(t1, t2, t4, t3);
            tour.exchange(t1, t3, t5, t6);
            tour.exchange(t3, t5, t4, t2);
        } else {
            tour.exchange(t1, t2, t5, t6);
            tour.exchange(t2, t5, t4, t3);
        }
    }
}
