package org.binroute.report.content;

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
public record Entry(
        Kind kind,
        @Nullable Place place,
        Kerb kerb,
        int number,
        int trip,
        Leg leg,
        Times times,
        Work work,
        Aboard aboard) {
    /** The approach, where there was a choice and no turns lead to it; otherwise empty. */
    public String approachToName() {
        return place != null && place.approaches().size() > 1 && !kerb.onRoads ? kerb.approach : "";
    }

    public enum Kind {
        DEPART,
        COLLECT,
        UNLOAD,
        REFILL,
        BREAK,
        RETURN;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * Where and how the truck stands. The street and the side that the bins are on are empty where not known.
     *
     * @param onRoads whether the turns lead the driver to this very approach
     */
    public record Kerb(String approach, String street, String side, boolean onRoads) {
        static final Kerb NONE = new Kerb("", "", "", false);
    }

    /** The drive from the place before. Its line is empty where there is nothing to draw, its turns without roads. */
    public record Leg(double distance, List<Position> line, List<String> turns) {
        static final Leg NONE = new Leg(0, List.of(), List.of());
    }

    /** The truck drives until its arrival, waits until the start, and works or rests until the end. */
    public record Times(double arrival, double start, double end) {}

    /**
     * What is done there.
     *
     * @param task an instruction for the crew
     * @param collected by waste type; empty away from a point
     * @param unwashed whether this is a point that goes without the wash that the problem asks for
     */
    public record Work(String task, List<Double> collected, boolean unwashed, List<String> compacted) {
        Work(String task) {
            this(task, List.of(), false, List.of());
        }
    }

    /** What the truck leaves with. {@code peakLoad} is what it held before compacting here. */
    public record Aboard(List<Double> peakLoad, List<Double> load, double weight, double water) {}
}
