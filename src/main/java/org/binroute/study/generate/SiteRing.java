package org.binroute.study.generate;

import java.util.List;
import org.binroute.model.InputException;
import org.binroute.model.Position;

/**
 * Moves sites towards or away from the middle of the points, each along its own bearing.
 *
 * @param reach the sites' distance from the mean of the points, where the farthest point is at 1
 */
public record SiteRing(double reach) {
    private static final double NEAR = 0.25;
    private static final double FAR = 1.25;

    public SiteRing {
        Recipe.requireWithin("the sites' reach", reach, 0, 100);
    }

    /** Reads {@code near}, {@code far} or a reach. */
    public static SiteRing parse(String text) {
        try {
            return new SiteRing(
                    switch (text) {
                        case "near" -> NEAR;
                        case "far" -> FAR;
                        default -> Double.parseDouble(text);
                    });
        } catch (NumberFormatException e) {
            throw new InputException("expected near, far or a number, not '" + text + "'", e);
        }
    }

    public static Position middleOf(List<Position> points) {
        return new Position(
                points.stream().map(Position::x).reduce(0.0, Double::sum) / points.size(),
                points.stream().map(Position::y).reduce(0.0, Double::sum) / points.size());
    }

    public List<Position> move(List<Position> sites, List<Position> points) {
        Position middle = middleOf(points);
        double farthest = points.stream()
                .mapToDouble(point -> Town.distance(middle, point))
                .max()
                .orElseThrow();
        return sites.stream()
                .map(site -> towards(middle, site, reach * farthest))
                .toList();
    }

    private static Position towards(Position from, Position target, double distance) {
        double length = Town.distance(from, target);
        if (length == 0) {
            return new Position(from.x() + distance, from.y());
        }
        double scale = distance / length;
        return new Position(from.x() + scale * (target.x() - from.x()), from.y() + scale * (target.y() - from.y()));
    }
}
