package org.binroute.search.cost;

import java.util.Arrays;
import org.binroute.search.data.Truck;

/** The ways to schedule a prefix or a suffix of a route that no other way beats, each with a count of breaks done. */
final class Labels {
    private static final double TIE = Truck.SLACK / 1000;

    int size;
    DurationSegment[] segments = {};

    /** How many of the truck's breaks are behind it where the prefix ends, or the suffix starts. */
    int[] breaks = {};

    private final boolean isPrefix;
    private final int most;

    Labels(boolean isPrefix, int most) {
        this.isPrefix = isPrefix;
        this.most = most;
    }

    void copy(Labels other) {
        size = 0;
        for (int i = 0; i < other.size; i++) {
            append(other.segments[i], other.breaks[i]);
        }
    }

    /** Becomes other labels with a stop that is always open, which changes nothing between them. */
    void lengthen(Labels other, double time) {
        copy(other);
        for (int i = 0; i < size; i++) {
            segments[i].duration += time;
            segments[i].earliest -= isPrefix ? 0 : time;
            segments[i].latest -= isPrefix ? 0 : time;
        }
    }

    /** May widen the candidate, by one that takes as long and only starts at other times. */
    void offer(DurationSegment candidate, int done, boolean mindsDuration) {
        for (int i = size - 1; i >= 0; i--) {
            DurationSegment known = segments[i];
            if (breaks[i] != done) {
                continue;
            }
            if (dominates(known, candidate, mindsDuration)) {
                return;
            }
            if (dominates(candidate, known, mindsDuration) || (mindsDuration && absorbs(candidate, known))) {
                remove(i);
            }
        }
        append(candidate, done);
        if (size > most) {
            remove(worst());
        }
    }

    private boolean dominates(DurationSegment one, DurationSegment other, boolean mindsDuration) {
        double lag = isPrefix ? one.ready() - other.ready() : other.latest - one.latest;
        if (!mindsDuration || one.warp < other.warp - TIE) {
            return one.warp + (lag > 0 ? lag : 0) <= other.warp + TIE;
        }
        return one.warp <= other.warp + TIE
                && one.duration <= other.duration + TIE
                && one.latest >= other.latest - TIE
                && one.ready() <= other.ready() + TIE;
    }

    private static boolean absorbs(DurationSegment one, DurationSegment other) {
        boolean alike = Math.abs(one.duration - other.duration) <= TIE && Math.abs(one.warp - other.warp) <= TIE;
        if (!alike || one.earliest > other.latest || other.earliest > one.latest) {
            return false;
        }
        one.earliest = Math.min(one.earliest, other.earliest);
        one.latest = Math.max(one.latest, other.latest);
        return true;
    }

    private int worst() {
        int worst = 0;
        for (int i = 1; i < size; i++) {
            double moreWarp = segments[i].warp - segments[worst].warp;
            worst = moreWarp > 0 || (moreWarp == 0 && segments[i].duration > segments[worst].duration) ? i : worst;
        }
        return worst;
    }

    private void append(DurationSegment segment, int done) {
        if (size == segments.length) {
            segments = Arrays.copyOf(segments, size + 1);
            segments[size] = new DurationSegment();
            breaks = Arrays.copyOf(breaks, size + 1);
        }
        segments[size].copy(segment);
        breaks[size++] = done;
    }

    private void remove(int index) {
        segments[index].copy(segments[--size]);
        breaks[index] = breaks[size];
    }
}
