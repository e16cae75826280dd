package org.binroute.search.util;

import java.util.Arrays;

/** A list of ints with a fixed capacity. */
public final class IntList {
    private final int[] items;
    private int size;

    public IntList(int capacity) {
        items = new int[capacity + 1];
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public int get(int index) {
        return items[index];
    }

    public void set(int index, int item) {
        items[index] = item;
    }

    public void add(int item) {
        items[size++] = item;
    }

    /** Adds without a branch that could be mispredicted. */
    public void addIf(int item, boolean condition) {
        items[size] = item;
        size += condition ? 1 : 0;
    }

    public int pop() {
        return items[--size];
    }

    public void clear() {
        size = 0;
    }

    public void copy(IntList other) {
        size = other.size;
        System.arraycopy(other.items, 0, items, 0, size);
    }

    public int[] toArray() {
        return Arrays.copyOf(items, size);
    }

    public void swap(int i, int j) {
        int item = items[i];
        items[i] = items[j];
        items[j] = item;
    }

    public void reverse() {
        for (int i = 0; i < size / 2; i++) {
            swap(i, size - 1 - i);
        }
    }

    public void sort() {
        Arrays.sort(items, 0, size);
    }

    public void shuffle(Rng random) {
        for (int i = size; i > 1; i--) {
            swap(i - 1, random.below(i));
        }
    }

    /** A stable insertion sort by {@code sign * keys[item]}, for short lists. */
    public void sortBy(double[] keys, int sign) {
        for (int i = 1; i < size; i++) {
            int item = items[i];
            int slot = i;
            for (; slot > 0 && sign * keys[items[slot - 1]] > sign * keys[item]; slot--) {
                items[slot] = items[slot - 1];
            }
            items[slot] = item;
        }
    }
}
