package org.binroute.search.cost;

import org.binroute.search.data.Breaks;
import org.binroute.search.data.Truck;

/**
 * The timeline for several windows at a place, or breaks. It chooses each stop's window and each break's leg by
 * keeping {@link Labels} for prefixes and suffixes.
 */
final class LabelTimeline extends Timeline {

    private final int mostLabels;

    /** By number, made on first use. */
    private final Labels[] prefixes;

    private final Labels[] suffixes;

    /** The route so far is a kept prefix, or one of two buffers that take turns. */
    private Labels current;

    private final Labels even;
    private final Labels odd;
    private final Labels home;
    private final DurationSegment scratch = new DurationSegment();
    private Truck truck;

    @SuppressWarnings("NullAway.Init") // Each route starts by naming its truck.
    LabelTimeline(int size, int mostLabels) {

        this.mostLabels = mostLabels;
        prefixes = new Labels[size];
        suffixes = new Labels[size];
        even = new Labels(true, mostLabels);
        odd = new Labels(true, mostLabels);
        home = new Labels(false, mostLabels);
        current = even;
    }

    @Override
    void depart(Truck driver) {
        truck = driver;
        current = spareBuffer();
        for (int over = 0; over <= truck.breaks.count; over++) {
            double earliest = Math.max(truck.opens, truck.breaks.leavesAfter(over));
            if (earliest <= truck.closes) {
                scratch.set(0, earliest, truck.closes);
                current.offer(scratch, over, truck.mindsDuration);
            }
        }
    }

    @Override
    void resume(Truck driver, int number) {
        truck = driver;
        current = prefixes[number];
    }

    @Override
    void pass(double driving, int place, double stay) {
        extend(spareBuffer(), driving, place, stay);
    }

    private void extend(Labels into, double driving, int place, double stay) {
        Labels from = current;
        current = into;
        into.size = 0;
        double[] bounds = truck.windows.bounds(place);
        Breaks breaks = truck.breaks;
        if (bounds[0] == Double.NEGATIVE_INFINITY && isClearOfBreaks(from, driving + stay)) {
            into.lengthen(from, driving + stay);
            return;
        }
        for (int i = 0; i < from.size; i++) {
            for (int w = 0; w < bounds.length; w += 2) {
                for (int done = from.breaks[i]; ; done++) {
                    scratch.copy(from.segments[i]);
                    rest(breaks, from.breaks[i], done, driving);
                    scratch.append(driving, stay, 0, bounds[w], bounds[w + 1]);
                    double slack = truck.mindsDuration ? scratch.latest - scratch.earliest : 0;
                    double ready = scratch.ready();
                    if (done == breaks.count || ready <= breaks.closes[done]) {
                        current.offer(scratch, done, truck.mindsDuration);
                    }
                    // Before the next break opens, a later leg would do as well for it.
                    if (done == breaks.count || ready + slack <= breaks.opens[done]) {
                        break;
                    }
                }
            }
        }
    }

    @Override
    void finish(double driving, int number) {
        join(driving, suffixes[number]);
    }

    @Override
    void arrive(double driving) {
        listEnds(truck, home);
        join(driving, home);
    }

    @Override
    void keepStart(Truck driver, int number) {
        depart(driver);
        kept(prefixes, number).copy(current);
    }

    @Override
    void keepPrefix(int number, int place, double stay, double driving) {
        extend(kept(prefixes, number), driving, place, stay);
    }

    @Override
    void keepEnd(Truck driver, int number) {
        listEnds(driver, kept(suffixes, number));
    }

    @Override
    void keepSuffix(Truck driver, int number, int place, double stay, double driving, int next) {
        Labels later = suffixes[next];
        Labels labels = kept(suffixes, number);
        labels.size = 0;
        double[] bounds = driver.windows.bounds(place);
        Breaks breaks = driver.breaks;
        if (bounds[0] == Double.NEGATIVE_INFINITY && isPastBreaks(driver, later, driving + stay)) {
            labels.lengthen(later, driving + stay);
            return;
        }
        for (int i = 0; i < later.size; i++) {
            for (int w = 0; w < bounds.length; w += 2) {
                for (int done = later.breaks[i]; ; done--) {
                    scratch.set(stay, bounds[w], bounds[w + 1]);
                    rest(breaks, done, later.breaks[i], driving);
                    scratch.append(driving, later.segments[i]);
                    double start = driver.mindsDuration ? scratch.earliest : scratch.latest;
                    if (done == 0 || scratch.latest >= earliestAfter(breaks, done - 1)) {
                        labels.offer(scratch, done, driver.mindsDuration);
                    }
                    // Once the last break must be over, an earlier leg would do as well for it.
                    if (done == 0 || start >= breaks.closes[done - 1] + breaks.length[done - 1]) {
                        break;
                    }
                }
            }
        }
    }

    @Override
    double ready(int number) {
        double ready = Double.POSITIVE_INFINITY;
        for (int i = 0; i < prefixes[number].size; i++) {
            ready = Math.min(ready, prefixes[number].segments[i].ready());
        }
        return ready;
    }

    @Override
    double latest(int number) {
        double latest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < suffixes[number].size; i++) {
            latest = Math.max(latest, suffixes[number].segments[i].latest);
        }
        return latest;
    }

    @Override
    boolean isLate(int number) {
        for (int i = 0; i < prefixes[number].size; i++) {
            if (prefixes[number].segments[i].warp == 0) {
                return false;
            }
        }
        return true;
    }

    /** Whether no prefix could take a break in so much more time. */
    private boolean isClearOfBreaks(Labels labels, double time) {
        for (int i = 0; i < labels.size; i++) {
            DurationSegment label = labels.segments[i];
            if (labels.breaks[i] < truck.breaks.count
                    && label.ready() + time + (truck.mindsDuration ? label.latest - label.earliest : 0)
                            > truck.breaks.opens[labels.breaks[i]]) {
                return false;
            }
        }
        return true;
    }

    /** As {@link #isClearOfBreaks}, for suffixes that start so much sooner. */
    private static boolean isPastBreaks(Truck driver, Labels labels, double time) {
        for (int i = 0; i < labels.size; i++) {
            int done = labels.breaks[i];
            double start = driver.mindsDuration ? labels.segments[i].earliest : labels.segments[i].latest;
            if (done > 0 && start - time < driver.breaks.closes[done - 1] + driver.breaks.length[done - 1]) {
                return false;
            }
        }
        return true;
    }

    /** Takes the least late pair of labels, and of those the shortest. */
    private void join(double driving, Labels later) {
        double leastLate = Double.POSITIVE_INFINITY;
        for (int i = 0; i < current.size; i++) {
            for (int j = 0; j < later.size; j++) {
                scratch.copy(current.segments[i]);
                rest(truck.breaks, current.breaks[i], later.breaks[j], driving);
                scratch.append(driving, later.segments[j]);
                double late = DurationRule.lateness(truck, scratch);
                if (late < leastLate || (late == leastLate && scratch.duration < best.duration)) {
                    leastLate = late;
                    best.copy(scratch);
                }
            }
        }
    }

    /** Appends the breaks in {@code [from, to)}. Until one opens, the truck gets on with the coming drive. */
    private void rest(Breaks breaks, int from, int to, double driving) {
        double free = Double.NEGATIVE_INFINITY;
        for (int k = from; k < to; k++) {
            double overlap = free > breaks.closes[k] ? free - breaks.closes[k] : 0;
            scratch.append(0, breaks.length[k], overlap, breaks.opens[k] - driving, breaks.closes[k]);
            free = (free > breaks.opens[k] ? free : breaks.opens[k]) + breaks.length[k];
        }
    }

    /** A truck has a break behind it once it has taken it, or by leaving after its latest start. */
    private static double earliestAfter(Breaks breaks, int k) {
        return Math.min(breaks.opens[k] + breaks.length[k], breaks.closes[k]);
    }

    /** A truck that is home by a break's latest start needs neither that nor the later ones. */
    private void listEnds(Truck driver, Labels ends) {
        ends.size = 0;
        for (int done = 0; done <= driver.breaks.count; done++) {
            double deadline = Math.min(driver.closes, driver.breaks.homeBy(done));
            scratch.set(0, Double.NEGATIVE_INFINITY, deadline);
            ends.offer(scratch, done, driver.mindsDuration);
        }
    }

    private Labels spareBuffer() {
        Labels spare = current == even ? odd : even;
        spare.size = 0;
        return spare;
    }

    private Labels kept(Labels[] byNumber, int number) {
        if (byNumber[number] == null) {
            byNumber[number] = new Labels(byNumber == prefixes, mostLabels);
        }
        return byNumber[number];
    }
}
