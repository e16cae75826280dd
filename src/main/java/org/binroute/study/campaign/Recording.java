package org.binroute.study.campaign;

import java.lang.reflect.RecordComponent;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.binroute.Improvement;
import org.binroute.SolverResult;
import org.binroute.study.campaign.Measurement.Step;

/**
 * What a solve tells of itself. A cold run writes it into its plan's file, with {@code solve --statistics}.
 *
 * @param convergence timed from the start of the run, which for a cold one is that of the process
 */
public record Recording(List<Step> convergence, Profile profile) {
    /** The field of the plan's file. */
    public static final String FIELD = "statistics";

    /** Takes how long the run had lasted {@code before} the solver was called. */
    public static Recording of(SolverResult result, Duration before) {
        List<Step> steps = new ArrayList<>();
        for (Improvement best : result.convergence()) {
            steps.add(new Step(before.plus(best.elapsed()).toNanos() / 1e9, best.cost(), best.unserved()));
        }
        return new Recording(steps, Profile.of(result));
    }

    /** As maps and lists, since {@code solve} runs without the library that binds records to JSON. */
    public Object toExtra() {
        return plain(this);
    }

    private static Object plain(Object value) {
        if (value instanceof Record fields) {
            Map<String, Object> map = new LinkedHashMap<>();
            for (RecordComponent field : fields.getClass().getRecordComponents()) {
                try {
                    map.put(field.getName(), plain(field.getAccessor().invoke(fields)));
                } catch (ReflectiveOperationException e) {
                    throw new LinkageError("cannot read " + field, e);
                }
            }
            return map;
        }
        if (value instanceof List<?> items) {
            return items.stream().map(Recording::plain).toList();
        }
        return value instanceof Double number && !Double.isFinite(number) ? number.toString() : value;
    }
}
