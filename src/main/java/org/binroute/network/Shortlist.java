package org.binroute.network;

import java.util.Arrays;

/** The nearest of the points offered so far. Offers are collected unsorted, and cut back when there are twice enough. */
final class Shortlist {
    /** No offer at this distance or beyond can be among the nearest. */
    float bound;

    private final int points;
    private final int count;

    /** A distance's bits, and below them how many points after the centre the candidate comes. */
    private final long[] keys;

    private int size;
    private int centre;

    Shortlist(int points, int count) {
        this.points = points;
        this.count = count;
        keys = new long[2 * count];
    }

    void begin(int point) {
        centre = point;
        size = 0;
        bound = Float.POSITIVE_INFINITY;
    }

    void offer(int other, float distance) {
        if (distance < bound) {
            int later = other > centre ? other - centre : other - centre + points;
            keys[size++] = (long) Float.floatToRawIntBits(distance) << Integer.SIZE | later;
            if (size == keys.length) {
                cutBack();
            }
        }
    }

    void writeTo(int[] out, int at) {
        Arrays.sort(keys, 0, size);
        for (int rank = 0; rank < count; rank++) {
            out[at + rank] = (centre + (int) keys[rank]) % points;
        }
    }

    /** Hoare's selection of the least {@code count}. */
    private void cutBack() {
        for (int low = 0, high = size - 1; low < high; ) {
            long pivot = keys[count - 1];
            int i = low;
            int j = high;
            while (i <= j) {
                while (keys[i] < pivot) {
                    i++;
                }
                while (keys[j] > pivot) {
                    j--;
                }
                if (i <= j) {
                    long key = keys[i];
                    keys[i++] = keys[j];
                    keys[j--] = key;
                }
            }
            low = j < count - 1 ? i : low;
            high = count - 1 < i ? j : high;
        }
        size = count;
        bound = Float.intBitsToFloat((int) (keys[count - 1] >>> Integer.SIZE));
    }
}
