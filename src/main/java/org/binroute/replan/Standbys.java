package org.binroute.replan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.binroute.model.InputException;
import org.binroute.model.Limits;
import org.binroute.model.Lock;
import org.binroute.model.VehicleType;

/** Finds the trucks that are still at home. Alike ones stay one crew, since the search is quicker with few kinds. */
final class Standbys {
    private Standbys() {}

    /** Takes by route the time before which its truck cannot leave, if it is late. */
    static List<Standby> of(Day day, Map<Integer, Double> leavesAt) {
        List<Standby> all = new ArrayList<>();
        for (VehicleType type : day.problem.vehicleTypes()) {
            Map<Integer, Double> earliest = new HashMap<>();
            leavesAt.forEach((r, time) -> {
                if (day.past(r).type.id().equals(type.id())) {
                    earliest.put(day.numbers[r], time);
                }
            });
            Set<Integer> special = special(day, type);
            special.addAll(earliest.keySet());
            List<Integer> pool = new ArrayList<>();
            double now = day.asOf.time();
            for (int number : free(day, type, special)) {
                if (special.contains(number)) {
                    String id = day.unusedId(type.id() + " " + number);
                    double from = Math.max(now, earliest.getOrDefault(number, now));
                    all.add(new Standby(id, type, List.of(number), day.asOf.day(), from));
                } else {
                    pool.add(number);
                }
            }
            if (!pool.isEmpty()) {
                all.add(new Standby(type.id(), type, pool, day.asOf.day(), now));
            }
        }
        all.removeIf(crew -> crew.earliest() >= Math.min(crew.type().shift().close(), Limits.MAX_MAGNITUDE));
        return all;
    }

    /** The trucks that a lock names, and those whose other days have a price. */
    private static Set<Integer> special(Day day, VehicleType type) {
        Set<Integer> numbers = new HashSet<>();
        for (Lock lock : day.problem.locks()) {
            if (type.id().equals(lock.vehicleType()) && lock.truck() > 0 && lock.holdsOn(day.asOf.day())) {
                numbers.add(lock.truck());
            }
        }
        boolean isPriced = day.problem.crewChangeCost() > 0 || type.ownershipCost() > 0;
        for (int r = 0; isPriced && r < day.numbers.length; r++) {
            if (!day.pasts.containsKey(r)
                    && day.plan.routes().get(r).vehicleType().equals(type.id())) {
                numbers.add(day.numbers[r]);
            }
        }
        return numbers;
    }

    /** Those that have a route in the plan come first. No more are listed than could each serve a point. */
    private static List<Integer> free(Day day, VehicleType type, Set<Integer> special) {
        Set<Integer> free = new LinkedHashSet<>();
        List<Integer> gone = new ArrayList<>();
        int out = 0;
        for (int r : day.pasts.keySet()) {
            Past past = day.past(r);
            if (past.type.id().equals(type.id())) {
                (past.isAtHome() && !past.route.retired() ? free : gone).add(day.numbers[r]);
                out += past.isAtHome() ? 0 : 1;
            }
        }
        if (out > type.count()) {
            throw new InputException("the start plan has sent out " + out + " trucks of the type '" + type.id()
                    + "', but the problem has " + type.count() + "; keep a broken truck, and retire its route");
        }
        free.addAll(special);
        int enough = Math.min(type.count(), gone.size() + day.problem.points().size());
        for (int number = 1; number <= enough; number++) {
            free.add(number);
        }
        free.removeAll(new HashSet<>(gone));
        free.removeIf(number -> number > type.count() && day.problem.tellsTrucksApart());
        boolean works = (day.problem.week().workingDays(type) >>> day.index & 1) != 0;
        return free.stream()
                .limit(works ? Math.max(0, type.count() - gone.size()) : 0)
                .toList();
    }
}
