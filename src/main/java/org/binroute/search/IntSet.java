package org.binroute.search;

/** A set of small ints that adds, removes, lists and clears in constant time. */
final class IntSet {
    private final int[] items;
    private final int[] slotOf;
    private int size;

    IntSet(int bound) {
        items = new int[bound];
        slotOf = new int[bound];
    }

    int size() {
        return size;
    }

    boolean isEmpty() {
        return size == 0;
    }

    int get(int index) {
        return items[index];
    }

    boolean contains(int item) {
        int slot = slotOf[item];
        return slot < size && items[slot] == item;
    }

    /** Returns whether the item is new. */
    boolean add(int item) {
        if (contains(item)) {
            return false;
        }
        slotOf[item] = size;
        items[size++] = item;
        return true;
    }

    void remove(int item) {
        if (contains(item)) {
            int last = pop();
            items[slotOf[item]] = last;
            slotOf[last] = slotOf[item];
        }
    }

    int pop() {
        return items[--size];
    }

    void clear() {
        size = 0;
    }
}
