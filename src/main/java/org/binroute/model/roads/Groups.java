package org.binroute.model.roads;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Sorts numbered things into numbered groups, such as links by the node that they leave. */
public final class Groups {
    private Groups() {}

    /** Each group is in rising order. An item whose group is negative is in none. */
    public static int[][] of(int groups, int items, IntUnaryOperator groupOfItem) {
        int[] sizes = new int[groups];
        for (int item = 0; item < items; item++) {
            int group = groupOfItem.applyAsInt(item);
            if (group >= 0) {
                sizes[group]++;
            }
        }
        int[][] members = new int[groups][];
        Arrays.setAll(members, group -> new int[sizes[group]]);
        for (int item = items - 1; item >= 0; item--) {
            int group = groupOfItem.applyAsInt(item);
            if (group >= 0) {
                members[group][--sizes[group]] = item;
            }
        }
        return members;
    }
}
