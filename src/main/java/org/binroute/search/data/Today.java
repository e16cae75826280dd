package org.binroute.search.data;

import java.util.Arrays;
import java.util.List;
import org.binroute.model.Stop;
import org.binroute.network.Places;

/** Which truck serves each point on each day of the plan that moves are counted from. */
public final class Today {
    public final int mostMoved;

    private final Visits visits;

    /** By slot: the index of its truck, or -1. */
    private final int[] truckOf;

    /** By point. One that is new, or whose truck is gone, is placed rather than moved. */
    private final boolean[] counts;

    Today(SideConstraints side, Visits visits, Places places, Truck[] trucks) {
        this.visits = visits;
        mostMoved = side.today() == null ? Integer.MAX_VALUE : side.mostMoved();
        truckOf = new int[side.today() == null ? 0 : visits.days * visits.points];
        counts = new boolean[visits.points];
        Arrays.fill(truckOf, -1);
        for (Truck truck : trucks) {
            for (Stop stop : truck.today == null ? List.<Stop>of() : truck.today.stops()) {
                int point = stop instanceof Stop.Visit call ? places.indexOf(call.id()) : Places.NONE;
                if (point != Places.NONE && point < visits.points) {
                    truckOf[truck.day * visits.points + point] = truck.index;
                    counts[point] = true;
                }
            }
        }
    }

    public boolean counts(int point) {
        return counts[point];
    }

    /** The index of a point's truck on a day, or -1. */
    public int truckOn(int day, int point) {
        return truckOf[day * visits.points + point];
    }

    /** 1 if the visit on this truck would move its point, else 0. */
    public int foreign(Truck truck, int visit) {
        return counts[visits.point[visit]] && truckOf[visits.slot[visit]] != truck.index ? 1 : 0;
    }
}
