package org.binroute.replan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.binroute.model.Lock;
import org.binroute.model.Route;

/** The locks of what is left of a day. Which truck a lock or its past asks for becomes a matter of vehicle types. */
final class RemainingLocks {
    final List<Lock> locks = new ArrayList<>();

    private final Day day;
    private final List<Crew> crews;

    /** By point that is past: its route, and its place among that route's points. */
    private final Map<String, Integer> routeOf = new HashMap<>();

    private final Map<Integer, String> lastPoint = new HashMap<>();

    /** By point: the only crews that may serve it. By crew: the only points that it may serve. */
    private final Map<String, Set<String>> crewsOf = new HashMap<>();

    private final Map<String, Set<String>> pointsOf = new HashMap<>();

    /** Takes the ids of the points that are left. */
    RemainingLocks(Day day, List<Crew> crews, List<Lock> given, Set<String> left) {
        this.day = day;
        this.crews = crews;
        day.pasts.forEach((r, past) -> past.points().forEach(point -> {
            routeOf.put(point, r);
            lastPoint.put(r, point);
        }));
        for (Lock lock : given) {
            if (lock.holdsOn(day.asOf.day())) {
                carryOver(lock, left);
            }
        }
    }

    boolean allow(Crew crew, String point) {
        Set<String> allowed = crewsOf.get(point);
        Set<String> round = pointsOf.get(crew.id());
        return (allowed == null || allowed.contains(crew.id())) && (round == null || round.contains(point));
    }

    private void carryOver(Lock lock, Set<String> left) {
        int begun = begun(lock);
        List<String> ahead = new ArrayList<>(lock.points());
        ahead.retainAll(left);
        Set<String> allowed = new HashSet<>();
        for (Crew crew : crews) {
            if (begun < 0 ? names(lock, crew.type().id(), crew.numbers().get(0)) : drives(crew, begun)) {
                allowed.add(crew.id());
            }
        }
        boolean hasTruck = begun >= 0 || lock.truck() > 0;
        for (String crew : lock.closed() && hasTruck ? allowed : Set.<String>of()) {
            narrow(pointsOf, crew, new HashSet<>(ahead));
        }
        List<String> inOrder = begun < 0 ? ahead : stillInOrder(lock, ahead, begun);
        Set<String> possible = new HashSet<>(inOrder);
        for (String point : ahead) {
            narrow(crewsOf, point, possible.contains(point) ? allowed : Set.of());
        }
        List<String> points = new ArrayList<>(inOrder);
        if (begun >= 0 && lock.order() == Lock.Order.DIRECT && !points.isEmpty()) {
            // The point for a runner's past has the id of its crew.
            points.addAll(0, allowed);
        }
        boolean isClosed = lock.closed() && !hasTruck;
        if (points.size() > (isClosed ? 0 : 1) && !(hasTruck && lock.order() == Lock.Order.FREE)) {
            locks.add(Lock.together(points).withOrder(lock.order()).withClosed(isClosed));
        }
    }

    /** The route that has served some of its points; -1 if none has, or if the past has broken the lock anyway. */
    private int begun(Lock lock) {
        TreeSet<Integer> routes = new TreeSet<>();
        for (String point : lock.points()) {
            Integer r = routeOf.get(point);
            if (r != null) {
                routes.add(r);
            }
        }
        int r = routes.size() == 1 ? routes.first() : -1;
        return r >= 0 && names(lock, day.plan.routes().get(r).vehicleType(), day.numbers[r]) ? r : -1;
    }

    /** Those that can still follow the points that are past. */
    private List<String> stillInOrder(Lock lock, List<String> ahead, int begun) {
        if (lock.order() == Lock.Order.FREE) {
            return ahead;
        }
        List<String> listed = lock.points();
        int next = listed.size();
        while (!routeOf.containsKey(listed.get(next - 1))) {
            next--;
        }
        List<String> following = new ArrayList<>(listed.subList(next, listed.size()));
        following.retainAll(new HashSet<>(ahead));
        return lock.order() == Lock.Order.DIRECT && !listed.contains(lastPoint.get(begun)) ? List.of() : following;
    }

    private boolean drives(Crew crew, int r) {
        Route route = day.plan.routes().get(r);
        return crew.type().id().equals(route.vehicleType()) && crew.numbers().get(0) == day.numbers[r];
    }

    /** A truck that some lock names is a crew of its own. */
    private static boolean names(Lock lock, String type, int number) {
        return (lock.vehicleType() == null || lock.vehicleType().equals(type))
                && (lock.truck() == 0 || lock.truck() == number);
    }

    private static void narrow(Map<String, Set<String>> sets, String key, Set<String> allowed) {
        sets.computeIfAbsent(key, any -> new HashSet<>(allowed)).retainAll(allowed);
    }
}
