package org.binroute.report;

import java.util.List;
import java.util.Locale;
import org.binroute.model.Place;
import org.binroute.model.Position;
import org.jspecify.annotations.Nullable;

/**
 * One line of an itinerary.
 *
 * @param place absent for a break
 * @param number counts the calls at points, sites and stations from 1; 0 for the depot and for breaks
 * @param trip counts from 1; the drive home belongs to the last
 */
record Entry(Kind kind, @Nullable Place place, int number, int trip, Leg leg, Times times, Work work, Aboard aboard) {
    enum Kind {
        DEPART,
        COLLECT,
        UNLOAD,
        REFILL,
        BREAK,
        RETURN;

        String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The drive from the place before. Its line is empty where there is nothing to draw. */
    record Leg(double distance, List<Position> line) {
        static final Leg NONE = new Leg(0, List.of());
    }

    /** The truck drives until its arrival, waits until the start, and works or rests until the end. */
    record Times(double arrival, double start, double end) {}

    /**
     * What is done there.
     *
     * @param task an instruction for the crew
     * @param unwashed whether this is a point that goes without the wash that the problem asks for
     */
    record Work(String task, boolean unwashed, List<String> compacted) {}

    /** What the truck leaves with. {@code peakLoad} is what it held before compacting here. */
    record Aboard(List<Double> peakLoad, List<Double> load, double weight, double water) {}
}
