package org.binroute.server.page;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.binroute.model.Lock;
import org.binroute.model.Plan;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.binroute.server.http.Json;
import org.jspecify.annotations.Nullable;

/** What the page keeps of an edit, in the fields of plan and problem files, without any figures that follow from it. */
final class Decisions {
    private Decisions() {}

    /** A route that the page knows is only its index among those. */
    static ObjectNode of(Plan plan, List<Route> known) {
        ObjectNode json = Json.MAPPER.createObjectNode();
        json.put("format", "binroute-plan/1").put("problem", plan.problem()).put("cost", plan.cost());
        plan.asOf().ifPresent(now -> putIf(json.put("asOf", now.time()), "asOfDay", now.day(), now.day() != null));
        ArrayNode routes = json.putArray("routes");
        int[] trucks = plan.truckNumbers();
        for (int r = 0; r < trucks.length; r++) {
            Route route = plan.routes().get(r).withTruck(trucks[r]);
            int same = known.indexOf(route);
            if (same >= 0) {
                routes.add(same);
            } else {
                write(route, routes.addObject());
            }
        }
        ArrayNode unserved = json.putArray("unserved");
        plan.unserved()
                .forEach(left -> unserved.addObject()
                        .put("id", left.id())
                        .put("reason", left.reason().label()));
        return json;
    }

    static void write(Lock lock, ObjectNode json) {
        json.putPOJO("points", lock.points()).put("order", lock.order().label()).put("closed", lock.closed());
        putIf(json, "vehicleType", lock.vehicleType(), lock.vehicleType() != null);
        putIf(json, "truck", lock.truck(), lock.truck() > 0);
        putIf(json, "day", lock.day(), lock.day() != null);
    }

    private static void write(Route route, ObjectNode json) {
        json.put("vehicleType", route.vehicleType()).put("truck", route.truck()).put("departure", route.departure());
        putIf(json, "day", route.day(), route.day() != null);
        putIf(json, "retired", true, route.retired());
        putIf(json, "stranded", true, route.stranded());
        ArrayNode stops = json.putArray("stops");
        route.stops().forEach(stop -> write(stop, stops.addObject()));
    }

    private static void write(Stop stop, ObjectNode json) {
        if (stop instanceof Stop.Rest rest) {
            json.put("break", rest.index());
        } else if (stop instanceof Stop.Visit visit) {
            json.put("id", visit.id());
            putIf(json, "wash", true, visit.wash());
            putIf(json, "compact", visit.compact(), !visit.compact().isEmpty());
            putIf(json, "approach", visit.approach(), visit.approach() != null);
            putIf(json, "delay", visit.delay(), visit.delay() != 0);
        }
    }

    private static void putIf(ObjectNode json, String field, @Nullable Object value, boolean matters) {
        if (matters) {
            json.putPOJO(field, value);
        }
    }
}
