package org.binroute.replan;

import java.util.ArrayList;
import java.util.List;
import org.binroute.model.Break;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.model.TimeWindow;
import org.binroute.model.VehicleType;
import org.binroute.search.data.Truck;
import org.binroute.search.data.TruckState;

/**
 * A truck that is under way, as a vehicle type of its own. It leaves a depot at its present stop, and first calls at a
 * point there that stands for its past: that point opens only at the truck's departure, takes all the time since, and
 * has the waste that is aboard. So durations, overtime, loads and weights need no correction.
 */
final class Runner implements Crew {
    final Past past;

    /** Its index in the plan. */
    final int route;

    private final String id;
    private final int number;
    private final boolean isExcused;
    private final double[] density;

    /** By waste type. More than fits counts as a full compartment, which must be emptied before it takes more. */
    private final double[] aboard;

    private final double[] freed;
    private final boolean[] compacted;
    private final boolean[] overfull;
    private final boolean isOverweight;

    /** An excused truck only unloads and drives home, so that no limit on its day holds. */
    Runner(Problem problem, Past past, String id, int route, int number, boolean isExcused) {
        this.route = route;
        this.past = past;
        this.id = id;
        this.number = number;
        this.isExcused = isExcused;
        density = problem.wasteDensity();
        aboard = past.aboard();
        freed = new double[aboard.length];
        compacted = new boolean[aboard.length];
        overfull = new boolean[aboard.length];
        isOverweight = past.last().weight() > past.type.payload() + Truck.SLACK;
        for (int k = 0; k < aboard.length; k++) {
            double load = past.last().load(k);
            overfull[k] = load > past.type.capacity(k) + Truck.SLACK;
            compacted[k] = past.isCompacted(k);
            freed[k] = compacted[k] ? aboard[k] - load : 0;
            double fitting = aboard[k]
                    * (isOverweight ? past.type.payload() / past.last().weight() : 1);
            aboard[k] = overfull[k] ? Math.min(fitting, past.type.capacity(k) + freed[k]) : fitting;
            compacted[k] |= overfull[k];
        }
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public VehicleType type() {
        return past.type;
    }

    @Override
    public List<Integer> numbers() {
        return List.of(number);
    }

    String depot() {
        return id + " depot";
    }

    @Override
    public VehicleType.Builder remaining() {
        VehicleType type = past.type;
        double departure = past.route.departure();
        double never = Double.POSITIVE_INFINITY;
        VehicleType.Builder truck = type.toBuilder()
                .depot(depot())
                .endDepot(type.openEnd() ? null : type.endDepot().orElse(type.depot()));
        if (isExcused) {
            return truck.shift(new TimeWindow(departure, never))
                    .breaks(List.of())
                    .maxDuration(never)
                    .maxDistance(never)
                    .maxDailyLoad(never)
                    .maxPoints(1);
        }
        double unloaded = past.collected();
        for (double amount : aboard) {
            unloaded -= amount;
        }
        return truck.shift(new TimeWindow(
                        departure, Math.max(departure, type.shift().close())))
                .breaks(breaks())
                .maxPoints(
                        Math.max(0, type.maxPoints() - Math.max(0, past.points().size() - 1)))
                .maxDailyLoad(Math.max(Double.MIN_NORMAL, type.maxDailyLoad() - unloaded))
                .maxDistance(Math.max(
                        Double.MIN_NORMAL, type.maxDistance() - past.last().distance()));
    }

    /** The point for its past, still without a position. */
    Point.Builder point() {
        double departure = past.route.departure();
        return Point.builder(id)
                .waste(aboard)
                .serviceTime(Math.max(0, past.ready() - departure))
                .addTimeWindow(new TimeWindow(departure, departure))
                .allowedVehicleTypes(List.of(id));
    }

    TruckState state() {
        return new TruckState(past.washesLeft(), compacted, freed);
    }

    /** A point that adds nothing to what is over its limit would not make the search unload first. */
    boolean canTake(double[] waste) {
        double weight = 0;
        for (int k = 0; k < waste.length; k++) {
            weight += isOverweight ? waste[k] * density[k] : 1;
            if (overfull[k] && waste[k] <= 0) {
                return false;
            }
        }
        return weight > 0;
    }

    /** Its route in what is left, with these stops ahead. */
    Route remainder(List<Stop> ahead) {
        List<Stop> stops = new ArrayList<>(List.of(new Stop.Visit(id, true, List.of())));
        stops.addAll(ahead);
        return new Route(id, past.route.departure(), stops);
    }

    @Override
    public Route whole(Route found, int truck) {
        List<Stop> stops = new ArrayList<>(past.stops);
        List<Integer> breaks = past.breaksLeft();
        for (Stop stop : found.stops()) {
            if (stop instanceof Stop.Rest rest) {
                stops.add(new Stop.Rest(breaks.get(rest.index())));
            } else if (stop instanceof Stop.Visit visit && !visit.id().equals(id)) {
                stops.add(stop);
            }
        }
        return past.route.withStops(stops).withTruck(number);
    }

    /** Those whose latest start has passed are taken at once. */
    private List<Break> breaks() {
        List<Break> breaks = new ArrayList<>();
        double free = past.ready();
        for (int left : past.breaksLeft()) {
            Break rest = past.type.breaks().get(left);
            if (rest.start().close() < past.now) {
                breaks.add(new Break(new TimeWindow(free, free), rest.duration()));
                free += rest.duration();
            } else {
                breaks.add(rest);
            }
        }
        return breaks;
    }
}
