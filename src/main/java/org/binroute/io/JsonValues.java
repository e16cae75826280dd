package org.binroute.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import org.binroute.model.GeoPosition;
import org.binroute.model.Limits;
import org.binroute.model.TimeWindow;

/** The small values that several parts of a JSON problem share. */
final class JsonValues {
    /** JSON has no infinity, so the largest number allowed stands for a window that never closes. */
    private static final double NEVER = Limits.MAX_MAGNITUDE;

    /** As Base64, this stays within the longest text that is read. */
    private static final int BYTES_A_LINE = 48 << 10;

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

    static List<TimeWindow> windows(JsonInput in) {
        List<TimeWindow> windows = new ArrayList<>();
        in.beginList();
        while (in.nextItem(Limits.MAX_TIME_WINDOWS, "windows")) {
            windows.add(openEndedWindow(in));
        }
        return windows;
    }

    static void write(JsonOutput out, List<TimeWindow> windows) throws IOException {
        out.beginList();
        for (TimeWindow window : windows) {
            write(out, window);
        }
        out.endList();
    }

    static GeoPosition position(JsonInput in) {
        double[] degrees = in.numbers(2, "numbers, [lat, lon]");
        if (degrees.length != 2 || Math.abs(degrees[0]) > 90 || Math.abs(degrees[1]) > 180) {
            throw in.error("expected [lat, lon], in degrees up to 90 and 180");
        }
        return new GeoPosition(degrees[0], degrees[1]);
    }

    static List<GeoPosition> line(JsonInput in) {
        List<GeoPosition> line = new ArrayList<>();
        in.beginList();
        while (in.nextItem()) {
            line.add(position(in));
        }
        return line;
    }

    /** The bytes of each line of Base64. */
    static List<byte[]> packed(JsonInput in, String what) {
        List<byte[]> pieces = new ArrayList<>();
        in.beginList();
        while (in.nextItem()) {
            String text = in.text();
            try {
                pieces.add(Base64.getDecoder().decode(text));
            } catch (IllegalArgumentException e) {
                throw in.error(damaged(what, "this line is not Base64"));
            }
        }
        return pieces;
    }

    static String damaged(String what, String how) {
        return "the packed " + what + " is damaged (" + how + "); write the problem again";
    }

    static void writePacked(JsonOutput out, byte[] bytes) throws IOException {
        out.beginTallList();
        for (int from = 0; from < bytes.length; from += BYTES_A_LINE) {
            byte[] line = Arrays.copyOfRange(bytes, from, Math.min(bytes.length, from + BYTES_A_LINE));
            out.text(Base64.getEncoder().encodeToString(line));
        }
        out.endList();
    }
}
