package org.binroute.replan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.binroute.model.Plan;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.search.Hvns;
import org.binroute.search.Plans;
import org.binroute.search.SearchProblem;
import org.binroute.search.Settings;
import org.binroute.search.StartPlan;
import org.binroute.search.edit.Workbench;
import org.binroute.search.util.StopFlag;

/**
 * How each truck that has left ends its day if it serves no further point: within its limits and with its breaks if it
 * can, else beyond them, and else stranded, since no site is left that could take its load.
 */
final class Homeward {
    /** By route. */
    final Map<Integer, Route> routes = new HashMap<>();

    /** The routes that keep their limits. */
    final Set<Integer> withinLimits = new HashSet<>();

    private final Day day;
    private final Whereabouts whereabouts;

    /** Takes by route the trucks that are under way, or ready to leave the depot again. */
    Homeward(Day day, Whereabouts whereabouts, SortedMap<Integer, Runner> runners) {
        this.day = day;
        this.whereabouts = whereabouts;
        find(runners);
        withinLimits.addAll(routes.keySet());
        SortedMap<Integer, Runner> excused = new TreeMap<>();
        runners.forEach((r, runner) -> {
            if (!routes.containsKey(r)) {
                excused.put(r, day.runner(r, day.past(r).isOver() ? runner.past : day.past(r), true));
            }
        });
        find(excused);
        for (int r : runners.keySet()) {
            Past past = day.past(r);
            if (past.isOver() && !past.mustUnload()) {
                routes.put(r, past.route);
            }
            routes.putIfAbsent(r, past.stranded());
        }
    }

    private void find(SortedMap<Integer, Runner> runners) {
        if (runners.isEmpty()) {
            return;
        }
        RemainingProblem rest =
                new RemainingProblem(day, whereabouts, List.copyOf(runners.values()), List.of(), List.of(), 0);
        SearchProblem searched = new SearchProblem(rest.problem, rest.side());
        Plan.Builder asPlanned = Plan.builder(rest.problem.name());
        runners.values().forEach(runner -> asPlanned.addRoute(runner.remainder(lastCalls(runner.past))));
        Hvns search = Hvns.of(searched, new Settings(false, Map.of()), 1, new StopFlag());
        search.construct(StartPlan.toSnapshot(searched, asPlanned.build()));
        Plan valid = Plans.toPlan(searched, search.best());
        for (Route found : new Workbench(searched.instance, searched.eligibility).complete(valid)) {
            runners.forEach((r, runner) -> {
                if (runner.id().equals(found.vehicleType())) {
                    routes.put(r, runner.whole(found, day.numbers[r]));
                }
            });
        }
    }

    /** What the plan has ahead after its last point. */
    private List<Stop> lastCalls(Past past) {
        List<Stop> calls = new ArrayList<>();
        for (Stop stop : past.future()) {
            calls.add(stop);
            if (Routes.isPoint(day.problem, stop)) {
                calls.clear();
            }
        }
        return calls;
    }
}
