package org.binroute.model;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A problem's cycle of days, numbered from 0. A set of days is a bit mask, with day {@code d} at {@code 1 << d}. A
 * problem without days has a cycle of one day, on which every point has the single pattern 1.
 */
public final class Week {
    /** The checker's tolerance, so that three days of 0.1 fit into a bin of 0.3. */
    private static final double TOLERANCE = 1e-6;

    private final List<String> names;
    private final int length;
    private final int workingDays;

    /** By visits and longest gap: a town has many points, but few kinds of them. */
    private final Map<Integer, int[]> evenPatterns = new ConcurrentHashMap<>();

    Week(List<String> names, List<VehicleType> fleet) {
        this.names = names;
        length = Math.max(1, names.size());
        int working = 0;
        for (VehicleType type : fleet) {
            working |= workingDays(type);
        }
        workingDays = working;
    }

    /** The number of days in the cycle, at least 1. */
    public int length() {
        return length;
    }

    /** What a route calls this day; null for a problem without days. */
    public @Nullable String name(int day) {
        return names.isEmpty() ? null : names.get(day);
    }

    /** The number of the day that a route names, or -1 if the problem has no such day. */
    public int day(@Nullable String name) {
        if (name == null) {
            return names.isEmpty() ? 0 : -1;
        }
        return names.indexOf(name);
    }

    /** The days on which any vehicle type works. */
    public int workingDays() {
        return workingDays;
    }

    /** The days on which this vehicle type works. */
    public int workingDays(VehicleType type) {
        return type.days().isPresent() ? mask(type.days().get()) : (1 << length) - 1;
    }

    /**
     * The sets of days on which a point can be served, in ascending order. They follow from its patterns or its
     * frequency, lie on working days, let no bin overflow and have enough visits for its washes. Where there are none,
     * the point is unserved for the reason {@code days}.
     */
    public int[] patterns(Point point) {
        int[] patterns = candidates(point, longestGap(point));
        int kept = 0;
        for (int pattern : patterns) {
            boolean repeated = kept > 0 && patterns[kept - 1] == pattern;
            if (!repeated && (pattern & ~workingDays) == 0 && Integer.bitCount(pattern) >= point.washFrequency()) {
                patterns[kept++] = pattern;
            }
        }
        return kept == patterns.length ? patterns : Arrays.copyOf(patterns, kept);
    }

    /** Whether a point's patterns or frequency allow these days, whatever its bins hold. */
    public boolean allows(Point point, int pattern) {
        if (point.patterns().isPresent()) {
            return Arrays.binarySearch(candidates(point, length), pattern) >= 0;
        }
        int visits = Integer.bitCount(pattern);
        return visits >= fewestVisits(point)
                && visits <= mostVisits(point)
                && Arrays.binarySearch(evenPatterns(visits, longestGap(pattern)), pattern) >= 0;
    }

    /** A key that is equal for points with the same patterns or frequency, which a lock puts on the same days. */
    public Object rhythm(Point point) {
        if (point.patterns().isPresent()) {
            Set<Integer> masks = new HashSet<>();
            for (List<String> days : point.patterns().get()) {
                masks.add(mask(days));
            }
            return masks;
        }
        boolean anyNumber = point.frequency().isEmpty() && point.binCapacity().length > 0;
        return anyNumber ? point.id() : fewestVisits(point);
    }

    /** What a visit on {@code day} collects of one waste type, if the point is visited on the days of the pattern. */
    public double waste(Point point, int pattern, int day, int wasteType) {
        return point.buildsUp() ? point.waste(wasteType) * daysSince(pattern, day) : point.waste(wasteType);
    }

    /** The days from the pattern's last visit before {@code day}, round the cycle, to that day. */
    public int daysSince(int pattern, int day) {
        int earlier = pattern & ((1 << day) - 1);
        return earlier != 0 ? day - lastDay(earlier) : day + length - lastDay(pattern | 1 << day);
    }

    /** The most days between two visits of a pattern. */
    public int longestGap(int pattern) {
        int longest = 0;
        for (int rest = pattern; rest != 0; rest &= rest - 1) {
            longest = Math.max(longest, daysSince(pattern, Integer.numberOfTrailingZeros(rest)));
        }
        return longest;
    }

    /** The most days, up to the whole cycle, that a point's bins can wait for a visit. */
    public int longestGap(Point point) {
        double[] room = point.binCapacity();
        int gap = length;
        for (int type = 0; type < room.length; type++) {
            while (gap > 0 && point.waste(type) * gap > room[type] + TOLERANCE) {
                gap--;
            }
        }
        return gap;
    }

    /** The point's listed or evenly spread patterns that have no longer gap than this, in ascending order. */
    int[] candidates(Point point, int longestGap) {
        int[] found = {};
        if (point.patterns().isPresent()) {
            found = listed(point.patterns().get(), longestGap);
        } else {
            for (int visits = fewestVisits(point); visits <= mostVisits(point); visits++) {
                int[] more = evenPatterns(visits, longestGap);
                found = Arrays.copyOf(found, found.length + more.length);
                System.arraycopy(more, 0, found, found.length - more.length, more.length);
            }
        }
        Arrays.sort(found);
        return found;
    }

    private int[] listed(List<List<String>> patterns, int longestGap) {
        int[] masks = new int[patterns.size()];
        int kept = 0;
        for (List<String> days : patterns) {
            int pattern = mask(days);
            if (longestGap(pattern) <= longestGap) {
                masks[kept++] = pattern;
            }
        }
        return Arrays.copyOf(masks, kept);
    }

    private static int fewestVisits(Point point) {
        return point.frequency().orElse(1);
    }

    private int mostVisits(Point point) {
        return point.frequency().orElse(point.binCapacity().length > 0 ? length : 1);
    }

    private int[] evenPatterns(int visits, int longestGap) {
        int key = visits * (length + 1) + longestGap;
        int[] patterns = evenPatterns.get(key);
        if (patterns == null) {
            patterns = EvenPatterns.of(length, workingDays, visits, longestGap);
            evenPatterns.put(key, patterns);
        }
        return patterns;
    }

    private int mask(List<String> days) {
        int mask = 0;
        for (String day : days) {
            mask |= 1 << names.indexOf(day);
        }
        return mask;
    }

    private static int lastDay(int days) {
        return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(days);
    }
}
