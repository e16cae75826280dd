package org.binroute.model;

import java.util.Arrays;

/** Lists the ways to spread visits over working days so that the longest and shortest gap differ least. */
final class EvenPatterns {
    private final int length;
    private final int workingDays;
    private final int longestKept;
    private int[] found = new int[Integer.SIZE];
    private int count;
    private boolean exists;
    private int shortest;
    private int longest;

    private EvenPatterns(int length, int workingDays, int longestKept) {
        this.length = length;
        this.workingDays = workingDays;
        this.longestKept = longestKept;
    }

    /** Those of the evenest patterns that have no gap above {@code longestGap}, in ascending order. */
    static int[] of(int length, int workingDays, int visits, int longestGap) {
        EvenPatterns search = new EvenPatterns(length, workingDays, longestGap);
        for (int spread = 0; spread < length && !search.exists && visits <= Integer.bitCount(workingDays); spread++) {
            for (int shortest = 1; shortest * visits <= length; shortest++) {
                search.list(visits, shortest, shortest + spread);
            }
        }
        int[] patterns = Arrays.copyOf(search.found, search.count);
        Arrays.sort(patterns);
        return patterns;
    }

    /** No smaller spread has a pattern, so each one found has a gap at both bounds, and is found only once. */
    private void list(int visits, int shortestGap, int longestGap) {
        shortest = shortestGap;
        longest = longestGap;
        for (int first = 0; first < Math.min(length, longest); first++) {
            if (works(first)) {
                extend(1 << first, first, first + length, visits);
            }
        }
    }

    /** Divides the days from the visit on {@code day} to the first of the next cycle into so many gaps. */
    private void extend(int pattern, int day, int end, int gaps) {
        if (end - day < gaps * shortest || end - day > gaps * longest || (exists && longest > longestKept)) {
            return;
        }
        if (gaps == 1) {
            keep(pattern);
            return;
        }
        for (int next = day + shortest; next <= day + longest && next < length; next++) {
            if (works(next)) {
                extend(pattern | 1 << next, next, end, gaps - 1);
            }
        }
    }

    private void keep(int pattern) {
        exists = true;
        if (longest <= longestKept) {
            if (count == found.length) {
                found = Arrays.copyOf(found, 2 * count);
            }
            found[count++] = pattern;
        }
    }

    private boolean works(int day) {
        return (workingDays >> day & 1) != 0;
    }
}
