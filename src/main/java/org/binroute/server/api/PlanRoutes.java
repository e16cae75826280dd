package org.binroute.server.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.binroute.Editor;
import org.binroute.SolverOptions;
import org.binroute.Suggestion;
import org.binroute.check.Checker;
import org.binroute.check.Fault;
import org.binroute.check.Rule;
import org.binroute.check.Verdict;
import org.binroute.model.InputException;
import org.binroute.model.Plan;
import org.binroute.report.Format;
import org.binroute.report.content.Report;
import org.binroute.report.page.PageExtras;
import org.binroute.server.http.Json;
import org.binroute.server.http.Line;
import org.binroute.server.http.Value;
import org.binroute.server.store.Problems;

/** The calls that make, judge, edit and report plans. */
public final class PlanRoutes {
    private static final int SUGGESTIONS = 3;
    private static final int MOST_SUGGESTIONS = 20;
    private static final Duration GUESS_FOR_ITERATIONS = Duration.ofSeconds(1);

    private final Problems problems;
    private final Calls calls;
    private final Cores cores;

    private record Suggested(List<Suggestion.Position> positions, double addedCost, int addedFaults, RawValue plan) {}

    public PlanRoutes(Problems problems, Calls calls, Cores cores) {
        this.problems = problems;
        this.calls = calls;
        this.cores = cores;
    }

    public void addTo(RoutesConfig routes) {
        routes.post("/v1/solve", this::solveFile);
        routes.post("/v1/problems/{id}/solve", this::solveStored);
        routes.post("/v1/problems/{id}/check", this::check);
        routes.post("/v1/problems/{id}/edit", this::edit);
        routes.post("/v1/problems/{id}/suggest", this::suggest);
        routes.post("/v1/problems/{id}/reports/{name}", this::report);
    }

    /** The problem is parsed only in its turn: a burst then costs little to refuse, and little to keep waiting. */
    private void solveFile(Context ctx) throws InterruptedException {
        SolverOptions.Builder options = Order.search(query(ctx).only(Order.SEARCH_FIELDS), cores, cores.longest());
        byte[] file = ctx.bodyAsBytes();
        solve(ctx, options.build(), () -> new Order(new Editor(problems.read(file)), options));
    }

    private void solveStored(Context ctx) throws InterruptedException {
        Order order = Order.of(calls.read(ctx, Order.FIELDS), cores, cores.longest());
        solve(ctx, order.options(), () -> order);
    }

    private void solve(Context ctx, SolverOptions budget, Supplier<Order> inTurn) throws InterruptedException {
        try (Line.Ticket ticket = cores.join(ctx, budget.time().orElse(GUESS_FOR_ITERATIONS))) {
            ticket.awaitPlace();
            Order order = inTurn.get();
            Plan plan = cores.solve(order.solver(better -> {}), cores.longest()).plan();
            Json.sendWritten(ctx, order.written(plan));
        }
    }

    /** Judges also the cost that the plan claims and the points that it says it leaves out. */
    private void check(Context ctx) {
        Call call = calls.read(ctx, "plan");
        Plan plan = call.plan("plan");
        Verdict verdict = Checker.check(call.problem(), plan);
        for (Fault fault : verdict.faults()) {
            if (fault.rule() == Rule.UNKNOWN_NAME) {
                throw new InputException("plan: " + fault);
            }
        }
        Json.sendWritten(ctx, PricedPlans.written(call.editor(), plan, verdict, Map.of()));
    }

    private void edit(Context ctx) {
        Call call = calls.read(ctx, "plan", "routes");
        Plan draft = call.plan("plan");
        Plan plan = call.body()
                .find("routes")
                .map(routes -> call.editor().complete(draft, numbers(routes, draft)))
                .orElseGet(() -> call.editor().complete(draft));
        Json.sendWritten(ctx, PricedPlans.written(call.editor(), plan, Map.of()));
    }

    private void suggest(Context ctx) {
        Call call = calls.read(ctx, "plan", "point", "count");
        int count = call.body()
                .find("count")
                .map(given -> (int) given.whole(1, MOST_SUGGESTIONS))
                .orElse(SUGGESTIONS);
        List<Suggested> best = call
                .editor()
                .suggest(call.plan("plan"), call.body().get("point").text(), count)
                .stream()
                .map(each -> new Suggested(
                        each.positions(),
                        each.addedCost(),
                        each.addedFaults(),
                        new RawValue(new String(PricedPlans.written(call.editor(), each.plan(), Map.of()), UTF_8))))
                .toList();
        Json.send(ctx, Map.of("suggestions", best));
    }

    private void report(Context ctx) {
        // Only its ending counts, and no file is opened.
        Path name = Path.of(ctx.pathParam("name").replaceAll("[^\\w.-]", "_"));
        Format format = Format.of(name);
        Call call = calls.read(ctx, "plan", "today");
        format.requireSuits(call.problem(), name);
        Report report = Report.of(
                call.problem(), call.plan("plan"), call.optionalPlan("today").orElse(null), call.cartography());
        byte[] file = Json.written(format.content(report, PageExtras.NONE));
        ctx.contentType(format.mediaType()).result(file);
    }

    private static Set<Integer> numbers(Value routes, Plan plan) {
        return routes.items().stream()
                .map(route -> (int) route.whole(1, plan.routes().size()))
                .collect(Collectors.toSet());
    }

    /** The query as the object that a body would hold. */
    private static Value query(Context ctx) {
        ObjectNode fields = Json.MAPPER.createObjectNode();
        ctx.queryParamMap().forEach((name, values) -> {
            if (values.size() != 1) {
                throw new InputException("the query gives \"" + name + "\" more than once");
            }
            String text = values.get(0);
            if (text.matches("true|false|0|-?[1-9]\\d*")) {
                fields.set(name, Json.parse(text.getBytes(UTF_8)));
            } else {
                fields.put(name, text);
            }
        });
        return new Value(fields, "");
    }
}
