package org.binroute.search.cost;

import org.binroute.search.data.Truck;

/** The timeline for at most one window at a place and no breaks, where one segment says all about a run of stops. */
final class SegmentTimeline extends Timeline {

    private final double[] prefixes;
    private final double[] suffixes;
    private final DurationSegment scratch = new DurationSegment();

    @SuppressWarnings("NullAway.Init") // Each route starts by naming its truck.
    private Truck truck;

    SegmentTimeline(int size) {
        prefixes = new double[size * DurationSegment.FIELDS];
        suffixes = new double[prefixes.length];
    }

    @Override
    void depart(Truck driver) {
        truck = driver;
        best.set(0, truck.opens, truck.closes);
    }

    @Override
    void resume(Truck driver, int number) {
        truck = driver;
        best.read(prefixes, number);
    }

    @Override
    void pass(double driving, int place, double stay) {
        best.append(driving, stay, 0, truck.windows.opens[place], truck.windows.closes[place]);
    }

    @Override
    void finish(double driving, int number) {
        best.append(driving, suffixes, number);
    }

    @Override
    void arrive(double driving) {
        best.append(driving, 0, 0, Double.NEGATIVE_INFINITY, truck.closes);
    }

    @Override
    void keepStart(Truck driver, int number) {
        depart(driver);
        best.write(prefixes, number);
    }

    @Override
    void keepPrefix(int number, int place, double stay, double driving) {
        pass(driving, place, stay);
        best.write(prefixes, number);
    }

    @Override
    void keepEnd(Truck driver, int number) {
        scratch.set(0, Double.NEGATIVE_INFINITY, driver.closes);
        scratch.write(suffixes, number);
    }

    @Override
    void keepSuffix(Truck driver, int number, int place, double stay, double driving, int next) {
        scratch.set(stay, driver.windows.opens[place], driver.windows.closes[place]);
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

    @Override
    boolean isLate(int number) {
        return prefixes[number * DurationSegment.FIELDS + 1] > 0;
    }
}
