package org.binroute.model.roads;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The way between two stands.
 *
 * @param pieces its links, of which the first and the last are driven only in part
 */
public record Drive(Stand from, Stand to, List<Piece> pieces) {
    /** A link, and the share of it that is driven. */
    public record Piece(int link, double share) {}

    /** Adds up a figure that is given for each whole link. */
    double sum(IntToDoubleFunction figure) {
        return pieces.stream()
                .mapToDouble(piece -> piece.share() * figure.applyAsDouble(piece.link()))
                .sum();
    }
}
