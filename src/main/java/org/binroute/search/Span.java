package org.binroute.search;

/**
 * The times of a run of stops, summarised so that two runs join in constant time (Vidal, Crainic, Gendreau and Prins,
 * 2013): its least duration and warp, and the earliest and latest start that achieve them.
 */
final class Span {
    static final int FIELDS = 4;

    double duration;
    double warp;

    private double earliest;
    private double latest;

    void set(double stay, double opens, double closes) {
        duration = stay;
        warp = 0;
        earliest = opens;
        latest = closes;
    }

    void read(double[] table, int node) {
        duration = table[node * FIELDS];
        warp = table[node * FIELDS + 1];
        earliest = table[node * FIELDS + 2];
        latest = table[node * FIELDS + 3];
    }

    void write(double[] table, int node) {
        table[node * FIELDS] = duration;
        table[node * FIELDS + 1] = warp;
        table[node * FIELDS + 2] = earliest;
        table[node * FIELDS + 3] = latest;
    }

    void append(double driving, double[] table, int node) {
        int at = node * FIELDS;
        append(driving, table[at], table[at + 1], table[at + 2], table[at + 3]);
    }

    void append(double driving, double nextDuration, double nextWarp, double nextEarliest, double nextLatest) {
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
