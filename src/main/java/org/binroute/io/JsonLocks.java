package org.binroute.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.binroute.model.Limits;
import org.binroute.model.Lock;

/** Reads and writes the {@code locks} of a JSON problem. */
final class JsonLocks {
    static final List<String> FIELDS = List.of("points", "vehicleType", "truck", "day", "order", "closed");

    private JsonLocks() {}

    static List<Lock> read(JsonInput in) {
        List<Lock> locks = new ArrayList<>();
        in.beginList();
        while (in.nextItem(Limits.MAX_LOCKS, "locks")) {
            locks.add(lock(in));
        }
        return locks;
    }

    private static Lock lock(JsonInput in) {
        List<String> points = null;
        String vehicleType = null;
        int truck = 0;
        String day = null;
        Lock.Order order = Lock.Order.FREE;
        boolean closed = false;
        in.beginObject();
        while (in.nextField()) {
            switch (in.field()) {
                case "points" -> points = in.texts(Limits.MAX_POINTS, "points");
                case "vehicleType" -> vehicleType = in.text();
                case "truck" -> truck = in.positive(Integer.MAX_VALUE);
                case "day" -> day = in.text();
                case "order" -> order = in.choice("order", Lock.Order.values());
                case "closed" -> closed = in.flag();
                default -> throw in.unknownField(FIELDS);
            }
        }
        return new Lock(in.required(points, "points"), vehicleType, truck, day, order, closed);
    }

    static void write(JsonOutput out, List<Lock> locks) throws IOException {
        out.beginTallList();
        for (Lock lock : locks) {
            out.beginObject();
            out.field("points").texts(lock.points());
            out.optional("vehicleType", lock.vehicleType());
            out.number("truck", lock.truck(), 0);
            out.optional("day", lock.day());
            out.optional(
                    "order",
                    lock.order() == Lock.Order.FREE ? null : lock.order().label());
            out.flag("closed", lock.closed());
            out.endObject();
        }
        out.endList();
    }
}
