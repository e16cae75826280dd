package org.binroute.search.crossover;

import org.binroute.search.util.IntList;

/** The merge crossover of Blanton and Wainwright (1993), on two orders of the same visits. */
public final class Mx1 {
    private final int[] slotInOne;
    private final int[] slotInOther;

    public Mx1(int visits) {
        slotInOne = new int[visits];
        slotInOther = new int[visits];
    }

    /**
     * At each position the visit with the lower precedence wins, and the other parent swaps it into that position.
     * Both lists end up as the child.
     */
    public void merge(IntList one, IntList other, double[] precedence) {
        for (int i = 0; i < one.size(); i++) {
            slotInOne[one.get(i)] = i;
            slotInOther[other.get(i)] = i;
        }
        for (int i = 0; i < one.size(); i++) {
            if (precedence[one.get(i)] <= precedence[other.get(i)]) {
                bringForward(other, slotInOther, one.get(i), i);
            } else {
                bringForward(one, slotInOne, other.get(i), i);
            }
        }
    }

    private static void bringForward(IntList tour, int[] slotOf, int visit, int slot) {
        slotOf[tour.get(slot)] = slotOf[visit];
        tour.swap(slot, slotOf[visit]);
    }
}
