package org.binroute.replan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.binroute.model.InputException;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.search.data.Instance;
import org.binroute.search.data.TruckState;

/** Cuts a day's plan at a moment into the past that stays and the rest, and joins the two again. */
public final class DayUnderWay {
    /** No vehicle type has this id. */
    private static final String NO_TRUCK = "";

    private final Problem problem;
    private final double now;
    private final Set<Integer> retired;

    /** By route of the plan. */
    private final List<Past> pasts;

    private final Map<Integer, Runner> runners = new TreeMap<>();
    private double sunkCost;

    /**
     * Takes the numbers, from 1, of the routes whose trucks get no further points.
     *
     * @throws InputException if the past does not fit the problem
     */
    public DayUnderWay(Problem problem, Plan plan, double now, Set<Integer> retired) {
        this.problem = problem;
        this.now = now;
        this.retired = retired;
        if (problem.days().size() > 1) {
            throw new InputException("only one day can be re-planned under way, but the problem has "
                    + problem.days().size() + " days");
        }
        int routes = plan.routes().size();
        for (int number : retired) {
            if (number < 1 || number > routes) {
                throw new InputException("cannot retire route " + number + ": the start plan has "
                        + (routes == 0 ? "no routes" : "routes 1 to " + routes));
            }
        }
        pasts = PastReader.read(problem, plan, now);
        for (int r = 0; r < routes; r++) {
            Past past = pasts.get(r);
            sunkCost += past.sunkCost();
            if (past.isUnderWay()) {
                runners.put(r, new Runner(past, unusedId("route " + (r + 1)), retired.contains(r + 1)));
            }
        }
    }

    /** What a plan for the whole day costs more than one for the rest, if its longest route is not over yet. */
    public double sunkCost() {
        return sunkCost;
    }

    /** Takes the whole problem's tables. */
    public Problem rest(Instance whole) {
        return new RemainingProblem(whole, pasts, List.copyOf(runners.values())).build(now, retired);
    }

    /** By vehicle type of the rest. */
    public Map<String, TruckState> states() {
        Map<String, TruckState> states = new HashMap<>();
        for (Runner runner : runners.values()) {
            states.put(runner.id, runner.past.state());
        }
        return states;
    }

    /**
     * What the plan had in mind for the rest of the day, route for route. What the retired trucks will not do follows,
     * as routes without a truck.
     */
    public Plan remainder() {
        List<Route> routes = new ArrayList<>();
        List<Route> abandoned = new ArrayList<>();
        for (int r = 0; r < pasts.size(); r++) {
            Past past = pasts.get(r);
            Runner runner = runners.get(r);
            boolean isRetired = retired.contains(r + 1);
            if (runner != null) {
                routes.add(runner.remainder());
            } else {
                routes.add(past.isOver || isRetired ? withoutTruck(past, List.of()) : past.route);
            }
            if (isRetired) {
                abandoned.add(withoutTruck(past, past.future()));
            }
        }
        routes.addAll(abandoned);
        return Plan.builder(problem.name()).routes(routes).build();
    }

    /**
     * Joins the past to the routes that follow from the {@link #remainder()}.
     *
     * @throws InputException if they hold no way home for a truck under way
     */
    public Lineup whole(Lineup rest) {
        Lineup whole = new Lineup(pasts.size());
        for (int r = 0; r < pasts.size(); r++) {
            Runner runner = runners.get(r);
            Route found = rest.successors[r];
            if (runner == null) {
                whole.successors[r] = pasts.get(r).isOver ? pasts.get(r).route : found;
            } else if (found != null) {
                whole.successors[r] = runner.continuedBy(found);
            } else {
                throw new InputException("route " + (r + 1) + " of the start plan is under way, and no way was found"
                        + " for its truck to unload and come home within its limits");
            }
        }
        whole.added.addAll(rest.added);
        return whole;
    }

    private static Route withoutTruck(Past past, List<Stop> stops) {
        return new Route(NO_TRUCK, past.route.departure(), stops, past.route.day());
    }

    private String unusedId(String wanted) {
        boolean isUsed = problem.place(wanted).isPresent()
                || problem.place(wanted + " depot").isPresent()
                || problem.vehicleType(wanted).isPresent()
                || (problem.matrix().isPresent() && problem.matrix().get().indexOf(wanted) >= 0);
        return isUsed ? unusedId(wanted + "'") : wanted;
    }
}
