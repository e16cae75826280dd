package org.binroute.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.binroute.model.Depot;
import org.binroute.model.DistanceRule;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.VehicleType;
import org.binroute.network.Kernel;

/** Workbenches with a solution on them. */
final class Benches {
    private Benches() {}

    static Workbench empty(Problem problem) {
        return empty(new Instance(problem, Kernel.scalar()));
    }

    /** Every point that may be served is, in a random order that breaks many rules. */
    static Workbench scrambled(Problem problem) {
        Workbench bench = empty(problem);
        Instance instance = bench.instance;
        List<Draft> drafts = new ArrayList<>();
        for (Truck truck : instance.trucks) {
            for (int i = 0; i < truck.count; i++) {
                drafts.add(new Draft(bench));
                drafts.get(drafts.size() - 1).clear(truck);
            }
        }
        for (int point = 0; point < instance.points; point++) {
            Draft draft = drafts.get(bench.random.below(drafts.size()));
            int services = bench.random.below(4) == 0 ? bench.random.below(4) : 0;
            if (instance.eligibility.allows(draft.truck, point)) {
                draft.add(point, instance.detours.offers(services) ? services : 0);
            }
        }
        for (Draft draft : drafts) {
            if (draft.size > 0) {
                draft.services[draft.size - 1] = draft.lastServices();
                draft.write(bench);
            }
        }
        bench.solution.commit();
        return bench;
    }

    /** Unit loads on a Manhattan grid around a depot at 0, 0. Each route is its points' x, y, x, y and so on. */
    static Workbench withRoutes(int capacity, int[]... routes) {
        Problem.Builder problem = Problem.builder("grid")
                .addWasteType("paper")
                .distanceRule(DistanceRule.MANHATTAN)
                .addDepot(Depot.builder("yard").at(0, 0).build())
                .addVehicleType(VehicleType.builder("truck")
                        .depot("yard")
                        .capacity(capacity)
                        .build());
        int count = 0;
        for (int[] route : routes) {
            for (int i = 0; i < route.length; i += 2) {
                problem.addPoint(Point.builder("p" + count++)
                        .at(route[i], route[i + 1])
                        .waste(1)
                        .build());
            }
        }
        Workbench bench = empty(problem.build());
        int point = 0;
        for (int[] route : routes) {
            int last = bench.solution.openRoute(bench.instance.trucks[0]).start;
            for (int i = 0; i < route.length; i += 2) {
                last = bench.solution.append(point++, last);
            }
        }
        bench.solution.commit();
        return bench;
    }

    /** The value of the same routes in books that are opened afresh. */
    static double recomputedValue(Workbench bench) {
        Workbench fresh = empty(bench.instance);
        Snapshot.of(bench.solution).restore(fresh.solution);
        fresh.auditor.audit();
        return fresh.solution.value();
    }

    private static Workbench empty(Instance instance) {
        Workbench bench = new Workbench(instance, new Settings(false, Map.of()), 1, new Stop());
        bench.prices.relax();
        return bench;
    }
}
