package org.binroute.io.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a user probably meant. */
public final class Spelling {
    /** Among equally near names, the one with more of the same letters wins: "lng" means "lon", not "lat". */
    private static final double TIE_BREAK = 1e-9;

    private Spelling() {}

    /** The known name that is fewest edits away, whatever the case. Empty if none is known. */
    public static Optional<String> nearest(String given, Collection<String> known) {
        String wanted = given.toLowerCase(Locale.ROOT);
        String best = null;
        double fewest = Double.POSITIVE_INFINITY;
        for (String candidate : known) {
            String name = candidate.toLowerCase(Locale.ROOT);
            // As a share of the length: otherwise a short name such as "x" is near to everything.
            double edits = edits(wanted, name) / (double) Math.max(1, Math.max(wanted.length(), name.length()));
            double distance = edits
                    - TIE_BREAK
                            * wanted.chars().filter(c -> name.indexOf(c) >= 0).count();
            if (distance < fewest) {
                fewest = distance;
                best = candidate;
            }
        }
        return Optional.ofNullable(best);
    }

    /** A message such as {@code unknown field "tnak"; the nearest known one is "tank"}. */
    public static String unknown(String kind, String given, Collection<String> known) {
        return "unknown " + kind + " \"" + given + "\""
                + nearest(given, known)
                        .map(name -> "; the nearest known one is \"" + name + "\"")
                        .orElse("");
    }

    /** Counts insertions, deletions, replacements and swaps of neighbours. */
    private static int edits(String a, String b) {
        int[][] table = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    table[i][j] = i + j;
                    continue;
                }
                int replace = table[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                table[i][j] = Math.min(replace, 1 + Math.min(table[i - 1][j], table[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    table[i][j] = Math.min(table[i][j], table[i - 2][j - 2] + 1);
                }
            }
        }
        return table[a.length()][b.length()];
    }
}
