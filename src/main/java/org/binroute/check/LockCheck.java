package org.binroute.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.binroute.check.Crews.Call;
import org.binroute.check.Crews.Round;
import org.binroute.model.Lock;
import org.binroute.model.Point;
import org.binroute.model.Problem;

/** The rules of one lock. Each fault lies at a visit that is out of place. */
final class LockCheck {
    private final Problem problem;
    private final Crews crews;
    private final Lock lock;
    private final Set<String> members;

    private record Breach(Call call, String message) {}

    LockCheck(Problem problem, Crews crews, Lock lock) {
        this.problem = problem;
        this.crews = crews;
        this.lock = lock;
        members = new HashSet<>(lock.points());
    }

    /** What a day's past has broken on its own, no plan can mend; but the stops ahead still keep the lock among themselves. */
    void check(FaultLog log) {
        Set<Integer> spoiltDays =
                routes(this::isPast).stream().map(breach -> day(breach.call())).collect(Collectors.toSet());
        Set<Call> avoidable = spoiltDays.isEmpty()
                ? Set.of()
                : routes(call -> !isPast(call)).stream().map(Breach::call).collect(Collectors.toSet());
        for (Breach breach : routes(call -> true)) {
            report(breach, spoiltDays.contains(day(breach.call())) && !avoidable.contains(breach.call()), log);
        }
        checkDays(log);
    }

    private void report(Breach breach, boolean isPast, FaultLog log) {
        Call call = breach.call();
        log.atRoute(crews.round(call).number());
        log.atStop(call.stop(), call.point());
        log.excuse(isPast);
        log.add(Rule.LOCK, call.point() + " " + breach.message());
    }

    private List<Breach> routes(Predicate<Call> counts) {
        Map<Integer, List<Call>> byRound = new TreeMap<>();
        for (String id : lock.points()) {
            for (Call call : crews.calls(id)) {
                if (lock.holdsOn(crews.round(call).day()) && counts.test(call)) {
                    byRound.computeIfAbsent(call.round(), round -> new ArrayList<>())
                            .add(call);
                }
            }
        }
        List<Breach> breaches = new ArrayList<>();
        trucks(byRound.values(), breaches);
        for (List<Call> own : byRound.values()) {
            order(own, breaches);
        }
        for (int r = 0; lock.closed() && r < crews.rounds().size(); r++) {
            Round round = crews.rounds().get(r);
            if (byRound.containsKey(r) || (lock.truck() > 0 && fits(round) && lock.holdsOn(round.day()))) {
                strangers(round, counts, breaches);
            }
        }
        return breaches;
    }

    /** On each day, the fitting route that has most of the points counts as the lock's. */
    private void trucks(Collection<List<Call>> byRound, List<Breach> breaches) {
        List<List<Call>> largestFirst = new ArrayList<>(byRound);
        largestFirst.sort(Comparator.comparingInt(own -> -own.size()));
        Map<Integer, Call> homes = new HashMap<>();
        for (List<Call> own : largestFirst) {
            if (!fits(crews.round(own.get(0)))) {
                own.forEach(call -> breaches.add(new Breach(call, "is locked to " + truckName())));
                continue;
            }
            Call home = homes.putIfAbsent(day(own.get(0)), own.get(0));
            if (home != null) {
                own.forEach(call -> breaches.add(new Breach(call, "is locked to the route of " + home.point())));
            }
        }
    }

    private void order(List<Call> own, List<Breach> breaches) {
        for (int i = 1; lock.order() != Lock.Order.FREE && i < own.size(); i++) {
            Call before = own.get(i - 1);
            int gap = own.get(i).position() - before.position();
            if (gap < 0) {
                breaches.add(new Breach(own.get(i), "is locked to come after " + before.point()));
            } else if (gap > 1 && lock.order() == Lock.Order.DIRECT) {
                breaches.add(new Breach(own.get(i), "is locked to come directly after " + before.point()));
            }
        }
    }

    private void strangers(Round round, Predicate<Call> counts, List<Breach> breaches) {
        for (Call call : round.calls()) {
            if (!members.contains(call.point()) && counts.test(call)) {
                breaches.add(new Breach(
                        call,
                        "is not part of the closed round of " + lock.points().get(0)));
            }
        }
    }

    private void checkDays(FaultLog log) {
        Map<Object, String> firstOfRhythm = new HashMap<>();
        for (String id : lock.points()) {
            List<Call> calls = crews.calls(id);
            if (calls.isEmpty()) {
                continue;
            }
            if (lock.day() == null) {
                Point point = (Point) problem.place(id).orElseThrow();
                String first = firstOfRhythm.computeIfAbsent(problem.week().rhythm(point), rhythm -> id);
                if (!daysOf(first).equals(daysOf(id))) {
                    boolean isPast = hasFurtherPastVisit(id, first) || hasFurtherPastVisit(first, id);
                    report(new Breach(calls.get(0), "is locked to the days of " + first), isPast, log);
                }
            } else if (!daysOf(id).contains(problem.week().day(lock.day()))) {
                report(new Breach(calls.get(0), "is locked to " + lock.day()), false, log);
            }
        }
    }

    /** Whether a point would have the other's days but for a visit that is past. */
    private boolean hasFurtherPastVisit(String point, String other) {
        return crews.calls(point).stream()
                .filter(call -> !isPast(call))
                .map(this::day)
                .collect(Collectors.toSet())
                .equals(daysOf(other));
    }

    private Set<Integer> daysOf(String point) {
        return crews.calls(point).stream().map(this::day).collect(Collectors.toSet());
    }

    private int day(Call call) {
        return problem.week().day(crews.round(call).day());
    }

    private boolean isPast(Call call) {
        return call.stop() <= crews.round(call).pastStops();
    }

    private boolean fits(Round round) {
        return lock.vehicleType() == null
                || (lock.vehicleType().equals(round.type().id())
                        && (lock.truck() == 0 || lock.truck() == round.truck()));
    }

    private String truckName() {
        String type = String.valueOf(lock.vehicleType());
        return lock.truck() == 0
                ? "a truck of the type " + type
                : problem.vehicleType(type).orElseThrow().truckName(lock.truck());
    }
}
