package org.binroute.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.binroute.check.Costs;
import org.binroute.check.Fault;
import org.binroute.check.RouteTrace;
import org.binroute.check.Rule;
import org.binroute.check.Step;
import org.binroute.check.Totals;
import org.binroute.check.Verdict;
import org.binroute.io.text.AtomicFiles;
import org.binroute.model.InputException;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Stop;
import org.binroute.model.Unserved;
import org.binroute.model.VehicleType;

/** Writes a checked plan as JSON: its decisions exactly, and what the checker derived from them to six decimals. */
final class JsonPlanWriter implements AtomicFiles.Content {
    private final Problem problem;
    private final Plan plan;
    private final Verdict verdict;
    private final Map<String, Object> extras;
    private final boolean weighs;

    JsonPlanWriter(Problem problem, Plan plan, Verdict verdict, Map<String, Object> extras) {
        for (String name : extras.keySet()) {
            if (JsonPlanReader.OWN_FIELDS.contains(name)) {
                throw new IllegalArgumentException("\"" + name + "\" is a field of the plan itself, not an extra");
            }
        }
        for (Fault fault : verdict.faults()) {
            if (fault.rule() == Rule.UNKNOWN_NAME) {
                throw new InputException("a plan of another problem is not written: " + fault);
            }
        }
        this.problem = problem;
        this.plan = plan;
        this.verdict = verdict;
        this.extras = extras;
        weighs = problem.wasteDensity().length > 0;
    }

    @Override
    public void writeTo(OutputStream stream) throws IOException {
        JsonOutput out = new JsonOutput(stream);
        out.field("format").text(JsonPlanReader.FORMAT);
        out.field("problem").text(plan.problem());
        if (plan.asOf().isPresent()) {
            out.field("asOf").number(plan.asOf().get().time());
            out.optional("asOfDay", plan.asOf().get().day());
        }
        out.field("cost").number(plan.cost());
        costs(out, verdict.costs());
        totals(out, verdict.totals());
        out.field("routes").beginTallList();
        int[] trucks = plan.truckNumbers();
        for (int r = 0; r < trucks.length; r++) {
            route(out, verdict.routes().get(r), trucks[r]);
        }
        out.endList();
        out.field("unserved").beginTallList();
        for (Unserved left : plan.unserved()) {
            out.beginObject();
            out.field("id").text(left.id());
            out.field("reason").text(left.reason().label());
            out.endObject();
        }
        out.endList();
        faults(out, "faults", verdict.faults());
        faults(out, "pastFaults", verdict.pastFaults());
        for (Map.Entry<String, Object> extra : extras.entrySet()) {
            out.field(extra.getKey()).any(extra.getValue());
        }
        out.finish();
    }

    private static void faults(JsonOutput out, String name, List<Fault> faults) throws IOException {
        if (faults.isEmpty()) {
            return;
        }
        out.field(name).beginTallList();
        for (Fault fault : faults) {
            out.beginObject();
            out.field("rule").text(fault.rule().label());
            out.number("route", fault.route(), 0);
            out.number("stop", fault.stop(), 0);
            out.optional("place", fault.place());
            out.number("amount", rounded(fault.amount()), 0);
            out.field("message").text(fault.message());
            out.endObject();
        }
        out.endList();
    }

    private static void costs(JsonOutput out, Costs costs) throws IOException {
        out.field("costs").beginObject();
        out.field("distance").number(rounded(costs.distance()));
        out.field("time").number(rounded(costs.time()));
        out.field("fixed").number(rounded(costs.fixed()));
        out.field("refills").number(rounded(costs.refills()));
        out.field("compactions").number(rounded(costs.compactions()));
        ifCharged(out, "overtime", costs.overtime());
        ifCharged(out, "skips", costs.skips());
        ifCharged(out, "longestRoutes", costs.longestRoutes());
        ifCharged(out, "crewChanges", costs.crewChanges());
        ifCharged(out, "ownership", costs.ownership());
        out.endObject();
    }

    private static void ifCharged(JsonOutput out, String part, double cost) throws IOException {
        if (cost != 0) {
            out.field(part).number(rounded(cost));
        }
    }

    private static void totals(JsonOutput out, Totals totals) throws IOException {
        out.field("totals").beginObject();
        out.field("distance").number(rounded(totals.distance()));
        out.field("duration").number(rounded(totals.duration()));
        out.field("trucks").number(totals.trucks());
        out.field("points").number(totals.points());
        out.field("unloadings").number(totals.unloadings());
        out.field("compactions").number(totals.compactions());
        out.field("refills").number(totals.refills());
        out.field("unwashed").number(totals.unwashed());
        out.endObject();
    }

    private void route(JsonOutput out, RouteTrace trace, int truck) throws IOException {
        out.beginTallObject();
        out.field("vehicleType").text(trace.route().vehicleType());
        out.optional("day", trace.route().day());
        out.number("truck", trace.route().truck(), 0);
        VehicleType type = problem.vehicleType(trace.route().vehicleType()).orElseThrow();
        out.optional("name", type.names().isEmpty() ? null : type.truckName(truck));
        out.flag("retired", trace.route().retired());
        out.flag("stranded", trace.route().stranded());
        out.number("pastStops", trace.pastStops(), 0);
        out.field("departure").number(trace.route().departure());
        out.field("return").number(rounded(trace.end()));
        out.field("cost").number(rounded(trace.costs().total()));
        totals(out, trace.totals());
        out.field("stops").beginTallList();
        int index = 0;
        for (Stop stop : trace.route().stops()) {
            Step step = trace.steps().get(index++);
            out.beginObject();
            if (stop instanceof Stop.Visit visit) {
                visit(out, visit, step);
            } else if (stop instanceof Stop.Rest rest) {
                out.field("break").number(rest.index());
                out.field("start").number(rounded(step.start()));
                out.field("end").number(rounded(step.end()));
            }
            out.endObject();
        }
        out.endList();
        out.endObject();
    }

    private void visit(JsonOutput out, Stop.Visit visit, Step step) throws IOException {
        out.field("id").text(visit.id());
        out.optional("approach", visit.approach());
        out.number("delay", visit.delay(), 0);
        out.flag("wash", step.washed());
        if (!visit.compact().isEmpty()) {
            out.field("compact").texts(visit.compact());
        }
        out.field("arrival").number(rounded(step.arrival()));
        if (step.start() > step.arrival()) {
            out.field("start").number(rounded(step.start()));
        }
        out.field("end").number(rounded(step.end()));
        if (step.place().orElse(null) instanceof Point point && point.buildsUp()) {
            out.field("collected").beginList();
            for (int type = 0; type < problem.wasteTypes().size(); type++) {
                out.number(rounded(step.collected(type)));
            }
            out.endList();
        }
        out.field("load").beginList();
        for (int type = 0; type < problem.wasteTypes().size(); type++) {
            out.number(rounded(step.load(type)));
        }
        out.endList();
        if (weighs) {
            out.field("weight").number(rounded(step.weight()));
        }
        if (problem.washing().isPresent()) {
            out.field("water").number(rounded(step.water()));
        }
    }

    private static double rounded(double value) {
        return Math.rint(value * 1e6) / 1e6;
    }
}
