package org.binroute.roads.graph;

import java.util.Arrays;

/** A binary heap of states, lightest first. A state that is added twice comes out twice. */
final class StateQueue {
    private int[] states = new int[256];
    private double[] weights = new double[256];
    private int size;

    boolean isEmpty() {
        return size == 0;
    }

    void clear() {
        size = 0;
    }

    void add(int state, double weight) {
        if (size == states.length) {
            states = Arrays.copyOf(states, 2 * size);
            weights = Arrays.copyOf(weights, 2 * size);
        }
        int hole = size++;
        while (hole > 0 && weight < weights[(hole - 1) / 2]) {
            hole = fill(hole, (hole - 1) / 2);
        }
        states[hole] = state;
        weights[hole] = weight;
    }

    int poll() {
        int lightest = states[0];
        size--;
        int hole = 0;
        for (int child = 1; child < size; child = 2 * hole + 1) {
            int lighter = child + 1 < size && weights[child + 1] < weights[child] ? child + 1 : child;
            if (weights[size] <= weights[lighter]) {
                break;
            }
            hole = fill(hole, lighter);
        }
        fill(hole, size);
        return lightest;
    }

    private int fill(int hole, int from) {
        states[hole] = states[from];
        weights[hole] = weights[from];
        return from;
    }
}
