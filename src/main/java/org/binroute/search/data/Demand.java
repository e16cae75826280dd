package org.binroute.search.data;

import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;
import org.binroute.network.Places;

/** The waste of each visit. Where weight counts, it is one more compartment after the waste types. */
public final class Demand {
    public final int points;
    public final int visits;
    public final int wasteTypes;
    public final int compartments;

    /** By visit times compartments plus compartment. */
    public final double[] amounts;

    /** The inverse of a compartment's mean amount. Overload is measured in such mean points. */
    public final double[] pointsPerAmount;

    public final double[] density;

    /** By visit: its waste of all types, and the set of those types as bits. */
    public final double[] total;

    public final long[] types;
    public final double pointsPerTotal;

    /** Zero in each compartment. */
    public final double[] nothing;

    Demand(Problem problem, Places places, Visits calendar) {
        points = places.points;
        visits = places.visits;
        wasteTypes = problem.wasteTypes().size();
        compartments = wasteTypes + (weighs(problem) ? 1 : 0);
        density = problem.wasteDensity();
        amounts = new double[visits * compartments];
        nothing = new double[compartments];
        total = new double[visits];
        types = new long[visits];
        for (int visit = 0; visit < visits; visit++) {
            read(visit, (Point) places.place(visit), calendar.gap[visit]);
        }
        pointsPerAmount = new double[compartments];
        for (int k = 0; k < compartments; k++) {
            pointsPerAmount[k] = inverseMean(amounts, k, compartments);
        }
        pointsPerTotal = inverseMean(total, 0, 1);
    }

    public double amount(int visit, int compartment) {
        return amounts[visit * compartments + compartment];
    }

    private void read(int visit, Point point, int days) {
        for (int k = 0; k < wasteTypes; k++) {
            double amount = point.waste(k) * days;
            amounts[visit * compartments + k] = amount;
            total[visit] += amount;
            types[visit] |= amount > 0 ? 1L << k : 0;
            if (compartments > wasteTypes) {
                amounts[visit * compartments + wasteTypes] += amount * density[k];
            }
        }
    }

    private static boolean weighs(Problem problem) {
        boolean limited = false;
        for (VehicleType type : problem.vehicleTypes()) {
            limited |= Double.isFinite(type.payload());
        }
        return limited && problem.wasteDensity().length > 0;
    }

    private static double inverseMean(double[] values, int first, int stride) {
        double sum = 0;
        int count = 0;
        for (int i = first; i < values.length; i += stride) {
            sum += values[i];
            count += values[i] > 0 ? 1 : 0;
        }
        return count == 0 ? 1 : count / sum;
    }
}
