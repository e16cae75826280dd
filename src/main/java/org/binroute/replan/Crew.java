package org.binroute.replan;

import java.util.List;
import org.binroute.model.Route;
import org.binroute.model.VehicleType;

/** One truck, or several alike, as a vehicle type of what is left of a day. */
sealed interface Crew permits Runner, Standby {
    /** Of its type in what is left. */
    String id();

    /** Its type in the whole problem, and the numbers of its trucks there. */
    VehicleType type();

    List<Integer> numbers();

    /** Its type, as far as it differs from the whole problem's. */
    VehicleType.Builder remaining();

    /** The route of the whole day, for one that is found for what is left. */
    Route whole(Route found, int number);
}
