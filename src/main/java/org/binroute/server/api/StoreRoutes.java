package org.binroute.server.api;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.util.function.Function;
import org.binroute.io.ProblemFiles;
import org.binroute.model.InputException;
import org.binroute.model.Problem;
import org.binroute.server.http.Json;
import org.binroute.server.store.Documents;
import org.binroute.server.store.Problems;

/** The calls that keep, list, give and delete problems, plans and work. */
public final class StoreRoutes {
    private final Problems problems;
    private final Documents work;
    private final Calls calls;

    public StoreRoutes(Problems problems, Documents work, Calls calls) {
        this.problems = problems;
        this.work = work;
        this.calls = calls;
    }

    public void addTo(RoutesConfig routes) {
        routes.get("/v1/problems", ctx -> Json.send(ctx, problems.list()));
        routes.post("/v1/problems", ctx -> {
            Problems.Summary added = problems.add(problems.read(ctx.bodyAsBytes()));
            Json.send(created(ctx, added), added);
        });
        routes.get(
                "/v1/problems/{id}",
                ctx -> Json.sendWritten(ctx, Files.readAllBytes(problems.file(ctx.pathParam("id")))));
        routes.post("/v1/problems/{id}/changed", ctx -> {
            Problem changed = calls.read(ctx).problem();
            Json.sendWritten(ctx, Json.written(out -> ProblemFiles.write(changed, out)));
        });
        addDocuments(routes, "/v1/problems/{id}/plans", ctx -> problems.plans(ctx.pathParam("id")));
        addDocuments(routes, "/v1/work", ctx -> work);
    }

    static Context created(Context ctx, Problems.Summary problem) {
        return ctx.status(HttpStatus.CREATED).header(Header.LOCATION, "/v1/problems/" + problem.id());
    }

    private static void addDocuments(RoutesConfig routes, String path, Function<Context, Documents> folder) {
        routes.get(path, ctx -> Json.send(ctx, folder.apply(ctx).list()));
        routes.get(path + "/{name}", ctx -> {
            byte[] content = folder.apply(ctx).read(ctx.pathParam("name"));
            Json.sendWritten(ctx.header(Header.ETAG, Documents.version(content)), content);
        });
        routes.put(path + "/{name}", ctx -> put(ctx, folder.apply(ctx)));
        routes.delete(path + "/{name}", ctx -> {
            folder.apply(ctx).delete(ctx.pathParam("name"), ctx.header(Header.IF_MATCH));
            ctx.status(HttpStatus.NO_CONTENT);
        });
    }

    private static void put(Context ctx, Documents folder) throws IOException {
        byte[] content = ctx.bodyAsBytes();
        if (content.length == 0) {
            throw new InputException("the request is empty");
        }
        Json.parse(content);
        String seen = ctx.header(Header.IF_MATCH);
        folder.put(ctx.pathParam("name"), content, seen);
        ctx.status(seen == null ? HttpStatus.CREATED : HttpStatus.NO_CONTENT)
                .header(Header.ETAG, Documents.version(content));
    }
}
