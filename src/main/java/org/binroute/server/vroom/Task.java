package org.binroute.server.vroom;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.binroute.model.Limits;
import org.binroute.model.TimeWindow;
import org.binroute.server.http.Value;

/**
 * One of VROOM's jobs.
 *
 * @param windows in order; none if it is always open
 */
record Task(
        Value source,
        long id,
        Spot spot,
        long setup,
        long service,
        List<Long> delivery,
        List<Long> pickup,
        Set<Long> skills,
        int priority,
        List<TimeWindow> windows) {
    static final int HIGHEST_PRIORITY = 100;

    private static final List<String> FIELDS = List.of(
            "id",
            "description",
            "location",
            "location_index",
            "setup",
            "service",
            "setup_per_type",
            "service_per_type",
            "amount",
            "delivery",
            "pickup",
            "skills",
            "priority",
            "time_windows");

    static Task read(Value job, int dimensions) {
        Fields.refuse(job.only(FIELDS), "setup_per_type", "service_per_type");
        Spot spot = Spot.read(job, "location");
        if (spot.isAnywhere()) {
            throw job.error("needs a location or a location_index");
        }
        boolean old = job.find("amount").isPresent();
        if (old && (job.find("delivery").isPresent() || job.find("pickup").isPresent())) {
            throw job.error("amount is the old name of delivery, so it cannot stand beside delivery or pickup");
        }
        return new Task(
                job,
                Fields.id(job),
                spot,
                Fields.number(job, "setup", 0),
                Fields.number(job, "service", 0),
                amounts(job, old ? "amount" : "delivery", dimensions),
                amounts(job, "pickup", dimensions),
                Fields.skills(job),
                job.find("priority")
                        .map(given -> (int) given.whole(0, HIGHEST_PRIORITY))
                        .orElse(0),
                windows(job));
    }

    /** Its id in the problem. */
    String name() {
        return "job " + id;
    }

    private static List<Long> amounts(Value job, String field, int dimensions) {
        List<Long> amounts = Fields.amounts(job, field);
        if (!amounts.isEmpty() && amounts.size() != dimensions) {
            throw job.get(field)
                    .error("has " + amounts.size() + " numbers, but a vehicle's capacity has " + dimensions);
        }
        return amounts.isEmpty() ? Collections.nCopies(dimensions, 0L) : amounts;
    }

    private static List<TimeWindow> windows(Value job) {
        List<TimeWindow> windows = new ArrayList<>();
        for (Value pair : Fields.atMost(Limits.MAX_TIME_WINDOWS, job, "time_windows")) {
            TimeWindow window = Fields.window(pair);
            if (!windows.isEmpty()
                    && window.open() < windows.get(windows.size() - 1).close()) {
                throw pair.error("windows must be in order, and must not overlap");
            }
            windows.add(window);
        }
        return windows;
    }
}
