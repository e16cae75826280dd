package org.binroute.exact;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.binroute.check.Checker;
import org.binroute.check.Verdict;
import org.binroute.exact.instance.Budget;
import org.binroute.exact.instance.Instance;
import org.binroute.exact.instance.Link;
import org.binroute.exact.instance.Links;
import org.binroute.exact.labelling.Compartments;
import org.binroute.exact.labelling.Label;
import org.binroute.exact.labelling.PointExtension;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.model.Unserved;
import org.binroute.model.Unserved.Reason;
import org.jspecify.annotations.Nullable;

/** Turns the labels of {@link PointExtension} into a checked plan. */
final class PlanAssembler {
    private final Instance instance;
    private final Links links;

    PlanAssembler(Instance instance, Links links) {
        this.instance = instance;
        this.links = links;
    }

    /** @param known a plan whose reasons for its unserved points are true */
    Plan assemble(List<Label> path, Plan known) {
        Plan.Builder builder = Plan.builder(instance.problem.name());
        List<Stop> stops = new ArrayList<>();
        for (int step = 1; step < path.size(); step++) {
            Label label = path.get(step);
            addFacilities(
                    links.between(path.get(step - 1).node, label.node)[PointExtension.linkOf(label)].before(), stops);
            if (label.node == instance.depot) {
                builder.addRoute(new Route(instance.truck.id(), 0, stops));
                stops.clear();
            } else {
                stops.add(new Stop.Visit(
                        idOf(label.node), PointExtension.washes(label), compacted(label, path.get(step + 1))));
            }
        }
        Plan plan = builder.cost(path.get(path.size() - 1).cost)
                .unserved(unserved(path.get(0).visited, known))
                .build();
        Verdict verdict = Checker.check(instance.problem, plan);
        if (!verdict.isValid()) {
            throw new IllegalStateException("the proof's plan is faulty: " + verdict.faults());
        }
        return plan;
    }

    private void addFacilities(@Nullable Link chain, List<Stop> stops) {
        if (chain != null) {
            addFacilities(chain.before(), stops);
            stops.add(new Stop.Visit(idOf(chain.to())));
        }
    }

    private List<String> compacted(Label here, Label next) {
        return IntStream.range(0, instance.wasteTypes)
                .filter(type ->
                        Compartments.isCompacted(next.loads[type]) && !Compartments.isCompacted(here.loads[type]))
                .mapToObj(instance.problem.wasteTypes()::get)
                .toList();
    }

    private List<Unserved> unserved(long givenUp, Plan known) {
        Map<String, Reason> reasons = new HashMap<>();
        known.unserved().forEach(entry -> reasons.put(entry.id(), entry.reason()));
        List<Unserved> unserved = new ArrayList<>();
        for (Point point : instance.problem.points()) {
            int number = instance.points.indexOf(point);
            if (number < 0 || (givenUp >> number & 1) != 0) {
                Reason reason = reasons.get(point.id());
                unserved.add(new Unserved(point.id(), reason == null ? reasonFor(point) : reason));
            }
        }
        return unserved;
    }

    /** For a point that some plan serves: its waste and its wash fit, but it may need other points as a way there. */
    private Reason reasonFor(Point point) {
        if (isServableAlone(point, instance.truck.maxDuration())) {
            return Reason.FLEET;
        }
        return isServableAlone(point, Double.POSITIVE_INFINITY) ? Reason.DURATION : Reason.UNREACHABLE;
    }

    private boolean isServableAlone(Point point, double maxDuration) {
        Instance alone = new Instance(
                instance.problem.toBuilder()
                        .vehicleTypes(List.of(instance.truck.toBuilder()
                                .maxDuration(maxDuration)
                                .build()))
                        .build(),
                List.of(point));
        Budget budget = Budget.unlimited();
        return !Method.byPoints(alone, new Links(alone, budget), budget)
                .cheapest(0, Double.POSITIVE_INFINITY, ignored -> {})
                .isEmpty();
    }

    private String idOf(int place) {
        return instance.places.get(place).id();
    }
}
