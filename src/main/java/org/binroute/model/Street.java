package org.binroute.model;

import java.util.List;
import java.util.Optional;

/**
 * What a link runs along, for directions and for snapping. Legs do not depend on it.
 *
 * @param name may be empty
 * @param rank the class of road, from 0 for a motorway
 * @param stopping whether a place may be snapped to it
 * @param hours when it is open, if not always; may hold no window
 */
public record Street(String name, int rank, boolean roundabout, boolean stopping, Optional<List<TimeWindow>> hours) {
    public Street {
        hours = hours.isPresent() ? Optional.of(List.copyOf(hours.get())) : hours;
    }
}
