package org.binroute.search.solution;

import org.binroute.search.util.IntList;

/** Hands out the ids of a range, and takes back what was handed out since the last commit on a rollback. */
public final class IdPool {
    private final int[] free;
    private final IntList released;
    private int available;
    private int availableAtCommit;

    IdPool(int first, int count) {
        free = new int[count];
        released = new IntList(count);
        for (int i = 0; i < count; i++) {
            free[i] = first + count - 1 - i;
        }
        available = count;
        availableAtCommit = count;
    }

    public int inUse() {
        return free.length - available - released.size();
    }

    public int take() {
        return released.isEmpty() ? free[--available] : released.pop();
    }

    void release(int id) {
        released.add(id);
    }

    public void commit() {
        while (!released.isEmpty()) {
            free[available++] = released.pop();
        }
        availableAtCommit = available;
    }

    public void rollback() {
        released.clear();
        available = availableAtCommit;
    }
}
