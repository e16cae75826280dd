package org.binroute.search.data;

import java.util.List;
import org.binroute.model.Break;
import org.binroute.model.VehicleType;
import org.binroute.search.util.IntList;

/**
 * The breaks that can fall due in a vehicle type's shift, in the order that they are taken: by their latest
 * starts, unless two cannot both be had that way round.
 */
public final class Breaks {
    /** A break is not due for a truck that leaves after its latest start; this is how much after. */
    public static final double JUST_AFTER = 1e-3;

    public final int count;
    public final double[] opens;
    public final double[] closes;
    public final double[] length;

    /** The length of all together. */
    public final double total;

    /** Each one's position in the vehicle type's own list. */
    public final int[] number;

    public Breaks(VehicleType type, double origin) {
        List<Break> all = type.breaks();
        IntList due = new IntList();
        double[] latest = new double[all.size()];
        for (int i = 0; i < all.size(); i++) {
            latest[i] = all.get(i).start().close();
            due.addIf(
                    i,
                    latest[i] >= type.shift().open() && latest[i] < type.shift().close());
        }
        due.sortBy(latest, 1);
        for (int rank = 1; rank < due.size(); rank++) {
            Break first = all.get(due.get(rank - 1));
            Break second = all.get(due.get(rank));
            if (!canPrecede(first, second) && canPrecede(second, first)) {
                due.swap(rank - 1, rank);
            }
        }
        count = due.size();
        opens = new double[count];
        closes = new double[count];
        length = new double[count];
        number = new int[count];
        double sum = 0;
        for (int rank = 0; rank < count; rank++) {
            number[rank] = due.get(rank);
            opens[rank] = all.get(number[rank]).start().open() - origin;
            closes[rank] = latest[number[rank]] - origin + Truck.SLACK;
            length[rank] = all.get(number[rank]).duration();
            sum += length[rank];
        }
        total = sum;
    }

    /** When a truck may leave with so many breaks behind it, none of which it has taken. */
    public double leavesAfter(int over) {
        double last = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < over; k++) {
            last = Math.max(last, closes[k] + JUST_AFTER);
        }
        return last;
    }

    /** When a truck with so many breaks behind it must be home to need no other. */
    public double homeBy(int done) {
        double first = Double.POSITIVE_INFINITY;
        for (int k = done; k < count; k++) {
            first = Math.min(first, closes[k]);
        }
        return first;
    }

    /** Whether each can be had wherever the truck then is, if no stop takes longer than this. */
    boolean fitRound(double longestStay) {
        for (int k = 0; k < count; k++) {
            if (closes[k] - opens[k] < longestStay || (k > 0 && closes[k - 1] + length[k - 1] > opens[k])) {
                return false;
            }
        }
        return true;
    }

    private static boolean canPrecede(Break first, Break second) {
        return first.start().open() + first.duration() <= second.start().close();
    }
}
