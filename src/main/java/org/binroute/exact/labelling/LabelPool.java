package org.binroute.exact.labelling;

import static java.lang.Double.doubleToRawLongBits;
import static java.lang.Double.longBitsToDouble;

import java.util.Arrays;
import org.binroute.exact.instance.Budget;

/**
 * Numbered labels, of which those with one visited set and node are kept free of dominated ones.
 *
 * <p>They lie in pages of longs, chained from a hash table, so that tens of millions give the collector nothing to trace.
 */
public final class LabelPool {
    public static final int NONE = -1;

    /** Sums of the same terms in another order must count as equal. */
    private static final double ROUNDING = 1e-10;

    private static final int NEWCOMER_WINS = 1;
    private static final int RIVAL_WINS = 2;

    private static final int DOMINATED = -2;
    private static final int PAGE_BITS = 13;
    private static final int PAGE_SIZE = 1 << PAGE_BITS;

    private static final int VISITED = 0;
    private static final int NODE_AND_ALLOWANCES = 1;
    private static final int NEXT = 2;
    private static final int COST = 3;
    private static final int TIME = 4;
    private static final int PARENT_AND_MOVE = 5;
    private static final int LOADS = 6;

    private final Budget budget;
    private final int width;
    private long[][] pages = new long[0][];
    private int[] buckets = new int[PAGE_SIZE];
    private int size;

    public LabelPool(int compartments, Budget budget) {
        this.budget = budget;
        width = LOADS + compartments;
        Arrays.fill(buckets, NONE);
    }

    public int size() {
        return size;
    }

    /** Forgets the labels and keeps their memory. */
    public void clear() {
        size = 0;
        Arrays.fill(buckets, NONE);
    }

    /** Returns the label's number, or {@link #NONE} if another dominates it. */
    public int add(Label label, int parent) {
        if (size == buckets.length) {
            rehash();
        }
        int bucket = bucketOf(label.visited, label.node);
        if (!displaceRivals(label, bucket)) {
            return NONE;
        }
        write(label, parent, buckets[bucket]);
        buckets[bucket] = size;
        return size++;
    }

    public boolean isDominated(int id) {
        return get(id, NEXT) == DOMINATED;
    }

    int parentOf(int id) {
        return (int) (get(id, PARENT_AND_MOVE) >> Integer.SIZE);
    }

    public Label read(int id, Label into) {
        long[] page = pages[id >> PAGE_BITS];
        int at = offsetOf(id);
        long packed = page[at + NODE_AND_ALLOWANCES];
        into.visited = page[at + VISITED];
        into.node = (char) packed;
        into.washesLeft = (char) (packed >> 16);
        into.skipsLeft = (char) (packed >> 32);
        into.trucksLeft = (char) (packed >> 48);
        into.cost = longBitsToDouble(page[at + COST]);
        into.time = longBitsToDouble(page[at + TIME]);
        into.move = (int) page[at + PARENT_AND_MOVE];
        for (int type = 0; type < into.loads.length; type++) {
            into.loads[type] = longBitsToDouble(page[at + LOADS + type]);
        }
        return into;
    }

    /** Unchains the labels that this one dominates; false if it is dominated itself. */
    private boolean displaceRivals(Label label, int bucket) {
        int previous = NONE;
        for (int id = buckets[bucket]; id != NONE; ) {
            long[] page = pages[id >> PAGE_BITS];
            int at = offsetOf(id);
            int next = (int) page[at + NEXT];
            int dominance = compare(label, page, at);
            if ((dominance & RIVAL_WINS) != 0) {
                return false;
            }
            if (dominance == NEWCOMER_WINS) {
                page[at + NEXT] = DOMINATED;
                if (previous == NONE) {
                    buckets[bucket] = next;
                } else {
                    setNext(previous, next);
                }
            } else {
                previous = id;
            }
            id = next;
        }
        return true;
    }

    /** Which of the two is no worse in every respect: neither, one or both. */
    private static int compare(Label label, long[] page, int at) {
        long packed = page[at + NODE_AND_ALLOWANCES];
        if (page[at + VISITED] != label.visited || (char) packed != label.node) {
            return 0;
        }
        int winners = lessWins(label.cost, longBitsToDouble(page[at + COST]))
                & lessWins(label.time, longBitsToDouble(page[at + TIME]))
                & lessWins(-label.washesLeft, -(char) (packed >> 16))
                & lessWins(-label.skipsLeft, -(char) (packed >> 32))
                & lessWins(-label.trucksLeft, -(char) (packed >> 48));
        for (int type = 0; winners != 0 && type < label.loads.length; type++) {
            double load = label.loads[type];
            double rival = longBitsToDouble(page[at + LOADS + type]);
            // All that can follow a load can follow a smaller one for no more, unless only that has used its
            // compaction.
            winners &= lessWins(Math.abs(load), Math.abs(rival))
                    & lessWins(Compartments.isCompacted(load) ? 1 : 0, Compartments.isCompacted(rival) ? 1 : 0);
        }
        return winners;
    }

    private static int lessWins(double newcomer, double rival) {
        return (newcomer <= rival + ROUNDING ? NEWCOMER_WINS : 0) | (rival <= newcomer + ROUNDING ? RIVAL_WINS : 0);
    }

    private void write(Label label, int parent, int next) {
        if (size >> PAGE_BITS == pages.length) {
            budget.claim((long) Long.BYTES * PAGE_SIZE * width);
            pages = Arrays.copyOf(pages, pages.length + 1);
            pages[pages.length - 1] = new long[PAGE_SIZE * width];
        }
        long[] page = pages[size >> PAGE_BITS];
        int at = offsetOf(size);
        page[at + VISITED] = label.visited;
        page[at + NODE_AND_ALLOWANCES] = label.node
                | (long) label.washesLeft << 16
                | (long) label.skipsLeft << 32
                | (long) label.trucksLeft << 48;
        page[at + NEXT] = next;
        page[at + COST] = doubleToRawLongBits(label.cost);
        page[at + TIME] = doubleToRawLongBits(label.time);
        page[at + PARENT_AND_MOVE] = (long) parent << Integer.SIZE | label.move;
        for (int type = 0; type < label.loads.length; type++) {
            page[at + LOADS + type] = doubleToRawLongBits(label.loads[type]);
        }
    }

    private void rehash() {
        budget.claim(2L * Integer.BYTES * buckets.length);
        buckets = new int[2 * buckets.length];
        Arrays.fill(buckets, NONE);
        for (int id = 0; id < size; id++) {
            if (id % PAGE_SIZE == 0) {
                budget.check();
            }
            if (!isDominated(id)) {
                int bucket = bucketOf(get(id, VISITED), (char) get(id, NODE_AND_ALLOWANCES));
                setNext(id, buckets[bucket]);
                buckets[bucket] = id;
            }
        }
    }

    private int bucketOf(long visited, int node) {
        long mixed = (visited * 0x9E3779B97F4A7C15L + node) * 0xBF58476D1CE4E5B9L;
        return (int) (mixed >>> Long.numberOfLeadingZeros(buckets.length - 1));
    }

    private long get(int id, int field) {
        return pages[id >> PAGE_BITS][offsetOf(id) + field];
    }

    private void setNext(int id, int next) {
        pages[id >> PAGE_BITS][offsetOf(id) + NEXT] = next;
    }

    private int offsetOf(int id) {
        return (id & (PAGE_SIZE - 1)) * width;
    }
}
