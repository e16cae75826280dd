package org.binroute.search.data;

/**
 * What a truck that is under way has behind it. The first visit of its route stands for the past, and brings the waste
 * that is aboard, uncompacted.
 */
public final class TruckState {
    final int washesLeft;

    private final boolean[] compacted;
    private final double[] freed;

    /** Takes by waste type whether it was compacted since it was last unloaded, and the room that this freed. */
    public TruckState(int washesLeft, boolean[] compacted, double[] freed) {
        this.washesLeft = washesLeft;
        this.compacted = compacted.clone();
        this.freed = freed.clone();
    }

    boolean isCompacted(int wasteType) {
        return compacted[wasteType];
    }

    double freed(int wasteType) {
        return freed[wasteType];
    }
}
