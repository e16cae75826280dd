package org.binroute.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Finds contradictions between locks, in the trucks, the company and the order that they ask for. */
final class LockedRoutes {
    /** Those points of lock number {@code index} that are known to be served on one day. */
    record Part(int index, Lock lock, List<String> points) {}

    /** A lock's demand that one point comes before another. */
    private record Edge(String from, String to, Part part) {}

    private final Problem problem;
    private final List<Part> parts;

    private LockedRoutes(Problem problem, List<Part> parts) {
        this.problem = problem;
        this.parts = parts;
    }

    static void require(Problem problem, List<Part> parts) {
        LockedRoutes locks = new LockedRoutes(problem, parts);
        locks.routes();
        locks.order();
    }

    /** An error at the last of the locks, which names them all. */
    static InputException contradiction(Collection<Part> parts, String cause) {
        TreeSet<Integer> locks = parts.stream().map(Part::index).collect(Collectors.toCollection(TreeSet::new));
        Field at = Field.of("locks").item(locks.last());
        String others = locks.headSet(locks.last()).stream()
                .map(index -> "locks[" + index + "]")
                .collect(Collectors.joining(" and "));
        return at.error(others.isEmpty() ? cause : "contradicts " + others + ": " + cause);
    }

    private void routes() {
        DisjointSets groups = new DisjointSets();
        parts.forEach(part -> groups.join(part.points()));
        Map<String, List<Part>> routes = new LinkedHashMap<>();
        for (Part part : parts) {
            if (!part.points().isEmpty()) {
                routes.computeIfAbsent(groups.of(part.points().get(0)), key -> new ArrayList<>())
                        .add(part);
            }
        }
        Map<String, Map<String, Part>> pointsByTruck = new HashMap<>();
        for (List<Part> route : routes.values()) {
            Map<String, Part> points = new LinkedHashMap<>();
            route.forEach(part -> part.points().forEach(id -> points.putIfAbsent(id, part)));
            route.forEach(part -> requireOnlyItsOwn(part, points));
            Lock pin = requireOneTruck(route);
            if (pin.truck() > 0) {
                pointsByTruck
                        .computeIfAbsent(truckKey(pin), key -> new LinkedHashMap<>())
                        .putAll(points);
            }
        }
        for (Part part : parts) {
            requireOnlyItsOwn(part, pointsByTruck.getOrDefault(truckKey(part.lock()), Map.of()));
        }
    }

    private static String truckKey(Lock lock) {
        return lock.vehicleType() + " " + lock.truck();
    }

    /** Returns the lock that says most about the route's truck. */
    private Lock requireOneTruck(List<Part> route) {
        Part pinned = route.get(0);
        for (Part part : route) {
            Lock lock = part.lock();
            Lock pin = pinned.lock();
            if (lock.vehicleType() == null) {
                continue;
            }
            if (pin.vehicleType() != null
                    && (!pin.vehicleType().equals(lock.vehicleType())
                            || (pin.truck() > 0 && lock.truck() > 0 && pin.truck() != lock.truck()))) {
                String id = part.points().stream()
                        .filter(new HashSet<>(pinned.points())::contains)
                        .findFirst()
                        .orElse(part.points().get(0));
                throw contradiction(
                        List.of(pinned, part),
                        "\"" + id + "\" is locked to both " + truck(pin) + " and " + truck(lock));
            }
            pinned = pin.truck() > 0 ? pinned : part;
        }
        return pinned.lock();
    }

    private String truck(Lock lock) {
        VehicleType type =
                problem.vehicleType(String.valueOf(lock.vehicleType())).orElseThrow();
        return "\"" + (lock.truck() > 0 ? type.truckName(lock.truck()) : type.id()) + "\"";
    }

    private static void requireOnlyItsOwn(Part part, Map<String, Part> points) {
        if (part.lock().closed()) {
            Set<String> own = new HashSet<>(part.lock().points());
            points.forEach((id, other) -> {
                if (!own.contains(id)) {
                    throw contradiction(
                            List.of(part, other),
                            "\"" + id + "\" is locked to the closed round of \""
                                    + part.lock().points().get(0) + "\", and is not part of it");
                }
            });
        }
    }

    private void order() {
        List<Edge> edges = new ArrayList<>();
        Map<String, Edge> leaving = new HashMap<>();
        Map<String, Edge> entering = new HashMap<>();
        DisjointSets runs = new DisjointSets();
        for (Part part : parts) {
            for (int i = 1;
                    part.lock().order() != Lock.Order.FREE && i < part.points().size();
                    i++) {
                Edge edge = new Edge(part.points().get(i - 1), part.points().get(i), part);
                edges.add(edge);
                if (part.lock().order() == Lock.Order.DIRECT) {
                    requireSame(leaving.computeIfAbsent(edge.from(), key -> edge), edge);
                    requireSame(entering.computeIfAbsent(edge.to(), key -> edge), edge);
                    runs.join(List.of(edge.from(), edge.to()));
                }
            }
        }
        requireNoCircle(edges, new DisjointSets(), List.of());
        // Nothing may come between the points of a direct run, so to all others it is one point.
        edges.removeIf(edge -> runs.of(edge.from()).equals(runs.of(edge.to())));
        requireNoCircle(edges, runs, leaving.values());
    }

    private static void requireSame(Edge one, Edge other) {
        if (!one.from().equals(other.from()) || !one.to().equals(other.to())) {
            throw contradiction(
                    List.of(one.part(), other.part()),
                    "\"" + one.to() + "\" directly after \"" + one.from() + "\" rules out \"" + other.to()
                            + "\" directly after \"" + other.from() + "\"");
        }
    }

    /** Takes away whatever can come first. From anything that remains, the way back runs into a circle. */
    private static void requireNoCircle(List<Edge> edges, DisjointSets runs, Collection<Edge> direct) {
        Map<String, List<Edge>> leaving = edges.stream().collect(Collectors.groupingBy(edge -> runs.of(edge.from())));
        Map<String, Integer> waiting = new HashMap<>();
        edges.forEach(edge -> waiting.merge(runs.of(edge.to()), 1, Integer::sum));
        Deque<String> free = new ArrayDeque<>(leaving.keySet());
        free.removeIf(waiting::containsKey);
        while (!free.isEmpty()) {
            for (Edge edge : leaving.getOrDefault(free.pop(), List.of())) {
                if (waiting.merge(runs.of(edge.to()), -1, Integer::sum) == 0) {
                    free.push(runs.of(edge.to()));
                }
            }
        }
        Map<String, Edge> back = new LinkedHashMap<>();
        for (Edge edge : edges) {
            if (waiting.getOrDefault(runs.of(edge.from()), 0) > 0) {
                back.putIfAbsent(runs.of(edge.to()), edge);
            }
        }
        if (!back.isEmpty()) {
            throw circle(back, runs, direct);
        }
    }

    private static InputException circle(Map<String, Edge> back, DisjointSets runs, Collection<Edge> direct) {
        List<Edge> way = new ArrayList<>();
        Map<String, Integer> reached = new HashMap<>();
        String at = back.keySet().iterator().next();
        while (reached.putIfAbsent(at, way.size()) == null) {
            Edge edge = Objects.requireNonNull(back.get(at));
            way.add(edge);
            at = runs.of(edge.from());
        }
        List<Edge> circle = new ArrayList<>(way.subList(Objects.requireNonNull(reached.get(at)), way.size()));
        Set<String> passed = circle.stream().map(edge -> runs.of(edge.to())).collect(Collectors.toSet());
        direct.stream().filter(edge -> passed.contains(runs.of(edge.to()))).forEach(circle::add);
        Edge first = circle.get(0);
        return contradiction(
                circle.stream().map(Edge::part).toList(),
                "no order has \"" + first.from() + "\" before \"" + first.to() + "\" and keeps the other locks");
    }
}
