package org.binroute.replan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.binroute.model.AsOf;
import org.binroute.model.InputException;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Progress;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.model.TimeWindow;

/** Writes what has happened by some moment into the routes of that day, whatever rules it breaks. */
final class Facts {
    /** With the facts. What lies ahead on its routes is only a start for the search. */
    final Day day;

    /** The points that the start plan has on that day, missed ones included. */
    final Set<String> planned = new HashSet<>();

    /** By route that is late to leave: when it can. */
    final Map<Integer, Double> leavesAt = new HashMap<>();

    /** @throws InputException if the problem lacks something that is past, or the progress does not fit the plan */
    Facts(Problem problem, Plan start, AsOf asOf, Collection<Progress> progress) {
        List<Route> known = new ArrayList<>();
        for (Route route : start.routes()) {
            known.add(Routes.withKnownStops(problem, route));
        }
        Day asPlanned = new Day(problem, start.toBuilder().routes(known).build(), asOf);
        Map<Integer, Progress> news = byRoute(asPlanned, progress);
        Map<String, Integer> claims = claims(problem, news);
        news.replaceAll((r, truck) -> withoutUnopened(problem, asOf, truck));
        double recorded = Routes.recordedUpTo(start, asOf.day());
        Map<Integer, Account> accounts = new HashMap<>();
        asPlanned.pasts.forEach((r, past) -> {
            planned.addAll(Routes.points(problem, List.of(past.route)));
            Set<String> lost = new HashSet<>(claims.keySet());
            lost.removeIf(point -> r.equals(claims.get(point)));
            Account account = new Account(problem, past, news.getOrDefault(r, Progress.of(r + 1)), lost, recorded);
            account.requireKnown(start.routes().get(r));
            account.leavesAt().ifPresent(time -> leavesAt.put(r, time));
            accounts.put(r, account);
        });
        day = asPlanned
                .changed((r, past) -> Objects.requireNonNull(accounts.get(r)).route())
                .settled((r, past) -> Objects.requireNonNull(accounts.get(r)).timed(past.trace));
    }

    /** To a thousandth, so that plans show no digits that mean nothing. */
    static double roundUp(double time) {
        return Math.ceil(time * 1e3 - 1e-6) / 1e3;
    }

    private static Map<Integer, Progress> byRoute(Day day, Collection<Progress> progress) {
        Map<Integer, Progress> news = new HashMap<>();
        for (Progress truck : progress) {
            if (!day.pasts.containsKey(truck.route() - 1)) {
                throw new InputException("route " + truck.route() + " of the start plan is for "
                        + day.plan.routes().get(truck.route() - 1).day() + ", and not for " + day.asOf.day());
            }
            news.put(truck.route() - 1, truck);
        }
        return news;
    }

    /** In a plan, a truck waits for a point to open. One that it has served sooner must stay ahead, lest the crew idle. */
    private static Progress withoutUnopened(Problem problem, AsOf asOf, Progress truck) {
        if (truck.done() == null) {
            return truck;
        }
        List<String> done = new ArrayList<>(truck.done());
        done.removeIf(id -> problem.place(id).orElseThrow() instanceof Point point
                && point.hoursOn(asOf.day()).stream()
                                .mapToDouble(TimeWindow::open)
                                .min()
                                .orElse(0)
                        > asOf.time());
        return truck.withDone(done);
    }

    /** By point that some truck has done or is at: that truck's route. */
    private static Map<String, Integer> claims(Problem problem, Map<Integer, Progress> news) {
        Map<String, Integer> claims = new HashMap<>();
        news.forEach((r, truck) -> {
            for (String id : Account.calls(truck)) {
                if (problem.place(id).isEmpty()) {
                    throw new InputException(
                            "route " + (r + 1) + " has called at '" + id + "', which the problem lacks");
                }
                if (Routes.isPoint(problem, new Stop.Visit(id))) {
                    Integer rival = claims.put(id, r);
                    if (rival != null || truck.missed().contains(id)) {
                        throw new InputException("'" + id + "' is done by route " + (r + 1) + ", and also "
                                + (rival == null
                                        ? "missed"
                                        : rival.equals(r) ? "a second time" : "by route " + (rival + 1)));
                    }
                }
            }
        });
        return claims;
    }
}
