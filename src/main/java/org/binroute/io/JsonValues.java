package org.binroute.io;

import java.io.IOException;
import java.util.List;
import org.binroute.model.Limits;
import org.binroute.model.TimeWindow;

/** The small values that several parts of a JSON problem share. */
final class JsonValues {
    /** JSON has no infinity, so the largest number allowed stands for a window that never closes. */
    private static final double NEVER = Limits.MAX_MAGNITUDE;

    private JsonValues() {}

    /** One number for each waste type. */
    static double[] amounts(JsonInput in) {
        return in.numbers(Limits.MAX_WASTE_TYPES, "waste types");
    }

    static List<String> days(JsonInput in) {
        return in.texts(Limits.MAX_DAYS, "days");
    }

    /** The model takes an empty list for one that was never given, and would let the mistake pass. */
    static <T> List<T> nonEmpty(JsonInput in, List<T> items) {
        if (items.isEmpty()) {
            throw in.error("must not be empty; for the default, leave the field out");
        }
        return items;
    }

    static TimeWindow window(JsonInput in) {
        double[] ends = in.numbers(2, "numbers, [from, to]");
        if (ends.length != 2) {
            throw in.error("expected two numbers, [from, to]");
        }
        return new TimeWindow(ends[0], ends[1]);
    }

    static TimeWindow openEndedWindow(JsonInput in) {
        TimeWindow window = window(in);
        return window.close() == NEVER ? new TimeWindow(window.open(), Double.POSITIVE_INFINITY) : window;
    }

    static void write(JsonOutput out, TimeWindow window) throws IOException {
        out.numbers(window.open(), Math.min(window.close(), NEVER));
    }
}
