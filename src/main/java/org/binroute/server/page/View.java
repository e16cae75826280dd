package org.binroute.server.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.util.List;
import org.binroute.Editor;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Unserved;
import org.binroute.report.content.Cartography;
import org.binroute.report.content.Report;
import org.binroute.report.page.PageData;
import org.binroute.report.page.PageExtras;
import org.binroute.server.api.Call;
import org.binroute.server.api.Calls;
import org.binroute.server.http.Json;
import org.jspecify.annotations.Nullable;

/**
 * Answers a {@code plan} with the report's data for it as {@code view}, and the {@code locks} that hold. With an
 * {@code edit} these are as after it, and the answer has what changed in the {@code plan} too. Each answer names
 * its {@code drawing}, and a later call may ask only for what has changed {@code since} that one.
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
            boolean sent = call.body()
                    .find("plan")
                    .filter(given -> given.node().isObject())
                    .isPresent();
            answer.set("plan", Decisions.of(edited.plan(), sent ? plan.routes() : List.of()));
        }
        Json.send(ctx, answer);
    }

    /** Does the work of some edits, each of which moves a point to the first route. */
    static void rehearse(Editor editor, Plan plan, int edits) {
        Cartography map = Cartography.straight(editor.problem());
        Report drawn = Report.of(editor.problem(), plan, null, map);
        Crew first = new Crew(plan.routes().get(0).vehicleType(), 1);
        for (Point point : editor.problem().points().subList(0, edits)) {
            Draft draft = new Draft(editor, plan);
            draft.move(List.of(point.id()), null, first, null, true);
            Draft.Result edited = draft.finish();
            Report report = Report.of(edited.problem(), edited.plan(), null, map);
            Json.bytes(answer(report, drawn).set("plan", Decisions.of(edited.plan(), plan.routes())));
        }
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
        byte[] view = Json.written(
                drawn == null
                        ? out -> PageData.write(report, EXTRAS, out)
                        : out -> PageData.writeSince(drawn, report, EXTRAS, out));
        answer.putRawValue("view", new RawValue(new String(view, UTF_8)));
        ArrayNode locks = answer.putArray("locks");
        report.problem().locks().forEach(lock -> Decisions.write(lock, locks.addObject()));
        return answer;
    }
}
