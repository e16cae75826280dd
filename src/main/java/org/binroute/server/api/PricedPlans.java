package org.binroute.server.api;

import java.util.Map;
import java.util.TreeMap;
import org.binroute.Editor;
import org.binroute.check.Verdict;
import org.binroute.io.PlanFiles;
import org.binroute.model.Plan;
import org.binroute.server.http.Json;

/** Writes every plan that the service gives out: a plan file with the checker's figures, its faults and its verdict. */
final class PricedPlans {
    private PricedPlans() {}

    static byte[] written(Editor editor, Plan plan, Map<String, Object> extras) {
        return written(editor, plan, editor.price(plan), extras);
    }

    static byte[] written(Editor editor, Plan plan, Verdict verdict, Map<String, Object> extras) {
        Map<String, Object> all = new TreeMap<>(extras);
        all.put("valid", verdict.isValid());
        Plan priced = plan.toBuilder().cost(verdict.cost()).build();
        return Json.written(out -> PlanFiles.write(editor.problem(), priced, verdict, all, out));
    }
}
