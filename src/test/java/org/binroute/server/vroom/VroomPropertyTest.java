package org.binroute.server.vroom;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.binroute.server.api.Cores;
import org.binroute.server.http.Json;
import org.binroute.server.http.Quota;
import org.binroute.server.http.Value;

/** Random small requests, whose replies must keep VROOM's rules and be as good as the best of all solutions. */
class VroomPropertyTest {
    private static final int JOBS = 5;

    static JsonNode solve(JsonNode body) {
        try (Cores cores = new Cores(1, Quota.DEFAULT)) {
            Request request = Request.read(new Value(body, ""), Request.MOST_JOBS);
            Fleet fleet = new Fleet(request, null);
            List<Tour> tours =
                    new Search(request, fleet, cores).tours(cores.options().iterations(1500));
            return Json.parse(Json.bytes(new Reply(request, fleet).of(tours)));
        }
    }

    @Property(tries = 25, seed = "29", shrinking = ShrinkingMode.OFF)
    void theReplyIsValidAndTheBest(@ForAll Random random) {
        JsonNode request = request(random);
        VroomRules rules = new VroomRules(request);

        JsonNode reply = solve(request);

        assertThat(rules.judge(reply)).as("%s gave %s", request, reply).isEqualTo(rules.best());
    }

    private static JsonNode request(Random random) {
        ObjectNode request = Json.MAPPER.createObjectNode();
        long origin = random.nextBoolean() ? 0 : 1_800_000_000;
        boolean timed = random.nextBoolean();
        boolean ranked = random.nextBoolean();
        String load = random.nextBoolean() ? "pickup" : "delivery";
        ArrayNode jobs = request.putArray("jobs");
        for (int id = 0; id < JOBS; id++) {
            // Without windows, jobs share locations, so that some setups fall away.
            ObjectNode job = jobs.addObject().put("id", id).put("location_index", timed ? 2 + id : random.nextInt(5));
            job.put("service", random.nextInt(40)).put("setup", random.nextInt(3) * 20);
            job.put("priority", ranked ? random.nextInt(4) : 0).putArray(load).add(1 + random.nextInt(4));
            job.putArray("skills").add(random.nextInt(4) / 3);
            if (timed && random.nextBoolean()) {
                long open = origin + random.nextInt(300);
                ArrayNode windows = job.putArray("time_windows");
                windows.addArray().add(open).add(open + 60);
                windows.addArray().add(open + 200).add(open + 230);
            }
        }
        ArrayNode vehicles = request.putArray("vehicles");
        for (int id = 0; id < 2; id++) {
            vehicle(vehicles.addObject().put("id", 10 + id), random, origin, timed);
        }
        ObjectNode car = request.putObject("matrices").putObject("car");
        for (String name : List.of("durations", "distances")) {
            matrix(car.putArray(name), random);
        }
        return Json.parse(Json.bytes(request));
    }

    private static void vehicle(ObjectNode vehicle, Random random, long origin, boolean timed) {
        int ends = random.nextInt(4);
        if (ends != 0) {
            vehicle.put("start_index", 0);
        }
        if (ends != 1) {
            vehicle.put("end_index", random.nextInt(2));
        }
        vehicle.putArray("capacity").add(3 + random.nextInt(8));
        vehicle.putArray("skills").add(0).add(random.nextInt(2));
        vehicle.putArray("time_window").add(origin).add(origin + 300 + random.nextInt(400));
        vehicle.put("speed_factor", random.nextInt(3) == 0 ? 2 : 1).put("max_tasks", random.nextInt(8));
        ObjectNode costs = vehicle.putObject("costs").put("fixed", random.nextInt(3) * 50);
        costs.put("per_hour", 3600 * (1 + random.nextInt(2)));
        switch (random.nextInt(3)) {
            case 0 -> costs.put("per_km", 1000);
            case 1 -> vehicle.put("max_travel_time", 50 + random.nextInt(200));
            default -> {}
        }
        if (timed && random.nextInt(4) > 0) {
            long open = origin + random.nextInt(200);
            ObjectNode rest =
                    vehicle.putArray("breaks").addObject().put("id", 1).put("service", 30 + 70 * random.nextInt(2));
            rest.putArray("time_windows").addArray().add(open).add(open + 40 * random.nextInt(2));
        }
    }

    /** Manhattan distances in even numbers, so that they stay whole at double speed. */
    private static void matrix(ArrayNode rows, Random random) {
        List<int[]> places = new ArrayList<>();
        for (int i = 0; i < JOBS + 2; i++) {
            places.add(new int[] {2 * random.nextInt(40), 2 * random.nextInt(40)});
        }
        for (int[] from : places) {
            ArrayNode row = rows.addArray();
            places.forEach(to -> row.add(Math.abs(from[0] - to[0]) + Math.abs(from[1] - to[1])));
        }
    }
}
