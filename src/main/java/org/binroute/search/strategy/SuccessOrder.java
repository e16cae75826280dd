package org.binroute.search.strategy;

import org.binroute.search.util.Operator;

/** Keeps an array of operators sorted by their improvements in the present round, as the paper does. */
public final class SuccessOrder<T extends Operator> {
    private final T[] operators;
    private final T[] firstOrder;
    private final boolean reorders;

    /** By position: the improvements that its operator had before this round. */
    private final long[] earlier;

    /** Sorts the given array itself, unless it is told not to reorder. */
    public SuccessOrder(T[] operators, boolean reorders) {
        this.operators = operators;
        this.reorders = reorders;
        firstOrder = operators.clone();
        earlier = new long[operators.length];
    }

    public int size() {
        return operators.length;
    }

    public T get(int position) {
        return operators[position];
    }

    public void reset() {
        for (int i = 0; i < operators.length; i++) {
            operators[i] = firstOrder[i];
            earlier[i] = operators[i].earnings.improvements;
        }
    }

    public void reorder() {
        for (int i = 1; reorders && i < operators.length; i++) {
            for (int j = i; j > 0 && successes(j) > successes(j - 1); j--) {
                T operator = operators[j];
                operators[j] = operators[j - 1];
                operators[j - 1] = operator;
                long count = earlier[j];
                earlier[j] = earlier[j - 1];
                earlier[j - 1] = count;
            }
        }
    }

    private long successes(int position) {
        return operators[position].earnings.improvements - earlier[position];
    }
}
