package org.binroute.search.data;

import org.binroute.model.GeoPosition;
import org.binroute.model.InputException;
import org.binroute.model.Place;
import org.binroute.search.Parameters;

/** Where each visit lies, on a plane whose unit is about the radius of one truck's area. */
public final class AreaMap {
    /** By visit; empty where areas are not asked for. */
    public final double[] xs;

    public final double[] ys;

    AreaMap(Instance instance) {
        xs = new double[instance.rules.keepsAreas ? instance.visits : 0];
        ys = new double[xs.length];
        for (int visit = 0; visit < xs.length; visit++) {
            read(visit, instance.places.place(visit), instance.places.place(0));
        }
        double variance = centre(xs) + centre(ys);
        double radius = variance > 0 ? Math.sqrt(variance / routesADay(instance)) : 1;
        for (int visit = 0; visit < xs.length; visit++) {
            xs[visit] /= radius;
            ys[visit] /= radius;
        }
    }

    private void read(int visit, Place place, Place first) {
        GeoPosition origin = first.geoPosition().orElse(null);
        if (origin != null && place.geoPosition().isPresent()) {
            GeoPosition globe = place.geoPosition().get();
            xs[visit] =
                    Math.IEEEremainder(globe.lon() - origin.lon(), 360) * StrictMath.cos(Math.toRadians(origin.lat()));
            ys[visit] = globe.lat();
        } else if (origin == null && place.position().isPresent()) {
            xs[visit] = place.position().get().x();
            ys[visit] = place.position().get().y();
        } else {
            throw new InputException("areas need the same kind of coordinates for every point, but '" + place.id()
                    + "' has no " + (origin == null ? "x and y" : "lat and lon"));
        }
    }

    /** Moves the mean to 0, and returns the variance. */
    private static double centre(double[] values) {
        double mean = 0;
        for (double value : values) {
            mean += value / values.length;
        }
        double variance = 0;
        for (int i = 0; i < values.length; i++) {
            values[i] -= mean;
            variance += values[i] * values[i] / values.length;
        }
        return variance;
    }

    /** A guess at how many routes a working day has, before there is a plan. */
    private static double routesADay(Instance instance) {
        double fleet = 0;
        double truckDays = 0;
        for (Truck truck : instance.trucks) {
            fleet += truck.count;
            for (int point = 0; point < instance.points; point++) {
                truckDays += shareOfDay(instance, truck, point) * truck.count * instance.calendar.fewest(point);
            }
        }
        double routes = Math.min(fleet, Parameters.Areas.ROUTES_A_DAY_OF_WORK * truckDays / Math.max(1, fleet));
        return Math.max(
                2, routes / Math.max(1, Integer.bitCount(instance.problem.week().workingDays())));
    }

    private static double shareOfDay(Instance instance, Truck truck, int visit) {
        double share = instance.work(truck, visit, true) / truck.longestDay;
        share = Math.max(share, instance.demand.total[visit] / truck.maxDailyLoad);
        // With sites, room costs the time of an unloading; without, it is all that the truck has.
        double shareOfTrip = instance.rules.unloads ? instance.unloadingTime() / truck.longestDay : 1;
        for (int k = 0; k < instance.demand.compartments; k++) {
            share = Math.max(share, shareOfTrip * instance.demand.amount(visit, k) / truck.compartments.ceiling[k]);
        }
        return Math.min(1, share);
    }
}
