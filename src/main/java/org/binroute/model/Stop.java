package org.binroute.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One entry of a route. */
public sealed interface Stop {
    /**
     * A call at a point, site or station, or in the past at a depot. At a point, the named waste types are compacted
     * after loading.
     *
     * @param approach which of the place's approaches is used; may be null where it has only one
     * @param delay time lost on the way to it, or gained if it is negative
     */
    record Visit(
            String id,
            boolean wash,
            List<String> compact,
            @Nullable String approach,
            double delay) implements Stop {
        public Visit {
            compact = List.copyOf(compact);
        }

        public Visit(String id, boolean wash, List<String> compact, @Nullable String approach) {
            this(id, wash, compact, approach, 0);
        }

        public Visit(String id, boolean wash, List<String> compact) {
            this(id, wash, compact, null);
        }

        public Visit(String id) {
            this(id, false, List.of());
        }

        public Visit withDelay(double other) {
            return new Visit(id, wash, compact, approach, other);
        }
    }

    /** The vehicle type's break number {@code index}, taken on the drive to the next stop. */
    record Rest(int index) implements Stop {}
}
