package org.binroute.search;

/**
 * The time at some moment of a route, for every departure at once: a truck that leaves at {@code t} is there at
 * {@code max(t + elapsed, ready)}, provided that {@code t <= latestDeparture}. A missed deadline turns the clock back
 * and adds to {@code warp}.
 */
final class Clock {
    double elapsed;
    double ready;
    double latestDeparture;
    double warp;

    /** How many of the truck's breaks are taken, or were over before it left. */
    int breaksDone;

    /** The index of the clock at the stop before, or -1. */
    int parent;

    void start(double earliest, double latest, int breaksOver) {
        elapsed = 0;
        ready = earliest;
        latestDeparture = latest;
        warp = 0;
        breaksDone = breaksOver;
        parent = -1;
    }

    void copy(Clock other) {
        elapsed = other.elapsed;
        ready = other.ready;
        latestDeparture = other.latestDeparture;
        warp = other.warp;
        breaksDone = other.breaksDone;
        parent = other.parent;
    }

    void spend(double time) {
        elapsed += time;
        ready += time;
    }

    void waitFor(double time) {
        if (ready < time) {
            ready = time;
        }
    }

    void meet(double deadline) {
        if (ready > deadline) {
            warp += ready - deadline;
            spend(deadline - ready);
        }
        if (latestDeparture > deadline - elapsed) {
            latestDeparture = deadline - elapsed;
        }
    }

    /** The earliest departure among those that wait least. */
    double departure() {
        return Math.min(latestDeparture, ready - elapsed);
    }

    double duration() {
        return ready - departure() + warp;
    }

    /** Whether the other clock can lead to nothing better. Any warp counts as worse than none. */
    boolean dominates(Clock other, boolean durationMatters) {
        if (breaksDone != other.breaksDone || warp != other.warp) {
            return breaksDone == other.breaksDone && warp < other.warp;
        }
        return ready <= other.ready + Truck.SLACK / 1000
                && (!durationMatters
                        || (elapsed <= other.elapsed + Truck.SLACK / 1000 && latestDeparture >= other.latestDeparture));
    }
}
