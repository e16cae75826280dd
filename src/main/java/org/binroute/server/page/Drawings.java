package org.binroute.server.page;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.binroute.report.content.Report;

/** The reports that pages drew last, by name. To have forgotten one only costs time. */
final class Drawings {
    /** A drag asks about several targets before its drop, each time from the same drawing. */
    private static final int MOST_KEPT = 4;

    private final Map<String, SoftReference<Report>> byLastUse = new LinkedHashMap<>(MOST_KEPT, 1, true);

    synchronized String add(Report report) {
        String name = UUID.randomUUID().toString();
        byLastUse.put(name, new SoftReference<>(report));
        if (byLastUse.size() > MOST_KEPT) {
            byLastUse.remove(byLastUse.keySet().iterator().next());
        }
        return name;
    }

    synchronized Optional<Report> find(String name) {
        return Optional.ofNullable(byLastUse.get(name)).map(SoftReference::get);
    }
}
