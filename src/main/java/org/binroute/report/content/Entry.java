package org.binroute.report.content;

import java.util.List;
import java.util.Locale;
import org.binroute.model.Place;
import org.binroute.model.Point;
import org.binroute.model.Position;
import org.binroute.roads.paths.Turn;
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
        Aboard aboard,
        List<Remark> remarks) {
    /** A bin that is further on than this gets a row and a waypoint of its own, or a crew would drive past it. */
    private static final double LONGEST_GAP_IN_A_ROW = 300;

    /** A block that is only driven must not vanish into a row of blocks that are collected. */
    private static final double JUNCTION_METRES = 20;

    /** Whether it shares a row of the sheet with the entry before: the crew only goes on along the same street. */
    public boolean continues(Entry before) {
        return kind == Kind.COLLECT
                && before.kind == Kind.COLLECT
                && (kerb.onRoads || !kerb.street.isEmpty())
                && kerb.street.equals(before.kerb.street)
                && leg.turns.isEmpty()
                && leg.gap <= (isWholeStreet() && kerb.onRoads ? JUNCTION_METRES : LONGEST_GAP_IN_A_ROW);
    }

    private boolean isWholeStreet() {
        return place instanceof Point point && point.stretch().isPresent();
    }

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
     * @param spot where to navigate to; absent without coordinates
     * @param walk the metres from there to bins that are not at the kerb; otherwise 0
     */
    public record Kerb(
            String approach,
            String street,
            String side,
            boolean onRoads,
            @Nullable Position spot,
            double walk) {
        static final Kerb NONE = new Kerb("", "", "", false, null, 0);
    }

    /**
     * The drive from the place before. Its line is empty where there is nothing to draw, its turns without roads.
     *
     * @param gap on the globe, the metres from the last turn to where the work begins
     */
    public record Leg(double distance, List<Position> line, List<Turn> turns, double gap) {
        static final Leg NONE = undrawn(0);

        static Leg undrawn(double distance) {
            return new Leg(distance, List.of(), List.of(), 0);
        }
    }

    /**
     * The truck drives until its arrival, waits until the start, and works or rests until the end.
     *
     * @param hours when the place is open on that day; empty if it always is
     */
    public record Times(double arrival, double start, double end, String hours) {}

    /**
     * What is done there.
     *
     * @param task an instruction for the crew
     * @param unusual the part of it that differs from most points of the route
     * @param collected by waste type; empty away from a point
     * @param unwashed whether this is a point that goes without the wash that the problem asks for
     */
    public record Work(String task, String unusual, List<Double> collected, boolean unwashed, List<String> compacted) {
        Work(String task) {
            this(task, "", List.of(), false, List.of());
        }
    }

    /** What the truck leaves with. {@code peakLoad} is what it held before compacting here. */
    public record Aboard(List<Double> peakLoad, List<Double> load, double weight, double water) {}
}
