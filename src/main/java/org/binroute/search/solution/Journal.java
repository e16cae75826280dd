package org.binroute.search.solution;

import java.util.Arrays;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Truck;
import org.binroute.search.util.IntList;

/**
 * Owns all trips and routes, and remembers which of them have changed since the last commit. Each is copied before its
 * first change, so undoing takes time only for what was touched, and allocates nothing.
 */
public final class Journal {
    /** By id. No trip has the id 0. */
    public Trip[] trips = new Trip[16];

    public Route[] routes = new Route[16];

    /** Ids, in the order of their first change. Some may be out of use by now. */
    public final IntList editedTrips = new IntList();

    public final IntList editedRoutes = new IntList();

    /** How many routes each kind of truck has, and each crew. */
    public final int[] trucksOut;

    public final int[] daysOut;

    /** The ids of the open routes. */
    final IntList open = new IntList();

    private final Instance instance;
    private final IntList freeTrips = new IntList();
    private final IntList freeRoutes = new IntList();
    private int tripCount = 1;
    private int routeCount;

    Journal(Instance instance) {
        this.instance = instance;
        trucksOut = new int[instance.trucks.length];
        int crews = 0;
        for (Truck truck : instance.trucks) {
            crews = Math.max(crews, truck.crew);
        }
        daysOut = new int[crews + 1];
    }

    public Trip editedTrip(int index) {
        return trips[editedTrips.get(index)];
    }

    public Route editedRoute(int index) {
        return routes[editedRoutes.get(index)];
    }

    /** Call before a trip changes. */
    public void edit(Trip trip) {
        if (!trip.isEdited) {
            trip.save();
            editedTrips.add(trip.id);
        }
        trip.isStale = true;
        edit(trip.route);
    }

    public void edit(Route route) {
        if (!route.isEdited) {
            route.save();
            editedRoutes.add(route.id);
        }
        route.isStale = true;
    }

    Trip newTrip(Route route) {
        if (freeTrips.isEmpty()) {
            trips = tripCount == trips.length ? Arrays.copyOf(trips, 2 * tripCount) : trips;
            trips[tripCount] = new Trip(tripCount, instance);
            freeTrips.add(tripCount++);
        }
        Trip trip = trips[freeTrips.pop()];
        trip.route = route;
        edit(trip);
        trip.isInUse = true;
        trip.setLegs(0);
        return trip;
    }

    Route newRoute(Truck truck) {
        if (freeRoutes.isEmpty()) {
            routes = routeCount == routes.length ? Arrays.copyOf(routes, 2 * routeCount) : routes;
            routes[routeCount] = new Route(routeCount, truck, instance.rules.keepsAreas);
            freeRoutes.add(routeCount++);
        }
        Route route = routes[freeRoutes.pop()];
        assign(route, truck, true);
        return route;
    }

    /** Sends a route out on a truck, or takes it in. */
    void assign(Route route, Truck truck, boolean isOpen) {
        edit(route);
        route.rearrange();
        strikeOut(route);
        route.truck = truck;
        route.isOpen = isOpen;
        enter(route);
    }

    /** Commits or undoes all changes. */
    void close(boolean commits) {
        for (int i = 0; i < editedTrips.size(); i++) {
            Trip trip = editedTrip(i);
            if (commits) {
                trip.commit();
            } else {
                trip.restore();
            }
            if (!trip.isInUse) {
                freeTrips.add(trip.id);
            }
        }
        for (int i = 0; i < editedRoutes.size(); i++) {
            Route route = editedRoute(i);
            if (commits) {
                route.commit();
            } else if (route.isRearranged) {
                strikeOut(route);
                route.restore();
                enter(route);
            } else {
                route.restore();
            }
            if (!route.isOpen) {
                freeRoutes.add(route.id);
            }
        }
        editedTrips.clear();
        editedRoutes.clear();
    }

    private void enter(Route route) {
        if (route.isOpen) {
            trucksOut[route.truck.index]++;
            daysOut[route.truck.crew]++;
            route.rank = open.size();
            open.add(route.id);
        }
    }

    private void strikeOut(Route route) {
        if (route.isOpen) {
            trucksOut[route.truck.index]--;
            daysOut[route.truck.crew]--;
            Route last = routes[open.pop()];
            open.set(route.rank, last.id);
            last.rank = route.rank;
        }
    }
}
