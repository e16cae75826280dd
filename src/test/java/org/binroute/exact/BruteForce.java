package org.binroute.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.binroute.model.Matrix;
import org.binroute.model.Place;
import org.binroute.model.Point;
import org.binroute.model.Position;
import org.binroute.model.Problem;
import org.binroute.model.SeparationSite;
import org.binroute.model.VehicleType;
import org.binroute.model.Washing;
import org.binroute.model.WaterStation;

/** Solves {@link TinyProblems} stop by stop, trying every stop, wash and compaction. */
final class BruteForce {
    private record State(
            Place place,
            int visited,
            List<Double> loads,
            int compacted,
            double water,
            int unwashed,
            int trucks,
            double time) {
        State at(double otherTime) {
            return new State(place, visited, loads, compacted, water, unwashed, trucks, otherTime);
        }
    }

    private final Problem problem;
    private final VehicleType truck;
    private final Place depot;
    private final List<Double> empty;
    private final Map<State, Double> earliest = new HashMap<>();
    private final PriorityQueue<Map.Entry<State, Double>> open =
            new PriorityQueue<>(Comparator.comparingDouble(Map.Entry::getValue));

    private BruteForce(Problem problem) {
        this.problem = problem;
        truck = problem.vehicleTypes().get(0);
        depot = problem.depots().get(0);
        empty = Collections.nCopies(problem.wasteTypes().size(), 0.0);
    }

    /** By the number of points served, up to the most that can be; infinite where no plan serves that many. */
    static double[] leastCosts(Problem problem) {
        return new BruteForce(problem).search();
    }

    private double[] search() {
        double[] least = new double[problem.points().size() + 1];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        int most = 0;
        open.add(Map.entry(new State(depot, 0, empty, 0, truck.tank(), 0, 0, 0), 0.0));
        while (!open.isEmpty() && most < problem.points().size()) {
            Map.Entry<State, Double> next = open.remove();
            State state = next.getKey();
            if (isEarliest(state)) {
                earliest.put(state.at(0), state.time);
                if (state.place.equals(depot)) {
                    int served = Integer.bitCount(state.visited);
                    least[served] = Math.min(least[served], next.getValue());
                    most = Math.max(most, served);
                }
                leave(state, next.getValue());
            }
        }
        return Arrays.copyOf(least, most + 1);
    }

    /** States come cheapest first, so one is of use again only if it is reached sooner. */
    private boolean isEarliest(State state) {
        return state.time < earliest.getOrDefault(state.at(0), Double.POSITIVE_INFINITY);
    }

    private void leave(State at, double spent) {
        boolean starts = at.place.equals(depot);
        int trucks = at.trucks + (starts ? 1 : 0);
        double cost = spent + (starts ? truck.fixedCost() : 0);
        if (trucks > Math.min(truck.count(), problem.points().size())) {
            return;
        }
        for (SeparationSite site : problem.separationSites()) {
            drive(at, new State(site, at.visited, empty, 0, at.water, at.unwashed, trucks, 0), cost);
        }
        for (WaterStation station : problem.waterStations()) {
            drive(
                    at,
                    new State(station, at.visited, at.loads, at.compacted, truck.tank(), at.unwashed, trucks, 0),
                    cost + station.refillCost());
        }
        if (problem.separationSites().isEmpty() || at.loads.equals(empty)) {
            drive(at, new State(depot, at.visited, empty, 0, truck.tank(), at.unwashed, trucks, 0), cost);
        }
        for (int point = 0; point < problem.points().size(); point++) {
            for (int compact = 0; compact < 1 << empty.size(); compact++) {
                if ((at.visited >> point & 1) == 0 && (compact & at.compacted) == 0) {
                    collect(at, point, compact, trucks, cost + Integer.bitCount(compact) * truck.compactionCost());
                }
            }
        }
    }

    private void collect(State at, int number, int compact, int trucks, double cost) {
        Point point = problem.points().get(number);
        List<Double> loads = new ArrayList<>();
        for (int type = 0; type < empty.size(); type++) {
            double load = at.loads.get(type) + point.waste(type);
            if (load > truck.capacity(type)) {
                return;
            }
            loads.add((compact >> type & 1) == 0 ? load : load * truck.compactionRatio(type));
        }
        int visited = at.visited | 1 << number;
        int compacted = at.compacted | compact;
        double time = Integer.bitCount(compact) * truck.compactionTime();
        Washing washing = problem.washing().orElse(null);
        if (washing == null || (!point.mustWash() && at.unwashed < washing.maxUnwashed())) {
            drive(at, new State(point, visited, loads, compacted, at.water, at.unwashed + 1, trucks, time), cost);
        }
        if (washing != null && at.water >= washing.waterPerWash()) {
            double water = at.water - washing.waterPerWash();
            drive(
                    at,
                    new State(point, visited, loads, compacted, water, at.unwashed, trucks, time + point.washTime()),
                    cost);
        }
    }

    /** @param to whose time is only that of its washing and compacting */
    private void drive(State from, State to, double cost) {
        double distance = leg(from.place, to.place, false);
        double time = from.time + leg(from.place, to.place, true) + to.place.serviceTime() + to.time;
        if (Double.isFinite(distance) && time <= truck.maxDuration() && !from.place.equals(to.place)) {
            boolean clockMatters = !to.place.equals(depot) && Double.isFinite(truck.maxDuration());
            State reached = to.at(clockMatters ? time : 0);
            if (isEarliest(reached)) {
                open.add(Map.entry(reached, cost + distance * truck.costPerDistance()));
            }
        }
    }

    private double leg(Place from, Place to, boolean time) {
        Matrix matrix = problem.matrix().orElse(null);
        if (matrix == null) {
            Position a = from.position().orElseThrow();
            Position b = to.position().orElseThrow();
            return Math.abs(a.x() - b.x()) + Math.abs(a.y() - b.y());
        }
        int row = matrix.ids().indexOf(from.id());
        int column = matrix.ids().indexOf(to.id());
        return time && matrix.hasDurations() ? matrix.duration(row, column) : matrix.distance(row, column);
    }
}
