package org.binroute.study.generate;

import java.util.Locale;
import org.binroute.model.Problem;

/** Rounds that are hard for a search in other ways than the paper's. Each has one waste type and no sites. */
public enum Kind {
    ESTATES,
    STACKED_BINS,
    MIXED_FLEET,
    COUNTED_FLEET,
    NARROW_WINDOWS,
    WIDE_WINDOWS,
    SHORT_TIME,
    SHORT_ROOM,
    SHORT_WINDOWS,
    LONG_ROUTE,
    CLOSED_LEGS;

    public Problem generate(Recipe recipe) {
        return new KindGenerator(recipe, this).generate();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
