package org.binroute.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.model.VehicleType;
import org.jspecify.annotations.Nullable;

/** Which truck drives each route and serves each point, and what that costs. */
final class Crews {
    private final Problem problem;
    private final List<Round> rounds = new ArrayList<>();
    private final Map<String, List<Call>> calls = new HashMap<>();

    /** A route with its number in the plan, its truck, how many of its stops are past and its points in order. */
    record Round(int number, Route route, VehicleType type, int truck, int pastStops, List<Call> calls) {
        @Nullable
        String day() {
            return route.day();
        }

        /** Tells trucks apart even where two types give theirs the same name. */
        String crew() {
            return type.id() + " " + truck;
        }
    }

    /** A visit to a point: the round's number among the {@link #round rounds}, and its own among stops and points. */
    record Call(String point, int round, int stop, int position) {}

    Crews(Problem problem, Plan plan, List<RouteTrace> traces) {
        this.problem = problem;
        int[] trucks = plan.truckNumbers();
        for (int r = 0; r < trucks.length; r++) {
            Route route = plan.routes().get(r);
            VehicleType type = problem.vehicleType(route.vehicleType()).orElse(null);
            if (type != null) {
                int truck = route.truck() < 0 ? route.truck() : trucks[r];
                rounds.add(new Round(r + 1, route, type, truck, traces.get(r).pastStops(), callsOf(route)));
            }
        }
    }

    private List<Call> callsOf(Route route) {
        List<Call> own = new ArrayList<>();
        int number = 0;
        for (Stop stop : route.stops()) {
            number++;
            if (stop instanceof Stop.Visit visit && problem.place(visit.id()).orElse(null) instanceof Point) {
                Call call = new Call(visit.id(), rounds.size(), number, own.size());
                own.add(call);
                calls.computeIfAbsent(visit.id(), id -> new ArrayList<>(1)).add(call);
            }
        }
        return own;
    }

    List<Round> rounds() {
        return rounds;
    }

    Round round(Call call) {
        return rounds.get(call.round());
    }

    List<Call> calls(String point) {
        return calls.getOrDefault(point, List.of());
    }

    void checkNumbers(FaultLog log) {
        Map<String, Integer> busy = new HashMap<>();
        for (Round round : rounds) {
            log.atRoute(round.number());
            Integer other = busy.putIfAbsent(round.crew() + " " + problem.week().day(round.day()), round.number());
            if (round.truck() < 1 || round.truck() > round.type().count()) {
                log.add(Rule.TRUCK, round.type().id() + " has no truck " + round.truck());
            } else if (other != null) {
                log.add(Rule.TRUCK, round.type().truckName(round.truck()) + " already drives route " + other);
            }
        }
    }

    double changeCost() {
        int changes = 0;
        for (List<Call> visits : calls.values()) {
            changes += changes(visits);
        }
        return changes * problem.crewChangeCost();
    }

    double ownershipCost() {
        Set<String> owned = new HashSet<>();
        double cost = 0;
        for (Round round : rounds) {
            cost += owned.add(round.crew()) ? round.type().ownershipCost() : 0;
        }
        return cost;
    }

    OptionalDouble keptShare() {
        int repeated = 0;
        int kept = 0;
        for (List<Call> visits : calls.values()) {
            if (visits.size() > 1) {
                repeated++;
                kept += changes(visits) == 0 ? 1 : 0;
            }
        }
        return repeated == 0 ? OptionalDouble.empty() : OptionalDouble.of((double) kept / repeated);
    }

    private int changes(List<Call> visits) {
        Set<String> crews = new HashSet<>();
        for (Call call : visits) {
            crews.add(round(call).crew());
        }
        return crews.size() - 1;
    }
}
