package org.binroute;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.binroute.check.Checker;
import org.binroute.check.Step;
import org.binroute.check.Verdict;
import org.binroute.model.Place;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.SeparationSite;
import org.binroute.model.VehicleType;

/** Which rules a plan meets on its routes, so that a random test can show that its cases are not trivial. */
final class RulesInUse {
    private RulesInUse() {}

    static Map<String, Boolean> of(Problem problem, Plan plan) {
        Verdict verdict = Checker.check(problem, plan);
        List<Step> steps = verdict.routes().stream()
                .flatMap(route -> route.steps().stream())
                .toList();
        List<Place> places =
                steps.stream().flatMap(step -> step.place().stream()).toList();
        List<VehicleType> trucks = plan.routes().stream()
                .map(route -> problem.vehicleType(route.vehicleType()).orElseThrow())
                .toList();
        Map<String, Boolean> used = new LinkedHashMap<>();
        used.put("break", any(steps, step -> step.place().isEmpty()));
        used.put("waiting", any(steps, step -> step.start() > step.arrival()));
        used.put("wash", any(steps, Step::washed));
        used.put("skipped wash", verdict.totals().unwashed() > 0);
        used.put("refill", verdict.totals().refills() > 0);
        used.put("compaction", verdict.totals().compactions() > 0);
        used.put("several trips", verdict.totals().unloadings() > trucks.size());
        used.put(
                "point window",
                any(places, at -> at instanceof Point && at.timeWindows().size() == 1));
        used.put("two windows", any(places, at -> at.timeWindows().size() > 1));
        used.put(
                "opening hours",
                any(places, at -> !(at instanceof Point) && !at.timeWindows().isEmpty()));
        used.put(
                "selective site",
                any(
                        places,
                        at -> at instanceof SeparationSite site
                                && site.accepts().isPresent()));
        used.put(
                "access",
                any(
                        places,
                        at -> at instanceof Point point
                                && point.allowedVehicleTypes().isPresent()));
        used.put(
                "two depots", trucks.stream().map(VehicleType::depot).distinct().count() > 1);
        used.put("wages", any(trucks, truck -> truck.costPerTime() > 0));
        used.put("fixed cost", any(trucks, truck -> truck.fixedCost() > 0));
        used.put("maxDuration", any(trucks, truck -> Double.isFinite(truck.maxDuration())));
        used.put("payload", any(trucks, truck -> Double.isFinite(truck.payload())));
        used.put(
                "maxPoints",
                any(trucks, truck -> truck.maxPoints() < problem.points().size()));
        used.put("maxDailyLoad", any(trucks, truck -> Double.isFinite(truck.maxDailyLoad())));
        used.put("all served", plan.unserved().isEmpty());
        used.put("some left out", !plan.routes().isEmpty() && !plan.unserved().isEmpty());
        return used;
    }

    private static <T> boolean any(List<T> items, Predicate<T> test) {
        return items.stream().anyMatch(test);
    }
}
