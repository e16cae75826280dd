package org.binroute.report.sheet;

import java.io.IOException;
import java.util.List;
import org.binroute.report.content.Report;
import org.binroute.report.text.Decimals;
import org.jspecify.annotations.Nullable;

/** Where a sheet goes. A cell is a String, a Number, a {@link TimeOfDay}, {@link Lines}, a {@link Navigation}, or null. */
interface Table {
    /** A time of a problem that names its time unit. */
    record TimeOfDay(double time) {}

    /** Text with a line for each part, where the format has room for that. */
    record Lines(List<String> parts) {}

    void addHeadings(List<String> headings) throws IOException;

    /** Shading is for the eye only, so a format may ignore it. */
    void add(List<? extends @Nullable Object> cells, boolean shaded) throws IOException;

    static Object time(Report report, double time) {
        return report.time().isClock() ? new TimeOfDay(time) : Decimals.round(time, 2);
    }
}
