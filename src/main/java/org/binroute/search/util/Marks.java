package org.binroute.search.util;

/** A set of small ints that only grows until it is cleared. Adding has no branch to mispredict. */
public final class Marks {
    private final int[] items;
    private final byte[] marked;
    private int size;

    public Marks(int bound) {
        items = new int[bound + 1];
        marked = new byte[bound];
    }

    public int size() {
        return size;
    }

    public int get(int index) {
        return items[index];
    }

    public boolean contains(int item) {
        return marked[item] != 0;
    }

    public void add(int item) {
        items[size] = item;
        size += 1 - marked[item];
        marked[item] = 1;
    }

    public void clear() {
        for (int i = 0; i < size; i++) {
            marked[items[i]] = 0;
        }
        size = 0;
    }
}
