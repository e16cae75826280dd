package org.binroute.search;

import java.util.ArrayList;
import java.util.List;
import org.binroute.model.Break;
import org.binroute.model.TimeWindow;

/**
 * Chooses a route's departure, the legs of its breaks and the window at each stop: least late, then shortest.
 *
 * <p>It carries the undominated {@link Clock}s from stop to stop. Breaks are taken in the order of their latest starts.
 */
final class Timetable {
    /** A bound on the clocks kept at one stop; only routes with many windows and breaks come near it. */
    private static final int MOST_CLOCKS = 48;

    /** A break is not due for a truck that leaves after its latest start; this is how much after. */
    private static final double JUST_AFTER = 1e-3;

    private final Instance instance;
    private final List<Clock> clocks = new ArrayList<>();
    private final Clock resting = new Clock();
    private final Clock arriving = new Clock();
    private final Clock served = new Clock();

    /** The clocks at the current stop are those from {@code layer} to {@code count}. */
    private int layer;

    private int count;
    private Clock best = new Clock();
    private double lateness;

    Timetable(Instance instance) {
        this.instance = instance;
    }

    void schedule(Truck truck, IntList stops, double[] stay) {
        depart(truck);
        int here = truck.depot;
        for (int i = 0; i <= stops.size(); i++) {
            int there = i < stops.size() ? stops.get(i) : truck.depot;
            int from = layer;
            layer = count;
            for (int parent = from; parent < layer; parent++) {
                drive(truck, parent, instance.network.duration(here, there), there, i < stops.size() ? stay[i] : 0);
            }
            here = there;
        }
        chooseBest(truck);
    }

    double lateness() {
        return lateness;
    }

    double duration() {
        return best.duration();
    }

    double departure() {
        return best.departure();
    }

    /** Sets {@code done[i]} to the breaks done on leaving for stop {@code i}; the last entry is back at the depot. */
    void breaksDone(int stops, int[] done) {
        Clock clock = best;
        for (int i = stops + 1; i > 0; i--) {
            done[i] = clock.breaksDone;
            clock = clocks.get(clock.parent);
        }
        done[0] = clock.breaksDone;
    }

    private void depart(Truck truck) {
        layer = 0;
        count = 0;
        int breaks = truck.breakOrder.length;
        for (int over = 0; over <= breaks; over++) {
            double earliest = truck.opens;
            if (over > 0) {
                earliest = Math.max(earliest, truck.rest(over - 1).start().close() + JUST_AFTER);
            }
            if (earliest <= truck.closes) {
                served.start(earliest, truck.closes, over);
                keep(truck, served);
            }
        }
    }

    /** Drives one leg with none, one or more of the remaining breaks on it. */
    private void drive(Truck truck, int parent, double driving, int there, double stay) {
        Clock before = clocks.get(parent);
        resting.copy(before);
        resting.parent = parent;
        while (true) {
            arriving.copy(resting);
            // Waiting for a break to open is spent driving, so only the breaks themselves add to the leg.
            arriving.elapsed += driving;
            arriving.waitFor(before.ready + arriving.elapsed - before.elapsed);
            if (resting.breaksDone == truck.breakOrder.length) {
                arrive(truck, there, stay);
                return;
            }
            Break next = truck.rest(resting.breaksDone);
            double latest = next.start().close() + Truck.SLACK;
            if (arriving.ready <= latest) {
                arrive(truck, there, stay);
            }
            if (!truck.mindsDuration() && arriving.ready + stay < next.start().open() && isAlwaysOpenBy(there)) {
                return; // The next leg would do as well.
            }
            resting.meet(latest);
            resting.waitFor(next.start().open());
            resting.spend(next.duration());
            resting.breaksDone++;
        }
    }

    private boolean isAlwaysOpenBy(int place) {
        return instance.opens[place] <= arriving.ready
                && instance.network.place(place).timeWindows().size() <= 1;
    }

    private void arrive(Truck truck, int place, double stay) {
        List<TimeWindow> windows = instance.network.place(place).timeWindows();
        if (windows.size() <= 1 || place == truck.depot) {
            serve(truck, instance.opens[place], instance.closes[place], stay);
            return;
        }
        for (int w = 0; w < windows.size(); w++) {
            serve(truck, windows.get(w).open(), windows.get(w).close() + Truck.SLACK, stay);
        }
    }

    private void serve(Truck truck, double opens, double closes, double stay) {
        served.copy(arriving);
        served.waitFor(opens);
        served.meet(closes);
        served.spend(stay);
        keep(truck, served);
    }

    private void keep(Truck truck, Clock candidate) {
        boolean durationMatters = truck.mindsDuration();
        for (int i = count - 1; i >= layer; i--) {
            Clock known = clocks.get(i);
            if (known.dominates(candidate, durationMatters)) {
                return;
            }
            if (candidate.dominates(known, durationMatters)) {
                known.copy(clocks.get(--count));
            }
        }
        if (count - layer < MOST_CLOCKS) {
            if (count == clocks.size()) {
                clocks.add(new Clock());
            }
            clocks.get(count++).copy(candidate);
        }
    }

    private void chooseBest(Truck truck) {
        lateness = Double.POSITIVE_INFINITY;
        for (int i = layer; i < count; i++) {
            Clock clock = clocks.get(i);
            if (clock.breaksDone < truck.breakOrder.length) {
                clock.meet(truck.rest(clock.breaksDone).start().close() + Truck.SLACK);
            }
            clock.meet(truck.closes + Truck.SLACK);
            double late = clock.warp + Math.max(0, clock.duration() - truck.maxDuration);
            if (late < lateness || (late == lateness && truck.perTime > 0 && clock.duration() < best.duration())) {
                lateness = late;
                best = clock;
            }
        }
    }
}
