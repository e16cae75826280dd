package org.binroute.io.research;

import org.binroute.io.text.Line;
import org.binroute.model.Limits;
import org.binroute.model.Position;
import org.binroute.model.TimeWindow;

/** The columns that several formats share. */
final class Columns {
    private Columns() {}

    /** The x and y that follow a line's id. */
    static Position position(Line line) {
        return new Position(line.number(1, "x"), line.number(2, "y"));
    }

    /** The earliest time in this column, and the latest in the next. */
    static TimeWindow window(Line line, int column) {
        double open = line.amount(column, "the earliest time");
        double close = line.amount(column + 1, "the latest time");
        if (open > close) {
            throw line.error("the window " + line.word(column) + " to " + line.word(column + 1) + " must run forwards");
        }
        return new TimeWindow(open, close);
    }

    /** Refuses the line that announces, or brings, more points than a problem may have. */
    static void requirePointLimit(Line line, int points) {
        if (points > Limits.MAX_POINTS) {
            throw line.error("the limit is " + Limits.MAX_POINTS + " points, but there are " + points);
        }
    }
}
