package org.binroute.search.cost;

import org.binroute.search.data.Truck;

/**
 * Schedules a route that is given stop by stop, and keeps summaries of prefixes and suffixes by their numbers. A problem uses one kind of timeline throughout.
 */
abstract class Timeline {
    /** The best schedule, after {@link #finish} or {@link #arrive}. */
    final DurationSegment best = new DurationSegment();

    /** Starts a route at its depot. */
    abstract void depart(Truck truck);

    /** Starts with a kept prefix. */
    abstract void resume(Truck truck, int number);

    /** Drives to a place and stays there. */
    abstract void pass(double driving, int place, double stay);

    /** Ends with a kept suffix. */
    abstract void finish(double driving, int number);

    /** Ends at the depot. */
    abstract void arrive(double driving);

    /** As {@link #depart}, and keeps that prefix. */
    abstract void keepStart(Truck truck, int number);

    /** As {@link #pass}, and keeps the prefix up to there. */
    abstract void keepPrefix(int number, int place, double stay, double driving);

    /** Keeps the suffix that is only the end of a route. */
    abstract void keepEnd(Truck truck, int number);

    /** Keeps the suffix that is a stay at a place, a drive, and the suffix of the next stop. */
    abstract void keepSuffix(Truck truck, int number, int place, double stay, double driving, int next);

    /** The earliest end of a kept prefix. */
    abstract double ready(int number);

    /** The latest start of a kept suffix that adds no warp. */
    abstract double latest(int number);

    /** Whether a kept prefix has time warp. */
    abstract boolean isLate(int number);
}
