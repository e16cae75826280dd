package org.binroute.roads.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * All that a problem's tables were measured on. The problem carries it, so that its legs are drawn as they were priced,
 * whatever has since become of the map file or of the rules for reading it.
 *
 * @param profiles by name
 * @param timeFactor what the driving times were multiplied by
 */
public record StoredRoads(StreetGraph streets, Map<String, Profile> profiles, double timeFactor) {
    /** The name of the profile behind the problem's own matrix. */
    public static final String MAIN = "";

    private static final int PIECE_LENGTH = 65_536;

    /** The rules of one table, and the stands of each id in it. */
    public record Profile(DrivingRules rules, Map<String, List<Stand>> stands) {}

    /** Throws {@link org.binroute.model.InputException} if the text is damaged. */
    public static StoredRoads decode(List<String> text) {
        return RoadsDecoder.decode(String.join("", text));
    }

    /** The text comes in pieces, because a problem file limits the length of one. */
    public List<String> encode() {
        String text = RoadsEncoder.encode(this);
        List<String> pieces = new ArrayList<>();
        for (int start = 0; start < text.length(); start += PIECE_LENGTH) {
            pieces.add(text.substring(start, Math.min(text.length(), start + PIECE_LENGTH)));
        }
        return pieces;
    }
}
