package org.binroute.roads.osm;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** Hears the elements of a map, in whatever format it is saved. */
interface OsmElements {
    /** The type is {@code node}, {@code way} or {@code relation}. */
    record Member(String type, long id, String role) {}

    /** The map was made on this day or later. */
    default void dated(LocalDate day) {}

    default void node(long id, double lat, double lon, Map<String, ?> tags) {}

    default void way(long id, long[] nodes, Map<String, ?> tags) {}

    default void relation(List<Member> members, Map<String, ?> tags) {}
}
