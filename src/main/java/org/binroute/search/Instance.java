package org.binroute.search;

import java.util.List;
import org.binroute.model.Place;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.SeparationSite;
import org.binroute.model.TimeWindow;
import org.binroute.model.VehicleType;
import org.binroute.model.WaterStation;
import org.binroute.network.Detours;
import org.binroute.network.Kernel;
import org.binroute.network.Neighbours;
import org.binroute.network.Network;

/** A problem in flat arrays, indexed by place. Built once, then only read, by all islands. */
public final class Instance {
    final Problem problem;
    final Network network;
    final Neighbours neighbours;
    final Detours detours;
    final Truck[] trucks;
    final Rules rules;
    final Scale scale;
    final Eligibility eligibility;
    final PackedLoads packed;

    final int points;
    final int wasteTypes;
    final int compartments;

    /** By point times compartments plus compartment. */
    final double[] amounts;

    /** The inverse of a compartment's mean amount. Overload is measured in such mean points. */
    final double[] pointsPerAmount;

    final double[] density;
    final double[] totalWaste;
    private final double pointsPerWaste;
    final double[] washTime;
    final boolean[] mustWash;
    final int maxSkips;

    final double[] serviceTime;
    final double[] fee;
    final double cheapestRefill;

    /** The hull of each place's time windows. */
    final double[] opens;

    final double[] closes;

    /** By place times waste types plus waste type, from the first site on. */
    private final boolean[] accepted;

    private final boolean[] forbidden;

    public Instance(Problem problem, Kernel kernel) {
        this.problem = problem;
        network = new Network(problem, kernel);
        neighbours = Neighbours.of(network, kernel);
        points = network.points;
        wasteTypes = problem.wasteTypes().size();
        compartments = wasteTypes + (weighs(problem) ? 1 : 0);
        trucks = new Truck[problem.vehicleTypes().size()];
        for (int i = 0; i < trucks.length; i++) {
            trucks[i] = new Truck(
                    problem, i, network.indexOf(problem.vehicleTypes().get(i).depot()), compartments);
        }
        maxSkips = problem.washing().isPresent()
                ? Math.min(points, problem.washing().get().maxUnwashed())
                : 0;

        density = problem.wasteDensity();
        amounts = new double[points * compartments];
        totalWaste = new double[points];
        washTime = new double[points];
        mustWash = new boolean[points];
        forbidden = new boolean[trucks.length * points];
        readPoints();
        pointsPerAmount = new double[compartments];
        for (int k = 0; k < compartments; k++) {
            pointsPerAmount[k] = inverseMean(amounts, k, compartments);
        }
        pointsPerWaste = inverseMean(totalWaste, 0, 1);

        serviceTime = new double[network.size];
        fee = new double[network.size];
        opens = new double[network.size];
        closes = new double[network.size];
        accepted = new boolean[(network.firstStation - network.firstSite) * wasteTypes];
        for (int place = 0; place < network.size; place++) {
            readPlace(place);
        }
        cheapestRefill = least(fee, network.firstStation, network.size);
        detours = new Detours(network, tolls(), kernel);
        rules = new Rules(problem, network, trucks);
        packed = new PackedLoads(this);
        scale = Scale.of(this);
        eligibility = new Eligibility(this);
    }

    public int points() {
        return points;
    }

    /** Whether any truck might serve any point. */
    public boolean hasWork() {
        return eligibility.wantedCount() > 0;
    }

    boolean accepts(int site, int wasteType) {
        return accepted[(site - network.firstSite) * wasteTypes + wasteType];
    }

    boolean permits(Truck truck, int point) {
        return !forbidden[truck.index * points + point];
    }

    /** How far a route passes its limits for the day, in points. */
    double dailyOverload(Truck truck, int served, double waste) {
        return truck.hasDailyLimits
                ? Math.max(0, served - truck.maxPoints) + Math.max(0, waste - truck.maxDailyLoad) * pointsPerWaste
                : 0;
    }

    private static boolean weighs(Problem problem) {
        boolean limited = false;
        for (VehicleType type : problem.vehicleTypes()) {
            limited |= Double.isFinite(type.payload());
        }
        return limited && problem.wasteDensity().length > 0;
    }

    private void readPoints() {
        boolean washing = problem.washing().isPresent();
        for (int p = 0; p < points; p++) {
            Point point = (Point) network.place(p);
            for (int k = 0; k < wasteTypes; k++) {
                amounts[p * compartments + k] = point.waste(k);
                totalWaste[p] += point.waste(k);
                if (compartments > wasteTypes) {
                    amounts[p * compartments + wasteTypes] += point.waste(k) * density[k];
                }
            }
            washTime[p] = washing ? point.washTime() : 0;
            mustWash[p] = washing && (point.mustWash() || maxSkips == 0);
            List<String> allowed = point.allowedVehicleTypes().orElse(null);
            for (int t = 0; allowed != null && t < trucks.length; t++) {
                forbidden[t * points + p] = !allowed.contains(trucks[t].type.id());
            }
        }
    }

    private void readPlace(int index) {
        closes[index] = Double.POSITIVE_INFINITY;
        if (index >= points && index < network.firstSite) {
            return;
        }
        Place place = network.place(index);
        serviceTime[index] = place.serviceTime();
        List<TimeWindow> windows = place.timeWindows();
        for (int w = 0; w < windows.size(); w++) {
            double close = windows.get(w).close() + Truck.SLACK;
            opens[index] = w == 0
                    ? windows.get(w).open()
                    : Math.min(opens[index], windows.get(w).open());
            closes[index] = w == 0 ? close : Math.max(closes[index], close);
        }
        if (place instanceof WaterStation station) {
            fee[index] = station.refillCost();
        } else if (place instanceof SeparationSite site) {
            List<String> taken = site.accepts().orElse(problem.wasteTypes());
            for (int k = 0; k < wasteTypes; k++) {
                accepted[(index - network.firstSite) * wasteTypes + k] =
                        taken.contains(problem.wasteTypes().get(k));
            }
        }
    }

    /** The least of the values in a range of places, or 0 if it is empty. */
    static double least(double[] values, int first, int end) {
        double least = 0;
        for (int place = first; place < end; place++) {
            least = place == first ? values[place] : Math.min(least, values[place]);
        }
        return least;
    }

    /** What each station costs above the cheapest, as distance. */
    private double[] tolls() {
        double perDistance = trucks.length > 0 && trucks[0].perDistance > 0 ? trucks[0].perDistance : 1;
        double[] tolls = new double[network.size];
        for (int station = network.firstStation; station < network.size; station++) {
            tolls[station] = (fee[station] - cheapestRefill) / perDistance;
        }
        return tolls;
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
