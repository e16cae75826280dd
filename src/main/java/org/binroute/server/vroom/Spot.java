package org.binroute.server.vroom;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.binroute.model.GeoPosition;
import org.binroute.server.http.Value;
import org.jspecify.annotations.Nullable;

/** A location: a row of the caller's matrices, a position, or both. */
record Spot(@Nullable Integer index, @Nullable GeoPosition position) {
    /** Where a vehicle without a start or an end is. The way to it and from it takes nothing. */
    static final Spot ANYWHERE = new Spot(null, null);

    /** Reads a field such as {@code start} together with its {@code start_index}. */
    static Spot read(Value owner, String field) {
        return new Spot(
                owner.find(field + "_index").map(Value::count).orElse(null),
                owner.find(field).map(Spot::position).orElse(null));
    }

    private static GeoPosition position(Value pair) {
        List<Value> lonLat = pair.items();
        if (lonLat.size() != 2) {
            throw pair.error("must be [lon, lat]");
        }
        return new GeoPosition(lonLat.get(1).number(), lonLat.get(0).number());
    }

    boolean isAnywhere() {
        return equals(ANYWHERE);
    }

    /** Equal for spots at one location. */
    Object place() {
        return Objects.requireNonNullElse(index, Optional.ofNullable(position));
    }

    void writeTo(ObjectNode out) {
        if (position != null) {
            out.putArray("location").add(position.lon()).add(position.lat());
        }
        if (index != null) {
            out.put("location_index", index);
        }
    }
}
