package org.binroute.server.api;

import java.io.ByteArrayInputStream;
import java.util.Optional;
import org.apache.commons.io.function.Uncheck;
import org.binroute.Editor;
import org.binroute.io.PlanFiles;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.report.content.Cartography;
import org.binroute.server.http.Value;
import org.binroute.server.store.Documents;
import org.binroute.server.store.OpenProblem;

/** One request about a stored problem. */
public final class Call {
    private final OpenProblem open;
    private final Documents plans;
    private final Value body;

    Call(OpenProblem open, Documents plans, Value body) {
        this.open = open;
        this.plans = plans;
        this.body = body;
    }

    public Value body() {
        return body;
    }

    public Editor editor() {
        return open.editor();
    }

    /** With the request's changes. */
    public Problem problem() {
        return editor().problem();
    }

    public Cartography cartography() {
        return open.cartography();
    }

    /** The plan that a field holds, or the stored one that it names. */
    public Plan plan(String field) {
        Value given = body.get(field);
        if (given.node().isTextual()) {
            return PlanFiles.read(new ByteArrayInputStream(Uncheck.apply(plans::read, given.text())), field, problem());
        }
        if (!given.node().isObject()) {
            throw given.error("must be a plan, or the name of a stored one");
        }
        return given.read((in, name) -> PlanFiles.read(in, name, problem()));
    }

    public Optional<Plan> optionalPlan(String field) {
        return body.find(field).map(given -> plan(field));
    }
}
