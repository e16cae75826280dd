package org.binroute.search.solution;

import org.binroute.search.data.Instance;

/**
 * The neighbours of one visit, for the hottest loops. Where visits are points, this is a window on the shared lists,
 * and may hold some that are on no route. Otherwise it lists the neighbouring points' visits of the same day.
 */
public final class Nearby {
    public int size;

    private final Coverage coverage;
    private final int count;
    private final boolean isShared;
    private final int[] items;
    private int first;

    public Nearby(Solution solution) {
        Instance instance = solution.instance;
        coverage = solution.coverage;
        count = instance.neighbours.count;
        isShared = instance.visits == instance.points && !instance.rules.periodic;
        items = isShared ? instance.neighbours.lists : new int[count];
    }

    /** Lists up to so many, nearest first. */
    public void find(int visit, int most) {
        if (isShared) {
            first = visit * count;
            size = most < count ? most : count;
        } else {
            list(visit, most);
        }
    }

    public int get(int rank) {
        return items[first + rank];
    }

    private void list(int visit, int most) {
        size = 0;
        for (int rank = 0; rank < count && size < most; rank++) {
            items[size] = coverage.neighbour(visit, rank);
            size += items[size] == Nodes.NONE ? 0 : 1;
        }
    }
}
