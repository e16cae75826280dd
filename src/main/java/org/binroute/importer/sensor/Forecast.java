package org.binroute.importer.sensor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.binroute.importer.value.Numbers;
import org.binroute.importer.waste.Share;
import org.binroute.model.Week;

/** How the bins of one point fill. A set of days is a bit mask, as in {@link Week}. */
record Forecast(List<Share> bins, Horizon horizon) {
    private static final int NOT_YET = -1;
    private static final double TOLERANCE = 1e-6;
    /** Over several weeks there are countless, and the latest visits are the ones worth having. */
    private static final int MOST_PATTERNS = 128;

    private double level(Share bin, int emptied, double day) {
        return emptied == NOT_YET && bin.isMeasured()
                ? bin.measured() + bin.amount() * (horizon.age() + day)
                : bin.amount() * (day - emptied);
    }

    private boolean overflows(int emptied, int day) {
        return bins.stream().anyMatch(bin -> level(bin, emptied, day) > horizon.dueAt() * bin.capacity() + TOLERANCE);
    }

    /** Whether it cannot wait for the next plan. */
    boolean isDue() {
        return overflows(NOT_YET, horizon.nextRound());
    }

    /** On how many days, up to the next round, a truck would find it overflowing. */
    int daysOverflowing(int pattern) {
        int count = 0;
        int emptied = NOT_YET;
        for (int day = 0; day < horizon.length(); day++) {
            count += overflows(emptied, day) ? 1 : 0;
            emptied = (pattern >> day & 1) == 0 ? emptied : day;
        }
        return count + (overflows(emptied, horizon.nextRound()) ? 1 : 0);
    }

    /** The sets of the fewest of these days, but one at least, on which visits come in time or as soon as they can. */
    List<Integer> patterns(int open) {
        List<Integer> found = new ArrayList<>();
        extend(0, NOT_YET, Math.max(1, visitsNeeded(NOT_YET, open)), open, found);
        return found;
    }

    private void extend(int pattern, int emptied, int visits, int open, List<Integer> found) {
        if (visits == 0) {
            found.add(pattern);
            return;
        }
        for (int day = latest(emptied, open); day > emptied && found.size() < MOST_PATTERNS; day--) {
            if ((open >> day & 1) != 0 && visitsNeeded(day, open) < visits) {
                extend(pattern | 1 << day, day, visits - 1, open, found);
            }
        }
    }

    private int visitsNeeded(int emptied, int open) {
        int next = latest(emptied, open);
        return next == emptied || !overflows(emptied, horizon.nextRound()) ? 0 : 1 + visitsNeeded(next, open);
    }

    /** The last open day that is in time, or failing that the next; {@code emptied} if none is left. */
    private int latest(int emptied, int open) {
        int latest = emptied;
        for (int day = emptied + 1; day < horizon.length(); day++) {
            if ((open >> day & 1) != 0 && (latest == emptied || !overflows(emptied, day))) {
                latest = day;
            }
        }
        return latest;
    }

    /** For each waste type, the most that a visit finds on any of these patterns. */
    double[] mostFound(List<Integer> patterns, int types) {
        double[] most = new double[types];
        for (int pattern : patterns) {
            int emptied = NOT_YET;
            for (int rest = pattern; rest != 0; rest &= rest - 1) {
                int day = Integer.numberOfTrailingZeros(rest);
                double[] found = new double[types];
                for (Share bin : bins) {
                    found[bin.type()] += level(bin, emptied, day);
                }
                Arrays.setAll(most, type -> Math.max(most[type], found[type]));
                emptied = day;
            }
        }
        return Arrays.stream(most).map(Numbers::tidy).toArray();
    }

    /** The share of a later visit that one in the middle of the plan saves, which is how far it is to being due. */
    double visitSaved() {
        return bins.stream()
                .filter(bin -> bin.capacity() > 0)
                .mapToDouble(
                        bin -> level(bin, NOT_YET, (horizon.length() - 1) / 2.0) / (horizon.dueAt() * bin.capacity()))
                .max()
                .orElse(0);
    }

    /** How many visits it needs in a day, in the long run. */
    double visitsPerDay() {
        return Math.min(
                1,
                bins.stream()
                        .filter(bin -> bin.capacity() > 0)
                        .mapToDouble(bin -> bin.amount() / (horizon.dueAt() * bin.capacity()))
                        .max()
                        .orElse(0));
    }
}
