package org.binroute.report.measure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.binroute.check.RouteTrace;
import org.binroute.check.Step;
import org.binroute.check.Verdict;
import org.binroute.model.Place;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.roads.Ground;

/**
 * A leg that is out of all proportion to the gap between its ends, as when a truck must look for a place to turn.
 *
 * @param driving in the problem's unit of time
 */
public record Detour(Place from, Place to, double metres, double crowMetres, double driving) {
    /** Most hairpins and one-way systems stay below one of these two. */
    private static final double LEAST_RATIO = 6;

    private static final double LEAST_EXCESS_METRES = 2000;

    /** Those of a plan, route by route. */
    public static List<Detour> of(Problem problem, Verdict verdict) {
        List<Detour> detours = new ArrayList<>();
        for (RouteTrace route : verdict.routes()) {
            detours.addAll(along(problem, route).values());
        }
        return detours;
    }

    /** Those of a route, by the step that each leads to. It takes positions on the globe and a known unit. */
    public static Map<Step, Detour> along(Problem problem, RouteTrace route) {
        Map<Step, Detour> detours = new LinkedHashMap<>();
        double metresPerUnit = Units.of(problem).metresPerUnit();
        Place from = problem.vehicleType(route.route().vehicleType())
                .flatMap(type -> problem.place(type.depot()))
                .orElse(null);
        double driven = 0;
        for (Step step : route.steps()) {
            Place to = step.place().orElse(null);
            if (from != null && to != null) {
                double metres = (step.distance() - driven) * metresPerUnit;
                Detour leg = new Detour(from, to, metres, crowMetres(from, to), step.driving());
                if (leg.isAbsurd()) {
                    detours.put(step, leg);
                }
                from = to;
                driven = step.distance();
            }
        }
        return detours;
    }

    /** Driving a street that is collected is work. */
    private boolean isAbsurd() {
        double idle = metres - streetMetres(to);
        return idle > LEAST_RATIO * crowMetres && idle > crowMetres + LEAST_EXCESS_METRES;
    }

    private static double streetMetres(Place place) {
        return place instanceof Point point && point.stretch().isPresent()
                ? point.stretch().get().metres()
                : 0;
    }

    private static double crowMetres(Place from, Place to) {
        return from.geoPosition().isPresent() && to.geoPosition().isPresent()
                ? Ground.metres(from.geoPosition().get(), to.geoPosition().get())
                : Double.POSITIVE_INFINITY;
    }
}
