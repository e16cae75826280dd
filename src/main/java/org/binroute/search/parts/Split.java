package org.binroute.search.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.binroute.network.Ruler;
import org.binroute.search.StrategyParameters.Parts;
import org.binroute.search.data.Eligibility;
import org.binroute.search.data.Instance;
import org.binroute.search.data.Visits;
import org.binroute.search.util.Marks;
import org.binroute.search.util.Rng;

/** Cuts a part out of the routes that no island holds: those nearest to the route that has waited longest. */
final class Split {
    final Loan taken;
    final Part rest;

    private final Instance instance;
    private final Ruler ruler;
    private final int centre;

    /**
     * @param held the routes of the other islands
     * @param visits how many the part should have
     * @param islands how many may want a share of the spare trucks and skips at the same time
     */
    Split(
            Instance instance,
            Eligibility eligibility,
            Part free,
            List<StoredRoute> held,
            int visits,
            int islands,
            Rng random) {
        this.instance = instance;
        ruler = instance.ruler;
        centre = free.routes.isEmpty() ? Visits.NONE : centre(free.routes, random);
        long[] byDistance = new long[free.routes.size()];
        for (int r = 0; r < byDistance.length; r++) {
            byDistance[r] = key(free.routes.get(r).distanceFrom(ruler, centre), r);
        }
        Arrays.sort(byDistance);
        List<StoredRoute> near = new ArrayList<>();
        List<StoredRoute> far = new ArrayList<>();
        long radius = 0;
        for (int rank = 0, count = 0; rank < byDistance.length; rank++) {
            StoredRoute route = free.routes.get((int) byDistance[rank]);
            if (count < visits || rank < Parts.LEAST_ROUTES) {
                near.add(route);
                count += route.visits;
                radius = byDistance[rank];
            } else {
                far.add(route);
            }
        }
        List<StoredRoute> outside = new ArrayList<>(held);
        outside.addAll(far);
        Border border = new Border(instance, outside);
        int[] unserved = free.unserved.clone();
        int within = centre == Visits.NONE ? 0 : bringForward(unserved, radius, random);
        within = withWholeLocks(
                allot(free, near, Arrays.copyOf(unserved, within), islands), border, unserved, eligibility);
        Part part = allot(free, near, Arrays.copyOf(unserved, within), islands);
        taken = new Loan(part, border);
        rest = new Part(
                far,
                Arrays.copyOfRange(unserved, within, unserved.length),
                Part.add(free.spareTrucks, -1, part.spareTrucks),
                Part.add(free.spareSkips, -1, part.spareSkips),
                free.spareMoves - part.spareMoves);
    }

    private Part allot(Part free, List<StoredRoute> routes, int[] unserved, int islands) {
        int[] trucks = new int[free.spareTrucks.length];
        for (int kind = 0; kind < trucks.length; kind++) {
            trucks[kind] = share(free.spareTrucks[kind], islands);
        }
        int[] skips = StoredRoute.skipsByDay(instance, routes);
        for (int day = 0; day < skips.length; day++) {
            skips[day] = allotment(free.spareSkips[day], skips[day], islands);
        }
        int moves = 0;
        for (StoredRoute route : routes) {
            moves += route.moves;
        }
        return new Part(routes, unserved, trucks, skips, allotment(free.spareMoves, moves, islands));
    }

    private static int centre(List<StoredRoute> routes, Rng random) {
        int first = random.below(routes.size());
        StoredRoute oldest = routes.get(first);
        for (int r = 1; r < routes.size(); r++) {
            StoredRoute route = routes.get((first + r) % routes.size());
            oldest = route.stamp < oldest.stamp ? route : oldest;
        }
        return oldest.samples[random.below(oldest.samples.length)];
    }

    /** Moves the points within the radius to the front, and a few others, for which no route may be near. */
    private int bringForward(int[] points, long radius, Rng random) {
        int count = 0;
        for (int i = 0; i < points.length; i++) {
            int point = points[i];
            if (key(ruler.between(centre, point), 0) <= radius || random.below(points.length) < Parts.FAR_UNSERVED) {
                points[i] = points[count];
                points[count++] = point;
            }
        }
        return count;
    }

    /** Moves a part's unserved points to the back where another part could serve one that is locked to them. Returns how many stay. */
    private int withWholeLocks(Part part, Border border, int[] unserved, Eligibility eligibility) {
        Marks inside = part.points(instance);
        int count = 0;
        for (int i = 0; i < part.unserved.length; i++) {
            int point = unserved[i];
            boolean isWhole = !border.anchors(point);
            for (int partner : instance.locks.partners(point)) {
                isWhole &= inside.contains(partner) || !eligibility.isWanted(partner);
            }
            if (isWhole) {
                unserved[i] = unserved[count];
                unserved[count++] = point;
            }
        }
        return count;
    }

    /** Where the plan uses too many, the part must make up for all that it can. */
    private static int allotment(int spare, int used, int islands) {
        return spare >= 0 ? share(spare, islands) : Math.max(spare, -used);
    }

    private static long key(float distance, int number) {
        return (long) Float.floatToRawIntBits(distance) << Integer.SIZE | number;
    }

    private static int share(int spare, int islands) {
        return (spare + islands - 1) / islands;
    }
}
