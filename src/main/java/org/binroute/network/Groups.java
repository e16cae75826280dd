package org.binroute.network;

/** The positions in an array, grouped by the numbers that stand there. A negative number is in no group. */
final class Groups {
    private final int[] first;
    private final int[] members;

    Groups(int[] groupOf, int groups) {
        first = new int[groups + 1];
        for (int group : groupOf) {
            if (group >= 0) {
                first[group]++;
            }
        }
        for (int group = 0; group < groups; group++) {
            first[group + 1] += first[group];
        }
        members = new int[first[groups]];
        for (int member = groupOf.length - 1; member >= 0; member--) {
            if (groupOf[member] >= 0) {
                members[--first[groupOf[member]]] = member;
            }
        }
    }

    /** Where a group's members start, which is where those of the one before it end. */
    int first(int group) {
        return first[group];
    }

    int member(int index) {
        return members[index];
    }
}
