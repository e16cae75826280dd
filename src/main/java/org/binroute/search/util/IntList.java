package org.binroute.search.util;

import java.util.Arrays;

/** A list of ints. It keeps the room that it has grown to, so a warm one allocates nothing. */
public final class IntList {
    private int[] items = new int[16];
    private int size;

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
        if (size == items.length) {
            makeRoom(1);
        }
        items[size++] = item;
    }

    /** Appends {@code [from, to)} of an array. */
    public void add(int[] source, int from, int to) {
        makeRoom(to - from);
        System.arraycopy(source, from, items, size, to - from);
        size += to - from;
    }

    /** Puts another list's items before the one at an index. */
    public void insert(int index, IntList others) {
        open(index, others.size);
        System.arraycopy(others.items, 0, items, index, others.size);
    }

    public void insert(int index, int item) {
        open(index, 1);
        items[index] = item;
    }

    public int removeAt(int index) {
        int item = items[index];
        System.arraycopy(items, index + 1, items, index, --size - index);
        return item;
    }

    public boolean contains(int item) {
        for (int i = 0; i < size; i++) {
            if (items[i] == item) {
                return true;
            }
        }
        return false;
    }

    /** The first index of an item that is in the list. */
    public int indexOf(int item) {
        int index = 0;
        while (items[index] != item) {
            index++;
        }
        return index;
    }

    public void addIf(int item, boolean condition) {
        if (condition) {
            add(item);
        }
    }

    public int pop() {
        return items[--size];
    }

    public void clear() {
        size = 0;
    }

    public void copy(IntList other) {
        size = 0;
        if (other.size > 0) {
            add(other.items, 0, other.size);
        }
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

    private void open(int index, int count) {
        makeRoom(count);
        System.arraycopy(items, index, items, index + count, size - index);
        size += count;
    }

    private void makeRoom(int more) {
        if (size + more > items.length) {
            items = Arrays.copyOf(items, 2 * (size + more));
        }
    }
}
