package org.binroute.search;

import org.binroute.network.Detours;

/** Puts the trips of {@link Savings} on trucks, each followed by the nearest that still fits the day. */
final class FirstRoutes {
    private final Workbench bench;
    private final Instance instance;
    private final Truck truck;
    private final Savings savings;
    private final IntSet ends;
    private final IntList trip;
    private final Draft draft;
    private final Appraisal appraisal;

    private FirstRoutes(Workbench bench) {
        this.bench = bench;
        instance = bench.instance;
        truck = instance.trucks[0];
        savings = new Savings(instance, truck, bench.random);
        ends = new IntSet(instance.points);
        trip = new IntList(instance.points);
        draft = new Draft(bench);
        appraisal = new Appraisal(instance, bench.prices);
    }

    /** Fills an empty solution, perhaps not wholly or validly. Savings know neither windows nor mixed fleets. */
    static void build(Workbench bench) {
        if (!bench.instance.rules.timed && bench.instance.trucks.length == 1 && bench.settings.isOn(Setting.SAVINGS)) {
            new FirstRoutes(bench).build();
        }
    }

    private void build() {
        for (int point = 0; point < instance.points; point++) {
            if (savings.isEnd(point)) {
                ends.add(point);
            }
        }
        while (!ends.isEmpty() && bench.solution.canOpen(truck)) {
            draft.clear(truck);
            append(instance.rules.unloads ? nearestEnd(truck.depot, Detours.DIRECT) : ends.get(0));
            boolean hasTime = instance.rules.unloads;
            while (hasTime && !ends.isEmpty()) {
                hasTime = extend();
            }
            placeServices();
            draft.write(bench);
        }
    }

    private boolean extend() {
        int size = draft.size;
        append(nearestEnd(draft.points[size - 1], Detours.UNLOAD));
        placeServices();
        appraisal.value(draft);
        if (appraisal.duration <= truck.longestDay && draft.size <= truck.maxPoints) {
            return true;
        }
        ends.add(draft.points[size]);
        ends.add(draft.points[draft.size - 1]);
        draft.size = size;
        draft.services[size - 1] = Detours.UNLOAD;
        return false;
    }

    private void placeServices() {
        bench.planner.placeRefills(draft, 0, 0, bench.prices.ceiling());
    }

    private void append(int end) {
        trip.clear();
        savings.list(end, trip);
        for (int i = 0; i < trip.size(); i++) {
            draft.add(trip.get(i), i + 1 < trip.size() ? Detours.DIRECT : draft.lastServices());
        }
        ends.remove(end);
        ends.remove(trip.get(trip.size() - 1));
    }

    private int nearestEnd(int from, int services) {
        int nearest = ends.get(0);
        double shortest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < ends.size(); i++) {
            double length = instance.detours.length(from, ends.get(i), services);
            if (length < shortest) {
                shortest = length;
                nearest = ends.get(i);
            }
        }
        return nearest;
    }
}
