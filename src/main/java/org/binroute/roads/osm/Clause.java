package org.binroute.roads.osm;

import java.util.ArrayList;
import java.util.List;

/** One {@code value @ condition} of a conditional tag. */
record Clause(String value, String condition) {
    /** A semicolon ends a clause, but also parts the items of a value or of a condition. */
    static List<Clause> of(String tag) {
        List<Clause> clauses = new ArrayList<>();
        String[] pieces = tag.split("@", -1);
        String value = pieces[0];
        for (int at = 1; at < pieces.length; at++) {
            String piece = pieces[at];
            int end = at == pieces.length - 1 ? piece.length() : endOfCondition(piece);
            clauses.add(new Clause(value.strip(), piece.substring(0, end).replaceFirst(";\\s*$", "")));
            value = piece.substring(end).replaceFirst("^\\s*[;,]", "");
        }
        return clauses;
    }

    private static int endOfCondition(String piece) {
        int bracket = piece.lastIndexOf(')');
        if (bracket >= 0 && !piece.substring(bracket + 1).strip().matches("(?is)and\\b.*")) {
            return bracket + 1;
        }
        int semicolon = piece.lastIndexOf(';');
        return semicolon >= 0 ? semicolon : Math.max(0, piece.lastIndexOf(','));
    }
}
