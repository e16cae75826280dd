package org.binroute.search.data;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.model.Week;
import org.binroute.network.Places;

/** Which truck serves each point on each day of the plan that moves are counted from. */
public final class Today {
    /** A visit of today's that no truck can repeat, since its truck or day is gone, or since it is made twice. */
    private static final int LOST = -2;

    public final int mostMoved;

    private final Visits visits;

    /** By slot: the index of its truck, -1 or {@link #LOST}. */
    private final int[] truckOf;

    /** By point. One that is new is placed rather than moved. */
    private final boolean[] counts;

    Today(SideConstraints side, Visits visits, Places places, Truck[] trucks, Week week) {
        this.visits = visits;
        mostMoved = side.today() == null ? visits.points : Math.min(visits.points, side.mostMoved());
        truckOf = new int[side.today() == null ? 0 : visits.days * visits.points];
        counts = new boolean[visits.points];
        Arrays.fill(truckOf, -1);
        IdentityHashMap<Route, Integer> drivers = new IdentityHashMap<>();
        for (Truck truck : trucks) {
            drivers.put(truck.today, truck.index);
        }
        for (Route route :
                side.today() == null ? List.<Route>of() : side.today().routes()) {
            for (Stop stop : route.stops()) {
                int point = stop instanceof Stop.Visit call ? places.indexOf(call.id()) : Places.NONE;
                if (point != Places.NONE && point < visits.points) {
                    int slot = Math.max(0, week.day(route.day())) * visits.points + point;
                    truckOf[slot] = truckOf[slot] == -1 ? drivers.getOrDefault(route, LOST) : LOST;
                    counts[point] = true;
                }
            }
        }
    }

    public boolean counts(int point) {
        return counts[point];
    }

    /** The index of a point's truck on a day; -1 without a visit, and less without a truck. */
    public int truckOn(int day, int point) {
        return truckOf[day * visits.points + point];
    }

    /** 1 if the visit on this truck would move its point, else 0. */
    public int foreign(Truck truck, int visit) {
        return counts[visits.point[visit]] && truckOf[visits.slot[visit]] != truck.index ? 1 : 0;
    }
}
