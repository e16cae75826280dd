package org.binroute.exact.labelling;

import java.util.Arrays;
import org.binroute.exact.instance.Budget;

/** Label numbers by least key: a binary heap in primitive arrays. */
final class LabelQueue {
    private final Budget budget;
    private double[] keys = new double[1024];
    private int[] ids = new int[keys.length];
    private int size;

    LabelQueue(Budget budget) {
        this.budget = budget;
    }

    boolean isEmpty() {
        return size == 0;
    }

    void clear() {
        size = 0;
    }

    double leastKey() {
        return keys[0];
    }

    void add(int id, double key) {
        if (size == keys.length) {
            budget.claim(2L * size * (Double.BYTES + Integer.BYTES));
            keys = Arrays.copyOf(keys, 2 * size);
            ids = Arrays.copyOf(ids, 2 * size);
        }
        int hole = size++;
        while (hole > 0 && keys[(hole - 1) / 2] > key) {
            hole = fill(hole, (hole - 1) / 2);
        }
        keys[hole] = key;
        ids[hole] = id;
    }

    int removeLeast() {
        int least = ids[0];
        int last = --size;
        int hole = 0;
        for (int child = 1; child < size; child = 2 * hole + 1) {
            if (child + 1 < size && keys[child + 1] < keys[child]) {
                child++;
            }
            if (keys[child] >= keys[last]) {
                break;
            }
            hole = fill(hole, child);
        }
        fill(hole, last);
        return least;
    }

    /** Returns the new hole. */
    private int fill(int hole, int from) {
        keys[hole] = keys[from];
        ids[hole] = ids[from];
        return from;
    }
}
