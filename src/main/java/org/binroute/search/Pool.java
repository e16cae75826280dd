package org.binroute.search;

/** Hands out the ids of a range, and takes back what was handed out since the last commit on a rollback. */
final class Pool {
    private final int[] free;
    private final IntList released;
    private int available;
    private int availableAtCommit;

    Pool(int first, int count) {
        free = new int[count];
        released = new IntList(count);
        for (int i = 0; i < count; i++) {
            free[i] = first + count - 1 - i;
        }
        available = count;
        availableAtCommit = count;
    }

    int inUse() {
        return free.length - available - released.size();
    }

    int take() {
        return released.isEmpty() ? free[--available] : released.pop();
    }

    void release(int id) {
        released.add(id);
    }

    void commit() {
        while (!released.isEmpty()) {
            free[available++] = released.pop();
        }
        availableAtCommit = available;
    }

    void rollback() {
        released.clear();
        available = availableAtCommit;
    }
}
