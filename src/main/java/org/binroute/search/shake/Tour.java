package org.binroute.search.shake;

import java.util.Arrays;

/** A cycle of the numbers from 0, in an array, whose changes since a mark can be undone. */
final class Tour {
    private final int[] order;
    private final int[] position;
    private int size;

    /** The four cities of each change since the mark. */
    private int[] log = new int[64];

    private int logged;

    Tour(int capacity) {
        order = new int[capacity];
        position = new int[capacity];
    }

    void reset(int cities) {
        size = cities;
        logged = 0;
        for (int city = 0; city < size; city++) {
            order[city] = city;
            position[city] = city;
        }
    }

    int position(int city) {
        return position[city];
    }

    int at(int index) {
        return order[index];
    }

    int next(int city, boolean forwards) {
        int index = position[city] + (forwards ? 1 : -1);
        return order[index == size ? 0 : index < 0 ? size - 1 : index];
    }

    /** Whether the way from one city to another, both included, passes a third. */
    boolean isBetween(int from, int city, int to, boolean forwards) {
        int first = position[forwards ? from : to];
        int last = position[forwards ? to : from];
        int index = position[city];
        return first <= last ? first <= index && index <= last : index >= first || index <= last;
    }

    /** 2-opt: the tour a b … d c becomes a d … b c. */
    void exchange(int a, int b, int c, int d) {
        if (logged == log.length) {
            log = Arrays.copyOf(log, 2 * logged);
        }
        log[logged++] = a;
        log[logged++] = b;
        log[logged++] = c;
        log[logged++] = d;
        reverse(a, b, d);
    }

    /** Counts the cities in the log, four for each change. */
    int logged() {
        return logged;
    }

    int loggedCity(int index) {
        return log[index];
    }

    void mark() {
        logged = 0;
    }

    void undoTo(int count) {
        while (logged > count) {
            logged -= 4;
            reverse(log[logged], log[logged + 3], log[logged + 1]);
        }
    }

    /** Reverses the way from {@code first}, which is beside {@code outside}, to {@code last}; or the shorter rest. */
    private void reverse(int outside, int first, int last) {
        boolean forwards = next(outside, true) == first;
        int from = position[forwards ? first : last];
        int to = position[forwards ? last : first];
        int length = to - from + (to < from ? size + 1 : 1);
        if (2 * length > size) {
            int beyond = to + 1;
            to = from - 1;
            from = beyond;
            length = size - length;
        }
        for (int left = length / 2; left > 0; left--, from++, to--) {
            from = from == size ? 0 : from;
            to = to < 0 ? size - 1 : to;
            int city = order[from];
            order[from] = order[to];
            position[order[from]] = from;
            order[to] = city;
            position[city] = to;
        }
    }
}
