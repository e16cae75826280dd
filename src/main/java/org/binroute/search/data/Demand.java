package org.binroute.search.data;

import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;
import org.binroute.network.Network;

/** The waste at each point. Where weight counts, it is one more compartment after the waste types. */
public final class Demand {
    public final int points;
    public final int wasteTypes;
    public final int compartments;

    /** By point times compartments plus compartment. */
    public final double[] amounts;

    /** The inverse of a compartment's mean amount. Overload is measured in such mean points. */
    public final double[] pointsPerAmount;

    public final double[] density;

    /** By point: its waste of all types, and the set of those types as bits. */
    public final double[] total;

    public final long[] types;
    public final double pointsPerTotal;

    /** Zero in each compartment. */
    public final double[] nothing;

    public Demand(Problem problem, Network network) {
        points = network.points;
        wasteTypes = problem.wasteTypes().size();
        compartments = wasteTypes + (weighs(problem) ? 1 : 0);
        density = problem.wasteDensity();
        amounts = new double[points * compartments];
        nothing = new double[compartments];
        total = new double[points];
        types = new long[points];
        for (int point = 0; point < points; point++) {
            read(point, (Point) network.place(point));
        }
        pointsPerAmount = new double[compartments];
        for (int k = 0; k < compartments; k++) {
            pointsPerAmount[k] = inverseMean(amounts, k, compartments);
        }
        pointsPerTotal = inverseMean(total, 0, 1);
    }

    public double amount(int point, int compartment) {
        return amounts[point * compartments + compartment];
    }

    private void read(int index, Point point) {
        for (int k = 0; k < wasteTypes; k++) {
            amounts[index * compartments + k] = point.waste(k);
            total[index] += point.waste(k);
            types[index] |= point.waste(k) > 0 ? 1L << k : 0;
            if (compartments > wasteTypes) {
                amounts[index * compartments + wasteTypes] += point.waste(k) * density[k];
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
