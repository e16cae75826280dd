package org.binroute.server.vroom;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.binroute.model.Break;
import org.binroute.model.TimeWindow;
import org.binroute.server.http.Value;
import org.jspecify.annotations.Nullable;

/**
 * One vehicle's jobs in order, timed by VROOM's rules. These differ from ours in the breaks: each is taken, in order,
 * even if the jobs are done before it or begin after it.
 */
final class Tour {
    private static final double TOLERANCE = 1e-6;

    final Vehicle vehicle;
    final List<Task> tasks;

    private final Vehicle.Kind kind;
    private final Legs legs;

    /**
     * A step, which knows those before it.
     *
     * @param source the job or break in the request
     * @param spot anywhere for a break
     * @param seconds the travel time up to here, as {@code metres} is the distance
     */
    record Step(
            @Nullable Step previous,
            String type,
            @Nullable Value source,
            Spot spot,
            double arrival,
            double waiting,
            double setup,
            double service,
            double seconds,
            double metres) {
        double end() {
            return arrival + waiting + setup + service;
        }
    }

    Tour(Vehicle vehicle, List<Task> tasks, Legs legs) {
        this.vehicle = vehicle;
        this.tasks = tasks;
        this.legs = legs;
        kind = vehicle.kind();
    }

    /** Ends as early as it can and, for that end, leaves as late as it can. */
    List<Step> steps() {
        long early = (long) kind.shift().open();
        Step last = requireNonNull(leavingAt((double) early));
        double end = last.end();
        for (long late = (long) end + 1; late - early > 1; ) {
            long middle = (early + late) / 2;
            Step tried = leavingAt((double) middle);
            if (tried != null && tried.end() <= end + TOLERANCE) {
                early = middle;
                last = tried;
            } else {
                late = middle;
            }
        }
        Deque<Step> steps = new ArrayDeque<>();
        for (Step step = last; step != null; step = step.previous) {
            steps.addFirst(step);
        }
        return List.copyOf(steps);
    }

    /** Where it starts, where its jobs are, and where it ends. */
    List<Spot> spots() {
        List<Spot> spots = new ArrayList<>(List.of(kind.start()));
        tasks.forEach(task -> spots.add(task.spot()));
        spots.add(kind.end());
        return spots;
    }

    /** The last step of the timetable that ends first, if there is one. It keeps the best for each count of breaks. */
    private @Nullable Step leavingAt(double departure) {
        int breaks = kind.breaks().size();
        @Nullable Step[] best = new Step[breaks + 1];
        best[0] = new Step(null, "start", null, kind.start(), departure, 0, 0, 0, 0, 0);
        List<Spot> spots = spots();
        for (int leg = 0; leg <= tasks.size(); leg++) {
            @Nullable Step[] next = new Step[breaks + 1];
            for (int before = 0; before <= breaks; before++) {
                Step left = best[before];
                if (left == null) {
                    continue;
                }
                double seconds = left.seconds + legs.seconds(spots.get(leg), spots.get(leg + 1)) / kind.speed();
                double metres = left.metres + legs.metres(spots.get(leg), spots.get(leg + 1));
                Step at = left;
                for (int taken = before; at != null; taken++) {
                    Step arrived = leg < tasks.size()
                            ? serve(at, tasks.get(leg), left.spot, seconds, metres)
                            : finish(at, seconds, metres);
                    Step rival = next[taken];
                    if (arrived != null && (rival == null || arrived.end() < rival.end())) {
                        next[taken] = arrived;
                    }
                    at = taken < breaks ? rest(at, taken, seconds, metres) : null;
                }
            }
            best = next;
        }
        return best[breaks];
    }

    private static @Nullable Step serve(Step at, Task task, Spot from, double seconds, double metres) {
        double arrival = at.end() + seconds - at.seconds;
        double setup = from.place().equals(task.spot().place()) ? 0 : task.setup();
        for (TimeWindow window : task.windows().isEmpty() ? List.of(Fields.ALWAYS) : task.windows()) {
            if (arrival <= window.close() + TOLERANCE) {
                double waiting = Math.max(0, window.open() - arrival);
                return new Step(
                        at,
                        "job",
                        task.source(),
                        task.spot(),
                        arrival,
                        waiting,
                        setup,
                        task.service(),
                        seconds,
                        metres);
            }
        }
        return null;
    }

    private @Nullable Step finish(Step at, double seconds, double metres) {
        double arrival = at.end() + seconds - at.seconds;
        boolean within = arrival <= kind.shift().close() + TOLERANCE
                && seconds <= kind.maxTravelTime() + TOLERANCE
                && metres <= kind.maxDistance() + TOLERANCE;
        return within ? new Step(at, "end", null, kind.end(), arrival, 0, 0, 0, seconds, metres) : null;
    }

    /** Drives on towards the leg's end until the break may begin. */
    private @Nullable Step rest(Step at, int index, double seconds, double metres) {
        Break rest = kind.breaks().get(index);
        if (at.end() > rest.start().close() + TOLERANCE) {
            return null;
        }
        double early = Math.max(0, rest.start().open() - at.end());
        double driven = Math.min(early, seconds - at.seconds);
        return new Step(
                at,
                "break",
                vehicle.source().get("breaks").item(index),
                Spot.ANYWHERE,
                at.end() + driven,
                early - driven,
                0,
                rest.duration(),
                at.seconds + driven,
                at.metres + (driven == 0 ? 0 : (metres - at.metres) * driven / (seconds - at.seconds)));
    }
}
