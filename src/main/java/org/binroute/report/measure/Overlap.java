package org.binroute.report.measure;

import java.util.ArrayList;
import java.util.List;
import org.binroute.check.RouteTrace;
import org.binroute.check.Step;
import org.binroute.check.Verdict;
import org.binroute.model.Point;
import org.binroute.model.Position;
import org.binroute.model.Problem;

/**
 * How far the trucks' areas run into one another. A route's area is the convex hull of its collection points.
 *
 * @param inside the visits that lie inside the area of another route of the same day, each counted once
 * @param visits all visits to points that have coordinates
 */
public record Overlap(int inside, int visits) {
    public static Overlap of(Problem problem, Verdict verdict) {
        Space space = Space.of(problem);
        int inside = 0;
        int visits = 0;
        for (List<RouteTrace> day : Days.of(verdict)) {
            Overlap overlap = ofDay(space, day);
            inside += overlap.inside;
            visits += overlap.visits;
        }
        return new Overlap(inside, visits);
    }

    public static Overlap ofDay(Space space, List<RouteTrace> routes) {
        List<Area> areas = new ArrayList<>();
        for (RouteTrace route : routes) {
            List<Position> points = pointsOf(route, space);
            areas.add(new Area(points, new Hull(points)));
        }
        int inside = 0;
        int visits = 0;
        for (Area area : areas) {
            inside += area.pointsInside(areas);
            visits += area.points.size();
        }
        return new Overlap(inside, visits);
    }

    /** From 0 to 1. */
    public double share() {
        return visits == 0 ? 0 : (double) inside / visits;
    }

    private static List<Position> pointsOf(RouteTrace route, Space space) {
        List<Position> points = new ArrayList<>();
        for (Step step : route.steps()) {
            Position position = step.place().orElse(null) instanceof Point point ? space.locate(point) : null;
            if (position != null) {
                points.add(position);
            }
        }
        return points;
    }

    private record Area(List<Position> points, Hull hull) {
        int pointsInside(List<Area> all) {
            int inside = 0;
            for (Position point : points) {
                inside += isInAnother(point, all) ? 1 : 0;
            }
            return inside;
        }

        private boolean isInAnother(Position point, List<Area> all) {
            for (Area other : all) {
                if (other.hull != hull && other.hull.surrounds(point)) {
                    return true;
                }
            }
            return false;
        }
    }
}
