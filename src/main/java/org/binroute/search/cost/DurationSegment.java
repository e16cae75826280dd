package org.binroute.search.cost;

/**
 * The times of a run of stops, summarised so that two runs join in constant time (Vidal, Crainic, Gendreau and Prins,
 * 2013): its least duration and time warp, and the earliest and latest start that achieve them. A missed deadline
 * turns the clock back, and adds to the warp.
 */
public final class DurationSegment {
    static final int FIELDS = 4;

    public double duration;
    public double warp;
    double earliest;
    double latest;

    public void set(double stay, double opens, double closes) {
        duration = stay;
        warp = 0;
        earliest = opens;
        latest = closes;
    }

    public void copy(DurationSegment other) {
        duration = other.duration;
        warp = other.warp;
        earliest = other.earliest;
        latest = other.latest;
    }

    public void read(double[] table, int index) {
        duration = table[index * FIELDS];
        warp = table[index * FIELDS + 1];
        earliest = table[index * FIELDS + 2];
        latest = table[index * FIELDS + 3];
    }

    public void write(double[] table, int index) {
        table[index * FIELDS] = duration;
        table[index * FIELDS + 1] = warp;
        table[index * FIELDS + 2] = earliest;
        table[index * FIELDS + 3] = latest;
    }

    /** The earliest time at which the run can be over. */
    double ready() {
        return earliest + duration - warp;
    }

    public void append(double driving, double[] table, int index) {
        int at = index * FIELDS;
        append(driving, table[at], table[at + 1], table[at + 2], table[at + 3]);
    }

    public void append(double driving, DurationSegment next) {
        append(driving, next.duration, next.warp, next.earliest, next.latest);
    }

    public void append(double driving, double nextDuration, double nextWarp, double nextEarliest, double nextLatest) {
        double offset = duration - warp + driving;
        duration += driving + nextDuration;
        warp += nextWarp;
        double from = nextEarliest - offset;
        double to = nextLatest - offset;
        if (from > latest) {
            duration += from - latest;
            earliest = latest;
        } else if (to < earliest) {
            warp += earliest - to;
            latest = earliest;
        } else {
            earliest = from > earliest ? from : earliest;
            latest = to < latest ? to : latest;
        }
    }
}
