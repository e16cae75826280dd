package org.binroute.server.page;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.binroute.model.Lock;
import org.binroute.model.Route;
import org.jspecify.annotations.Nullable;

/** The locks of a plan that is being edited. They give way to her edits, so that only the solver is held by them. */
final class Locks {
    private final List<Lock> locks;

    Locks(List<Lock> locks) {
        this.locks = new ArrayList<>(locks);
    }

    List<Lock> list() {
        return List.copyOf(locks);
    }

    /** Frees points on a day, or on all days, and returns those that were locked. */
    Set<String> release(Collection<String> points, @Nullable String day) {
        Set<String> wanted = new HashSet<>(points);
        Set<String> freed = new HashSet<>();
        locks.replaceAll(lock -> {
            List<String> own = lock.points().stream().filter(wanted::contains).toList();
            if (own.isEmpty() || (day != null && !lock.holdsOn(day))) {
                return lock;
            }
            freed.addAll(own);
            return lock.withPoints(lock.points().stream()
                    .filter(point -> !freed.contains(point))
                    .toList());
        });
        locks.removeIf(lock -> lock.points().isEmpty());
        return freed;
    }

    /** Ties points to their route, in one lock with those that are tied to it in the same way. */
    void tie(Route route, List<String> points, Lock.Order order, boolean closed) {
        Lock kind = new Lock(List.of(), route.vehicleType(), route.truck(), route.day(), order, closed);
        Set<String> all = new LinkedHashSet<>(points);
        for (Lock lock : list()) {
            if (lock.withPoints(List.of()).equals(kind)) {
                all.addAll(lock.points());
                locks.remove(lock);
            }
        }
        if (!all.isEmpty()) {
            locks.add(kind.withPoints(List.copyOf(all)));
        }
    }

    /** The locks of a route's day take its points in the order that they now have, and a closed one takes all. */
    void follow(Route route, List<String> order) {
        Set<String> served = new HashSet<>(order);
        locks.replaceAll(lock -> {
            Set<String> own = new HashSet<>(lock.points());
            if (!Objects.equals(lock.day(), route.day()) || own.stream().noneMatch(served::contains)) {
                return lock;
            }
            Set<String> points = new LinkedHashSet<>(order);
            points.removeIf(point -> !lock.closed() && !own.contains(point));
            points.addAll(lock.points());
            return lock.withPoints(List.copyOf(points));
        });
    }
}
