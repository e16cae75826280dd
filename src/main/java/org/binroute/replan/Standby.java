package org.binroute.replan;

import java.util.List;
import org.binroute.model.Route;
import org.binroute.model.TimeWindow;
import org.binroute.model.VehicleType;
import org.jspecify.annotations.Nullable;

/** Trucks of one type that have not left yet, and cannot before some time. */
record Standby(
        String id,
        VehicleType type,
        List<Integer> numbers,
        @Nullable String day,
        double earliest) implements Crew {
    @Override
    public VehicleType.Builder remaining() {
        TimeWindow shift = type.shift();
        return type.toBuilder()
                .shift(new TimeWindow(Math.max(earliest, shift.open()), Math.max(earliest, shift.close())));
    }

    @Override
    public Route whole(Route found, int number) {
        return new Route(type.id(), found.departure(), found.stops(), day, number);
    }
}
