package org.binroute.server.api;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.binroute.Editor;
import org.binroute.importer.BinOptions;
import org.binroute.importer.Importer;
import org.binroute.importer.value.Notes;
import org.binroute.model.InputException;
import org.binroute.model.Problem;
import org.binroute.roads.OsmRoads;
import org.binroute.roads.Roads;
import org.binroute.server.http.Json;
import org.binroute.server.http.Quota;
import org.binroute.server.http.Room;
import org.binroute.server.store.Problems;
import org.binroute.server.store.Store;
import org.jspecify.annotations.Nullable;

/** The call that makes a problem of an uploaded bin list and fleet file. */
public final class ImportRoutes {
    private final Store store;
    private final Problems problems;
    private final Quota quota;
    private final @Nullable Roads roads;

    public ImportRoutes(Store store, Problems problems, Quota quota, @Nullable Roads roads) {
        this.store = store;
        this.problems = problems;
        this.quota = quota;
        this.roads = roads;
    }

    public void addTo(RoutesConfig routes) {
        routes.get(
                "/v1/fleet-template",
                ctx -> ctx.contentType("application/yaml; charset=utf-8").result(Importer.template()));
        routes.post("/v1/imports", ctx -> {
            Path folder = store.scratch();
            try {
                Json.send(ctx, imported(ctx, new Uploads(ctx, folder, new Room(quota))));
            } finally {
                Store.delete(folder);
            }
        });
    }

    /** A refusal keeps what was found out before it, since that often shows the cause. */
    private ObjectNode imported(Context ctx, Uploads uploads) throws IOException {
        ObjectNode answer = Json.MAPPER.createObjectNode();
        ArrayNode facts = answer.putArray("facts");
        ArrayNode warnings = answer.putArray("warnings");
        Notes notes =
                new Notes(fact -> facts.add(uploads.unplaced(fact)), line -> warnings.add(uploads.unplaced(line)));
        boolean preview = uploads.takeFlag("preview");
        Importer.Result result;
        try {
            result = Importer.readUploads(
                    uploads.folder(),
                    uploads.nameOf("bins"),
                    uploads.nameOf("fleet"),
                    BinOptions.of(uploads.fields()),
                    uploads.has("osm") ? new OsmRoads(uploads.folder().resolve(uploads.nameOf("osm"))) : roads,
                    notes,
                    reading -> answer.putPOJO("reading", reading));
        } catch (InputException refused) {
            ctx.status(HttpStatus.BAD_REQUEST);
            return answer.put("error", uploads.unplaced(String.valueOf(refused.getMessage())));
        }
        Problem problem = result.problem();
        if (!preview) {
            Problems.Summary stored = problems.add(problem);
            StoreRoutes.created(ctx, stored);
            answer.put("id", stored.id());
            if (result.today().isPresent()) {
                byte[] plan =
                        PricedPlans.written(new Editor(problem), result.today().get(), Map.of());
                problems.plans(stored.id()).put("today", plan, null);
            }
        }
        return answer.put("name", problem.name())
                .put("points", problem.points().size())
                .put("today", result.today().isPresent())
                .putPOJO("days", problem.days());
    }
}
