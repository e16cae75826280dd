package org.binroute.report.measure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.binroute.model.Position;

/** The convex hull of some positions. */
final class Hull {
    /** Rounding must not put a position that lies on an edge, as those along one straight street do, inside. */
    private static final double FLAT = 1e-9;

    private final List<Position> anticlockwise = new ArrayList<>();
    private double west = Double.POSITIVE_INFINITY;
    private double east = Double.NEGATIVE_INFINITY;
    private double south = Double.POSITIVE_INFINITY;
    private double north = Double.NEGATIVE_INFINITY;

    /** Andrew's monotone chain: the lower side from west to east, then the upper side back. */
    Hull(List<Position> positions) {
        List<Position> sorted = new ArrayList<>(positions);
        sorted.sort(new WestToEast());
        addSide(sorted);
        Collections.reverse(sorted);
        addSide(sorted);
        for (Position corner : anticlockwise) {
            west = Math.min(west, corner.x());
            east = Math.max(east, corner.x());
            south = Math.min(south, corner.y());
            north = Math.max(north, corner.y());
        }
    }

    private void addSide(List<Position> sorted) {
        List<Position> side = new ArrayList<>();
        for (Position next : sorted) {
            while (side.size() >= 2 && !turnsLeft(side.get(side.size() - 2), side.get(side.size() - 1), next)) {
                side.remove(side.size() - 1);
            }
            side.add(next);
        }
        anticlockwise.addAll(side.subList(0, Math.max(0, side.size() - 1)));
    }

    /** Whether a position lies inside, and not merely on the border. */
    boolean surrounds(Position position) {
        if (position.x() <= west || position.x() >= east || position.y() <= south || position.y() >= north) {
            return false;
        }
        Position from = anticlockwise.get(anticlockwise.size() - 1);
        for (Position to : anticlockwise) {
            if (!turnsLeft(from, to, position)) {
                return false;
            }
            from = to;
        }
        return true;
    }

    /** A quick test by bounding boxes; false means that the hulls share no position. */
    boolean mayMeet(Hull other) {
        return west <= other.east && other.west <= east && south <= other.north && other.south <= north;
    }

    private static boolean turnsLeft(Position a, Position b, Position c) {
        double left = (b.x() - a.x()) * (c.y() - a.y());
        double right = (b.y() - a.y()) * (c.x() - a.x());
        return left - right > FLAT * (Math.abs(left) + Math.abs(right));
    }

    private static final class WestToEast implements Comparator<Position> {
        @Override
        public int compare(Position a, Position b) {
            // Adding zero makes -0.0 and 0.0 equal.
            return a.x() == b.x() ? Double.compare(a.y() + 0.0, b.y() + 0.0) : Double.compare(a.x(), b.x());
        }
    }
}
