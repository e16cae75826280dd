package org.binroute.server.api;

import io.javalin.http.Context;
import java.util.List;
import java.util.stream.Stream;
import org.binroute.model.InputException;
import org.binroute.server.http.Value;
import org.binroute.server.store.Problems;

/** Reads requests about a stored problem. */
public final class Calls {
    private final Problems problems;

    public Calls(Problems problems) {
        this.problems = problems;
    }

    /** Reads a request whose path has the problem's {@code id}, and whose body may have these fields and changes. */
    public Call read(Context ctx, String... fields) {
        return read(ctx, List.of(fields));
    }

    public Call read(Context ctx, List<String> fields) {
        if (!ctx.queryParamMap().isEmpty()) {
            throw new InputException("this call takes its options in a JSON body, and not in the query");
        }
        return read(ctx.pathParam("id"), Value.of(ctx.bodyAsBytes()), fields);
    }

    public Call read(String id, Value body, List<String> fields) {
        body.only(Stream.concat(fields.stream(), Stream.of("changes")).toList());
        return new Call(problems.open(id, body.find("changes")), problems.plans(id), body);
    }
}
