package org.binroute.importer.visit;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import org.binroute.importer.table.Row;
import org.binroute.importer.value.Words;

/**
 * What one row locks.
 *
 * @param crew the name of the crew that must serve it, or empty
 * @param together the label that it shares with the rows that must be on its route, or empty
 * @param days those on which the row is visited today
 * @param order its place among the rows whose order is kept, lowest first
 */
public record Hold(Row row, Set<Kept> kept, String crew, String together, Set<Integer> days, double order) {
    /** What stays as it is today. */
    public enum Kept {
        CREW("crew|truck|vehicle"),
        DAYS("days?"),
        ORDER("order|sequence"),
        /** The order, with no other point between. */
        DIRECT("direct"),
        /** The whole of its round. */
        ROUND("round|route|closed");

        private final String words;

        Kept(String words) {
            this.words = words;
        }

        static Optional<Kept> find(String word) {
            return Arrays.stream(values())
                    .filter(kept -> Words.key(word).matches(kept.words))
                    .findFirst();
        }
    }
}
