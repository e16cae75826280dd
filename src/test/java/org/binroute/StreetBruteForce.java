package org.binroute;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.binroute.check.Checker;
import org.binroute.check.Rule;
import org.binroute.check.Verdict;
import org.binroute.model.Place;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.model.Unserved;
import org.binroute.model.VehicleType;
import org.binroute.model.Washing;

/**
 * The optimum of a three-point {@link RandomProblems} grid, with only the checker for a judge. It tries every order,
 * up to two facilities on each link, every wash, compaction and leg for the break, and every whole departure time.
 */
final class StreetBruteForce {
    record Optimum(int served, double cost) {}

    private static final double NONE = Double.POSITIVE_INFINITY;

    private final Problem problem;
    private final int size;
    private final List<List<Place>> links = new ArrayList<>(List.of(List.of()));

    /** The cheapest route, by truck type, set of points and number of skipped washes. */
    private final double[][][] cheapest;

    private VehicleType truck;
    private double[][] table;
    private Problem withoutDayLimits;

    StreetBruteForce(Problem problem) {
        this.problem = problem;
        size = problem.points().size();
        List<Place> facilities = Stream.<Place>concat(
                        problem.separationSites().stream(), problem.waterStations().stream())
                .toList();
        for (Place first : facilities) {
            links.add(List.of(first));
            facilities.stream().filter(second -> second != first).forEach(second -> links.add(List.of(first, second)));
        }
        cheapest = new double[2][1 << size][size + 1];
        for (int type = 0; type < 2; type++) {
            table = cheapest[type];
            Arrays.stream(table).forEach(row -> Arrays.fill(row, NONE));
            table[0][0] = 0;
            if (type < problem.vehicleTypes().size()) {
                enumerate(problem.vehicleTypes().get(type));
            }
        }
    }

    boolean canServeAlone(int point) {
        return Stream.of(cheapest)
                .anyMatch(type -> Arrays.stream(type[1 << point]).anyMatch(cost -> cost < NONE));
    }

    Optimum optimum() {
        int maxSkips = problem.washing().map(Washing::maxUnwashed).orElse(0);
        Optimum best = new Optimum(0, 0);
        for (int one = 0; one < 1 << size; one++) {
            for (int other = 0; other < 1 << size; other++) {
                double cost = (one & other) == 0 ? cheapestPair(one, other, maxSkips) : NONE;
                int served = Integer.bitCount(one | other);
                if (cost < NONE && (served > best.served || (served == best.served && cost < best.cost))) {
                    best = new Optimum(served, cost);
                }
            }
        }
        return best;
    }

    private double cheapestPair(int one, int other, int maxSkips) {
        double cost = NONE;
        for (int skips = 0; skips <= maxSkips; skips++) {
            for (int more = 0; skips + more <= maxSkips; more++) {
                cost = Math.min(cost, cheapest[0][one][skips] + cheapest[1][other][more]);
            }
        }
        return cost;
    }

    private void enumerate(VehicleType type) {
        truck = type;
        VehicleType tireless = type.toBuilder()
                .breaks(List.of())
                .maxDuration(NONE)
                .costPerTime(0)
                .build();
        List<VehicleType> fleet = problem.vehicleTypes().stream()
                .map(other -> other == type ? tireless : other)
                .toList();
        withoutDayLimits = problem.toBuilder().vehicleTypes(fleet).build();
        extend(List.of(), 0, 0, false);
    }

    private void extend(List<Stop> stops, int served, int skips, boolean compacted) {
        for (int p = 0; p < size; p++) {
            Point point = problem.points().get(p);
            for (int choice = 0; (served >> p & 1) == 0 && choice < 4; choice++) {
                boolean skip = (choice & 1) != 0;
                boolean compact = (choice & 2) != 0;
                if ((skip && (problem.washing().isEmpty() || point.mustWash()))
                        || (compact && (truck.compactionRatio(0) == 1 || compacted || stops.size() > 3))) {
                    continue;
                }
                Stop visit = new Stop.Visit(
                        point.id(), problem.washing().isPresent() && !skip, compact ? List.of("paper") : List.of());
                for (List<Place> link : links) {
                    List<Stop> longer = new ArrayList<>(stops);
                    longer.add(visit);
                    link.forEach(facility -> longer.add(new Stop.Visit(facility.id())));
                    consider(longer, served | 1 << p, skips + (skip ? 1 : 0), compacted || compact);
                }
            }
        }
    }

    private void consider(List<Stop> stops, int served, int skips, boolean compacted) {
        // What fails when leaving first thing, with no break to take, fails in any timetable.
        Verdict eager = judge(withoutDayLimits, stops, truck.shift().open(), served);
        if (eager.isValid() && eager.cost() < table[served][skips]) {
            table[served][skips] = Math.min(table[served][skips], cheapestTimetable(stops, served, eager.cost()));
        }
        if (eager.faults().stream().allMatch(fault -> fault.rule() == Rule.RETURN_EMPTY)) {
            extend(stops, served, skips, compacted);
        }
    }

    private double cheapestTimetable(List<Stop> stops, int served, double bound) {
        List<Double> departures = new ArrayList<>();
        IntStream.rangeClosed((int) truck.shift().open(), (int) truck.shift().close())
                .forEach(time -> departures.add((double) time));
        truck.breaks().forEach(rest -> departures.add(rest.start().close() + 1e-3));
        double best = NONE;
        for (int leg = truck.breaks().isEmpty() ? -1 : stops.size(); leg >= -1; leg--) {
            List<Stop> rested = new ArrayList<>(stops);
            if (leg >= 0) {
                rested.add(leg, new Stop.Rest(0));
            }
            for (int i = 0; i < departures.size() && best > bound; i++) {
                Verdict verdict = judge(problem, rested, departures.get(i), served);
                best = verdict.isValid() ? Math.min(best, verdict.cost()) : best;
            }
        }
        return best;
    }

    private Verdict judge(Problem rules, List<Stop> stops, double departure, int served) {
        Plan.Builder plan = Plan.builder(rules.name()).addRoute(new Route(truck.id(), departure, stops));
        for (int p = 0; p < size; p++) {
            if ((served >> p & 1) == 0) {
                plan.addUnserved(new Unserved(problem.points().get(p).id(), Unserved.Reason.FLEET));
            }
        }
        return Checker.check(
                rules, plan.cost(Checker.check(rules, plan.build()).cost()).build());
    }
}
