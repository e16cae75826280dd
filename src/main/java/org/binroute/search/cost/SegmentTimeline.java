package org.binroute.search.cost;

import org.binroute.search.data.TimeWindows;
import org.binroute.search.data.Truck;

/** The timeline for at most one window at a place and no breaks, where one segment says all about a run of stops. */
final class SegmentTimeline extends Timeline {
    private final double[] opens;
    private final double[] closes;
    private final double[] prefixes;
    private final double[] suffixes;
    private final DurationSegment scratch = new DurationSegment();
    private double shiftEnd;

    SegmentTimeline(TimeWindows windows, int size) {
        opens = windows.opens;
        closes = windows.closes;
        prefixes = new double[size * DurationSegment.FIELDS];
        suffixes = new double[prefixes.length];
    }

    @Override
    void depart(Truck truck) {
        shiftEnd = truck.closes;
        best.set(0, truck.opens, truck.closes);
    }

    @Override
    void resume(Truck truck, int number) {
        shiftEnd = truck.closes;
        best.read(prefixes, number);
    }

    @Override
    void pass(double driving, int place, double stay) {
        best.append(driving, stay, 0, opens[place], closes[place]);
    }

    @Override
    void finish(double driving, int number) {
        best.append(driving, suffixes, number);
    }

    @Override
    void arrive(double driving) {
        best.append(driving, 0, 0, Double.NEGATIVE_INFINITY, shiftEnd);
    }

    @Override
    void keepStart(Truck truck, int number) {
        depart(truck);
        best.write(prefixes, number);
    }

    @Override
    void keepPrefix(int number, int place, double stay, double driving) {
        pass(driving, place, stay);
        best.write(prefixes, number);
    }

    @Override
    void keepEnd(Truck truck, int number) {
        scratch.set(0, Double.NEGATIVE_INFINITY, truck.closes);
        scratch.write(suffixes, number);
    }

    @Override
    void keepSuffix(Truck truck, int number, int place, double stay, double driving, int next) {
        scratch.set(stay, opens[place], closes[place]);
        scratch.append(driving, suffixes, next);
        scratch.write(suffixes, number);
    }

    @Override
    double ready(int number) {
        int at = number * DurationSegment.FIELDS;
        return prefixes[at + 2] + prefixes[at] - prefixes[at + 1];
    }

    @Override
    double latest(int number) {
        return suffixes[number * DurationSegment.FIELDS + 3];
    }
}
