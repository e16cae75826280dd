package org.binroute.model.roads;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.binroute.model.Street;
import org.binroute.model.TimeWindow;

/** Whole minutes, counted from the midnight at which a working day begins. Nobody changes the set. */
public record Hours(BitSet minutes) {
    /** No shift reaches further. */
    public static final int MAX_MINUTES = 7 * 24 * 60;

    /** The minutes that some windows touch. */
    public static Hours of(List<TimeWindow> windows) {
        BitSet minutes = new BitSet();
        for (TimeWindow window : windows) {
            int open = (int) Math.max(0, Math.min(window.open(), MAX_MINUTES));
            minutes.set(open, Math.max(open + 1, (int) Math.ceil(Math.min(window.close(), MAX_MINUTES))));
        }
        return new Hours(minutes);
    }

    /** A street as it is for a truck that finds it open at some hours, or always. */
    public static Street on(Street street, Optional<Hours> hours) {
        return new Street(
                street.name(), street.rank(), street.roundabout(), street.stopping(), hours.map(Hours::windows));
    }

    public Hours and(Hours other) {
        BitSet both = (BitSet) minutes.clone();
        both.and(other.minutes);
        return new Hours(both);
    }

    public int length() {
        return minutes.cardinality();
    }

    /** The minutes that have so many others before and after them without a gap. */
    Hours trimmed(int before, int after) {
        BitSet inner = new BitSet();
        for (TimeWindow window : windows()) {
            double from = window.open() == 0 ? 0 : window.open() + before;
            inner.set((int) from, (int) Math.max(from, window.close() - after));
        }
        return new Hours(inner);
    }

    public List<TimeWindow> windows() {
        List<TimeWindow> windows = new ArrayList<>();
        for (int from = minutes.nextSetBit(0); from >= 0; from = minutes.nextSetBit(minutes.nextClearBit(from))) {
            windows.add(new TimeWindow(from, minutes.nextClearBit(from)));
        }
        return windows;
    }

    /** What is left of a place's own windows, of which none means always. Here none means never. */
    public List<TimeWindow> within(List<TimeWindow> own) {
        List<TimeWindow> left = new ArrayList<>();
        for (TimeWindow mine : windows()) {
            for (TimeWindow other : own.isEmpty() ? List.of(TimeWindow.ALWAYS) : own) {
                left.add(new TimeWindow(Math.max(mine.open(), other.open()), Math.min(mine.close(), other.close())));
            }
        }
        left.removeIf(window -> window.close() < window.open());
        return left;
    }
}
