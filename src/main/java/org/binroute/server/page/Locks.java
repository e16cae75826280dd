package org.binroute.server.page;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.binroute.model.Lock;
import org.binroute.model.Route;
import org.jspecify.annotations.Nullable;

/**
 * The locks of a plan that is being edited. They give way to her edits, so that only the solver is held by them. A
 * route comes with the points that are {@code served} on it after the edit, in their order.
 */
final class Locks {
    private final List<Lock> locks;

    Locks(List<Lock> locks) {
        this.locks = new ArrayList<>(locks);
    }

    List<Lock> list() {
        return List.copyOf(locks);
    }

    /** Frees points on a day, or on all days. They stay on their route, which is thus closed no more. */
    void unlock(List<String> points, @Nullable String day) {
        locks.replaceAll(lock -> touches(lock, day, points) ? lock.withClosed(false) : lock);
        release(points, day);
    }

    /** Takes points out of the locks of a day, or of all days, and returns those that were in any. */
    Set<String> release(List<String> points, @Nullable String day) {
        Set<String> wanted = new HashSet<>(points);
        Set<String> freed = new HashSet<>();
        locks.replaceAll(lock -> {
            if (!touches(lock, day, points)) {
                return lock;
            }
            lock.points().stream().filter(wanted::contains).forEach(freed::add);
            return lock.withPoints(lock.points().stream()
                    .filter(point -> !freed.contains(point))
                    .toList());
        });
        locks.removeIf(lock -> lock.points().isEmpty());
        return freed;
    }

    /** Ties points to their route, in one lock with those that are tied to it in the same way. */
    void tie(Route route, List<String> served, List<String> points, Lock.Order order, boolean closed) {
        Lock kind = new Lock(List.of(), route.vehicleType(), route.truck(), route.day(), order, closed);
        Set<String> all = new LinkedHashSet<>(points);
        for (Lock lock : list()) {
            if (lock.withPoints(List.of()).equals(kind)) {
                all.addAll(lock.points());
                locks.remove(lock);
            }
        }
        if (!all.isEmpty()) {
            locks.add(inOrder(kind.withPoints(List.copyOf(all)), served));
        }
    }

    /** The locks of points that have changed their place in a route take its new order. */
    void reorder(Route route, List<String> served, List<String> moved) {
        locks.replaceAll(lock -> touches(lock, route.day(), moved) ? inOrder(lock, served) : lock);
    }

    /** A closed round takes in the points that have joined it. */
    void admit(Route route, List<String> served, List<String> joined) {
        locks.replaceAll(lock -> {
            if (!lock.closed() || !touches(lock, route.day(), served)) {
                return lock;
            }
            Set<String> all = new LinkedHashSet<>(lock.points());
            all.addAll(joined);
            return inOrder(lock.withPoints(List.copyOf(all)), served);
        });
    }

    private static boolean touches(Lock lock, @Nullable String day, List<String> points) {
        return (day == null || lock.holdsOn(day)) && !Collections.disjoint(new HashSet<>(points), lock.points());
    }

    /** Points that the route does not serve keep their places in the list. */
    private static Lock inOrder(Lock lock, List<String> served) {
        Set<String> own = new LinkedHashSet<>(served);
        own.retainAll(new HashSet<>(lock.points()));
        Iterator<String> next = own.iterator();
        List<String> points = new ArrayList<>(lock.points());
        points.replaceAll(point -> own.contains(point) ? next.next() : point);
        return lock.withPoints(points);
    }
}
