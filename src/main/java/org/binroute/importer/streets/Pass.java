package org.binroute.importer.streets;

import org.binroute.model.roads.Course;
import org.binroute.model.roads.Hand;

/**
 * What one drive along a block collects.
 *
 * @param kerb a side of the block's own line; {@link Hand#NEITHER} for both
 */
public record Pass(Block block, Hand kerb) {
    /** Such as "north side"; empty for both kerbs. */
    public String side() {
        return course().side();
    }

    public Course course() {
        return new Course(block.course(), kerb);
    }
}
