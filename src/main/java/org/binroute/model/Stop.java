package org.binroute.model;

import java.util.List;

/** One entry of a route. */
public sealed interface Stop {
    /** A call at a point, site or station. At a point, the named waste types are compacted after loading. */
    record Visit(String id, boolean wash, List<String> compact) implements Stop {
        public Visit {
            compact = List.copyOf(compact);
        }

        public Visit(String id) {
            this(id, false, List.of());
        }
    }

    /** The vehicle type's break number {@code index}, taken on the drive to the next stop. */
    record Rest(int index) implements Stop {}
}
