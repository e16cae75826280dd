package org.binroute.server.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.util.List;
import java.util.Map;
import org.binroute.io.PlanFiles;
import org.binroute.io.text.AtomicFiles;
import org.binroute.model.Lock;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.model.Unserved;
import org.binroute.report.content.Report;
import org.binroute.report.page.PageData;
import org.binroute.report.page.PageExtras;
import org.binroute.server.api.Call;
import org.binroute.server.api.Calls;
import org.binroute.server.http.Json;
import org.jspecify.annotations.Nullable;

/**
 * Answers a {@code plan} with the report's data for it as {@code view}, and the {@code locks} that hold. With an
 * {@code edit} these are as after it, and the answer has the edited {@code plan} too. Each answer names its
 * {@code drawing}, and a later call may ask only for what has changed {@code since} that one.
 */
final class View implements Handler {
    private static final PageExtras EXTRAS = new PageExtras(List.of(), List.of(), Page.TILES);

    private final Calls calls;
    private final Drawings drawings = new Drawings();

    View(Calls calls) {
        this.calls = calls;
    }

    @Override
    public void handle(Context ctx) {
        Call call = calls.read(ctx, "plan", "today", "edit", "since");
        Plan plan = call.optionalPlan("plan").orElseGet(() -> unplanned(call.problem()));
        Plan today = call.optionalPlan("today").orElse(null);
        Draft.Result edited = call.body()
                .find("edit")
                .map(edit -> Edit.apply(edit, new Draft(call.editor(), plan)))
                .orElse(null);
        Report report = edited == null
                ? Report.of(call.problem(), plan, today, call.cartography())
                : Report.of(edited.problem(), edited.plan(), today, call.cartography());
        Report drawn = call.body()
                .find("since")
                .flatMap(name -> drawings.find(name.text()))
                .orElse(null);
        ObjectNode answer = answer(report, drawn).put("drawing", drawings.add(report));
        if (edited != null) {
            answer.putRawValue(
                    "plan",
                    raw(out -> PlanFiles.write(report.problem(), report.plan(), report.verdict(), Map.of(), out)));
        }
        Json.send(ctx, answer);
    }

    private static Plan unplanned(Problem problem) {
        return Plan.builder(problem.name())
                .unserved(problem.points().stream()
                        .map(point -> new Unserved(point.id(), Unserved.Reason.FLEET))
                        .toList())
                .build();
    }

    private static ObjectNode answer(Report report, @Nullable Report drawn) {
        ObjectNode answer = Json.MAPPER.createObjectNode();
        answer.putRawValue(
                "view",
                raw(
                        drawn == null
                                ? out -> PageData.write(report, EXTRAS, out)
                                : out -> PageData.writeSince(drawn, report, EXTRAS, out)));
        ArrayNode locks = answer.putArray("locks");
        report.problem().locks().forEach(lock -> write(lock, locks.addObject()));
        return answer;
    }

    /** As in a problem file. */
    private static void write(Lock lock, ObjectNode json) {
        json.putPOJO("points", lock.points()).put("order", lock.order().label()).put("closed", lock.closed());
        if (lock.vehicleType() != null) {
            json.put("vehicleType", lock.vehicleType());
        }
        if (lock.truck() > 0) {
            json.put("truck", lock.truck());
        }
        if (lock.day() != null) {
            json.put("day", lock.day());
        }
    }

    private static RawValue raw(AtomicFiles.Content content) {
        return new RawValue(new String(Json.written(content), UTF_8));
    }
}
