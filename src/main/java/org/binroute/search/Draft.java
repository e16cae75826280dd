package org.binroute.search;

import org.binroute.network.Detours;

/** A route off the solution: its points in order, and the services on the link after each. */
final class Draft {
    final int[] points;
    final int[] services;
    int size;
    Truck truck;

    private final Instance instance;
    private final LinkLengths lengths;

    Draft(Workbench bench) {
        instance = bench.instance;
        lengths = bench.lengths;
        points = new int[instance.points];
        services = new int[instance.points];
        truck = instance.trucks[0];
    }

    void clear(Truck driver) {
        truck = driver;
        size = 0;
    }

    void add(int point, int servicesAfter) {
        points[size] = point;
        services[size++] = servicesAfter;
    }

    /** Appends a stretch of another draft, with these services on the link that leads to it. */
    void append(Draft source, int from, int to, boolean reversed, int joint) {
        if (from == to) {
            return;
        }
        if (size > 0) {
            services[size - 1] = joint;
        }
        for (int i = 0; i < to - from; i++) {
            int at = reversed ? to - 1 - i : from + i;
            add(source.points[at], i + 1 < to - from ? source.services[reversed ? at - 1 : at] : Detours.DIRECT);
        }
        services[size - 1] = lastServices();
    }

    /** Takes the numbers of points before them. */
    void addRefills(IntList positions) {
        for (int i = 0; i < positions.size(); i++) {
            services[positions.get(i) - 1] |= Detours.REFILL;
        }
    }

    /** The services on the way home. */
    int lastServices() {
        return instance.rules.unloads ? Detours.UNLOAD : Detours.DIRECT;
    }

    /** The place that the link after position {@code i} leads to. */
    int after(int i) {
        return i + 1 < size ? points[i + 1] : truck.depot;
    }

    boolean has(int i, int service) {
        return (services[i] & service) != 0;
    }

    /** What the link after position {@code i} is longer with a service than without. */
    double detour(int i, int service) {
        return lengths.detour(points[i], after(i), services[i], service);
    }

    /** The length with only the services of the mask. */
    double length(int mask) {
        double length = size == 0 ? 0 : instance.network.distance(truck.depot, points[0]);
        for (int i = 0; i < size; i++) {
            length += lengths.of(points[i], after(i), services[i] & mask);
        }
        return length;
    }

    void read(Workbench bench, Route route) {
        clear(route.truck);
        int[] next = bench.nodes.next;
        for (int node = next[route.start]; node != route.end; node = next[node]) {
            if (node < instance.points) {
                add(node, bench.links.servicesAfter(node));
            }
        }
    }

    /** Makes this a route of the solution, with every point washed that the water covers. Its points must be off. */
    void write(Workbench bench) {
        if (size == 0) {
            return;
        }
        int last = bench.solution.openRoute(truck).start;
        for (int i = 0; i < size; i++) {
            bench.solution.setSkipped(points[i], false);
            bench.solution.insert(points[i], last);
            last = bench.links.build(points[i], after(i), services[i]);
        }
    }

    /** Gives the route that this was read from the services that it has now. */
    void writeServices(Workbench bench) {
        for (int i = 0; i < size; i++) {
            bench.solution.setSkipped(points[i], false);
            if (bench.links.servicesAfter(points[i]) != services[i]) {
                bench.links.rebuild(points[i], services[i]);
            }
        }
    }
}
