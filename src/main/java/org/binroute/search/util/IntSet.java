package org.binroute.search.util;

/** A set of small ints that adds, removes, lists and clears in constant time. */
public final class IntSet {
    private final int[] items;
    private final int[] slotOf;
    private int size;

    public IntSet(int bound) {
        items = new int[bound];
        slotOf = new int[bound];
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

    public boolean contains(int item) {
        int slot = slotOf[item];
        return slot < size && items[slot] == item;
    }

    /** Returns whether the item is new. */
    public boolean add(int item) {
        if (contains(item)) {
            return false;
        }
        slotOf[item] = size;
        items[size++] = item;
        return true;
    }

    public void remove(int item) {
        if (contains(item)) {
            int last = pop();
            items[slotOf[item]] = last;
            slotOf[last] = slotOf[item];
        }
    }

    public int pop() {
        return items[--size];
    }

    public void clear() {
        size = 0;
    }
}
