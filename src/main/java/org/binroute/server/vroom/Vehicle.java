package org.binroute.server.vroom;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.binroute.model.Break;
import org.binroute.model.Limits;
import org.binroute.model.TimeWindow;
import org.binroute.server.http.Value;

/** One of VROOM's vehicles. Those of one kind become one vehicle type. */
record Vehicle(Value source, long id, Kind kind) {
    private static final double FASTEST = 5;
    private static final double SLOWEST = 0.01;

    private static final List<String> FIELDS = List.of(
            "id",
            "profile",
            "description",
            "start",
            "start_index",
            "end",
            "end_index",
            "capacity",
            "costs",
            "skills",
            "type",
            "time_window",
            "breaks",
            "speed_factor",
            "max_tasks",
            "max_travel_time",
            "max_distance",
            "steps");

    /** All that matters to the search. A limit that is not set is infinite. */
    record Kind(
            String profile,
            Spot start,
            Spot end,
            List<Long> capacity,
            Set<Long> skills,
            Rates rates,
            TimeWindow shift,
            List<Break> breaks,
            double speed,
            int maxTasks,
            double maxTravelTime,
            double maxDistance) {}

    /** A vehicle's {@code costs}. */
    record Rates(long fixed, long perHour, long perTaskHour, long perKm) {
        static final int HOUR = 3600;
        static final Rates DEFAULT = new Rates(0, HOUR, 0, 0);

        static Rates read(Value costs) {
            costs.only(List.of("fixed", "per_hour", "per_task_hour", "per_km"));
            return new Rates(
                    Fields.number(costs, "fixed", 0),
                    Fields.number(costs, "per_hour", HOUR),
                    Fields.number(costs, "per_task_hour", 0),
                    Fields.number(costs, "per_km", 0));
        }

        double perSecond() {
            return (double) perHour / HOUR;
        }

        double perMetre() {
            return perKm / 1000.0;
        }
    }

    static Vehicle read(Value vehicle) {
        vehicle.only(FIELDS);
        TimeWindow shift = vehicle.find("time_window").map(Fields::window).orElse(Fields.ALWAYS);
        Kind kind = new Kind(
                vehicle.find("profile").map(Value::text).orElse("car"),
                Spot.read(vehicle, "start"),
                Spot.read(vehicle, "end"),
                Fields.amounts(vehicle, "capacity"),
                Fields.skills(vehicle),
                vehicle.find("costs").map(Rates::read).orElse(Rates.DEFAULT),
                shift,
                breaks(vehicle, shift),
                vehicle.find("speed_factor").map(Vehicle::speed).orElse(1.0),
                vehicle.find("max_tasks").map(Value::count).orElse(Integer.MAX_VALUE),
                limit(vehicle, "max_travel_time"),
                limit(vehicle, "max_distance"));
        if (kind.start.isAnywhere() && kind.end.isAnywhere()) {
            throw vehicle.error("needs a start or an end");
        }
        return new Vehicle(vehicle, Fields.id(vehicle), kind);
    }

    private static double limit(Value vehicle, String field) {
        return vehicle.find(field).isPresent() ? Fields.number(vehicle, field, 0) : Double.POSITIVE_INFINITY;
    }

    private static double speed(Value factor) {
        if (factor.number() < SLOWEST || factor.number() > FASTEST) {
            throw factor.error("must be from 0.01 to 5");
        }
        return factor.number();
    }

    /** VROOM takes every break, in order and within the shift, so each window is cut to what the others leave of it. */
    private static List<Break> breaks(Value vehicle, TimeWindow shift) {
        List<Value> given = Fields.atMost(Limits.MAX_BREAKS, vehicle, "breaks");
        Fields.requireOwnIds(given);
        List<Break> breaks = new ArrayList<>();
        double earliest = shift.open();
        for (Value rest : given) {
            Fields.refuse(rest.only(List.of("id", "time_windows", "service", "description", "max_load")), "max_load");
            List<Value> windows = rest.items("time_windows");
            if (windows.size() > 1) {
                throw Fields.unsupported(rest.get("time_windows"), "several windows for one break");
            }
            TimeWindow start = windows.isEmpty() ? Fields.ALWAYS : Fields.window(windows.get(0));
            earliest = Math.max(earliest, start.open());
            breaks.add(new Break(new TimeWindow(earliest, start.close()), Fields.number(rest, "service", 0)));
            earliest += Fields.number(rest, "service", 0);
        }
        double latest = shift.close();
        for (int i = breaks.size() - 1; i >= 0; i--) {
            Break rest = breaks.get(i);
            latest = Math.min(latest - rest.duration(), rest.start().close());
            if (latest < rest.start().open()) {
                throw given.get(i).error("does not fit in with the vehicle's time_window and its other breaks");
            }
            breaks.set(i, new Break(new TimeWindow(rest.start().open(), latest), rest.duration()));
        }
        return breaks;
    }
}
