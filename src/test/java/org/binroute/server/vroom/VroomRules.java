package org.binroute.server.vroom;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** VROOM's rules by brute force, for two vehicles with at most a break each, and jobs whose ids are their places. */
record VroomRules(JsonNode request) {
    private static final int BREAK = -1;

    record Score(int priority, int jobs, long cost) {
        static final Score NONE = new Score(0, 0, 0);
        static final Comparator<Score> BEST_LAST = Comparator.comparingInt(Score::priority)
                .thenComparingInt(Score::jobs)
                .thenComparingLong(score -> -score.cost);

        Score plus(Score other) {
            return new Score(priority + other.priority, jobs + other.jobs, cost + other.cost);
        }
    }

    Score best() {
        int jobs = request.get("jobs").size();
        Score[][] bySet = new Score[2][1 << jobs];
        for (int vehicle = 0; vehicle < 2; vehicle++) {
            bySet[vehicle][0] = Score.NONE;
            extend(request.at("/vehicles/" + vehicle), List.of(), 0, bySet[vehicle]);
        }
        List<Score> all = new ArrayList<>();
        for (int one = 0; one < 1 << jobs; one++) {
            for (int other = 0; other < 1 << jobs; other++) {
                if ((one & other) == 0 && bySet[0][one] != null && bySet[1][other] != null) {
                    all.add(bySet[0][one].plus(bySet[1][other]));
                }
            }
        }
        return all.stream().max(Score.BEST_LAST).orElseThrow();
    }

    /** Drives the reply's routes from their own departures, and compares their figures. */
    Score judge(JsonNode reply) {
        Score total = Score.NONE;
        for (JsonNode route : reply.get("routes")) {
            JsonNode vehicle = request.at("/vehicles/" + (route.get("vehicle").asInt() - 10));
            List<Integer> order = new ArrayList<>();
            List<Long> starts = new ArrayList<>();
            for (JsonNode step : route.get("steps")) {
                if (step.has("id")) {
                    order.add(step.has("job") ? step.get("id").asInt() : BREAK);
                }
                starts.add(
                        step.get("arrival").asLong() + step.get("waiting_time").asLong());
            }
            List<Long> expected = new ArrayList<>();
            Optional<Score> score = drive(vehicle, order, starts.get(0), expected);
            assertThat(score).as("%s of %s", route, request).isPresent();
            assertThat(starts).isEqualTo(expected);
            assertThat(route.get("cost").asLong()).isEqualTo(score.get().cost);
            total = total.plus(score.get());
        }
        assertThat(reply.get("unassigned")).hasSize(request.get("jobs").size() - total.jobs);
        assertThat(reply.at("/summary/priority").asInt()).isEqualTo(total.priority);
        assertThat(reply.at("/summary/cost").asLong()).isEqualTo(total.cost);
        return total;
    }

    private void extend(JsonNode vehicle, List<Integer> order, int set, Score[] bySet) {
        Optional<Score> score =
                drive(vehicle, order, vehicle.at("/time_window/0").asLong(), new ArrayList<>());
        if (set != 0 && score.isPresent() && (bySet[set] == null || score.get().cost < bySet[set].cost)) {
            bySet[set] = score.get();
        }
        for (int next = vehicle.has("breaks") ? BREAK : 0;
                next < request.get("jobs").size();
                next++) {
            if (!order.contains(next)) {
                List<Integer> longer = new ArrayList<>(order);
                longer.add(next);
                extend(vehicle, longer, next == BREAK ? set : set | 1 << next, bySet);
            }
        }
    }

    private Optional<Score> drive(JsonNode vehicle, List<Integer> order, long departure, List<Long> starts) {
        List<JsonNode> jobs = order.stream()
                .filter(id -> id != BREAK)
                .map(request.get("jobs")::get)
                .toList();
        boolean valid = departure >= vehicle.at("/time_window/0").asLong()
                && order.contains(BREAK) == vehicle.has("breaks")
                && jobs.size() <= vehicle.get("max_tasks").asInt()
                && sum(jobs, "/pickup/0") + sum(jobs, "/delivery/0")
                        <= vehicle.at("/capacity/0").asInt()
                && jobs.stream()
                        .allMatch(job -> job.at("/skills/0").asInt()
                                <= vehicle.at("/skills/1").asInt());
        int at = vehicle.path("start_index").asInt(-1);
        long now = departure;
        long ahead = 0;
        long seconds = 0;
        long metres = 0;
        starts.add(now);
        for (int i = 0; i <= order.size() && valid; i++) {
            if (i < order.size() && order.get(i) == BREAK) {
                JsonNode rest = vehicle.at("/breaks/0");
                long start = start(rest, now);
                valid = start >= 0;
                ahead = start - now;
                starts.add(start);
                now = start + rest.get("service").asInt();
                continue;
            }
            JsonNode job = request.get("jobs").path(i < order.size() ? order.get(i) : -1);
            int to = job.path("location_index").asInt(vehicle.path("end_index").asInt(-1));
            long leg = cell("durations", at, to) / vehicle.get("speed_factor").asInt();
            seconds += leg;
            metres += cell("distances", at, to);
            long start = start(job, now + Math.max(0, leg - ahead));
            valid = start >= 0;
            starts.add(start);
            now = start
                    + job.path("service").asInt()
                    + (at == to ? 0 : job.path("setup").asInt());
            ahead = 0;
            at = to;
        }
        JsonNode costs = vehicle.get("costs");
        long cost = costs.get("fixed").asInt()
                + costs.get("per_hour").asInt() * seconds / 3600
                + costs.path("per_km").asInt() * metres / 1000;
        valid &= now <= vehicle.at("/time_window/1").asLong()
                && seconds <= vehicle.path("max_travel_time").asLong(Long.MAX_VALUE);
        return valid ? Optional.of(new Score(sum(jobs, "/priority"), jobs.size(), cost)) : Optional.empty();
    }

    /** Negative if it has closed for good. */
    private static long start(JsonNode step, long arrival) {
        if (!step.has("time_windows")) {
            return arrival;
        }
        return step.get("time_windows")
                .valueStream()
                .filter(window -> arrival <= window.get(1).asLong())
                .map(window -> Math.max(arrival, window.get(0).asLong()))
                .findFirst()
                .orElse(-1L);
    }

    private long cell(String table, int from, int to) {
        return request.at("/matrices/car/" + table).path(from).path(to).asLong();
    }

    private static int sum(List<JsonNode> jobs, String pointer) {
        return jobs.stream().mapToInt(job -> job.at(pointer).asInt()).sum();
    }
}
