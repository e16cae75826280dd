package org.binroute.search;

/** A set of small ints that only grows until it is cleared. Adding has no branch to mispredict. */
final class Marks {
    private final int[] items;
    private final byte[] marked;
    private int size;

    Marks(int bound) {
        items = new int[bound + 1];
        marked = new byte[bound];
    }

    int size() {
        return size;
    }

    int get(int index) {
        return items[index];
    }

    boolean contains(int item) {
        return marked[item] != 0;
    }

    void add(int item) {
        items[size] = item;
        size += 1 - marked[item];
        marked[item] = 1;
    }

    void clear() {
        for (int i = 0; i < size; i++) {
            marked[items[i]] = 0;
        }
        size = 0;
    }
}
