package org.binroute.io.research;

import java.util.List;
import org.binroute.io.research.VrplibSection.Index;
import org.binroute.io.text.Line;
import org.binroute.model.Position;
import org.binroute.model.TimeWindow;
import org.jspecify.annotations.Nullable;

/** What a VRPLIB file says about each node. Nodes are counted from 0 here, and from 1 in the file and in ids. */
final class VrplibNodes {
    final Index index;
    final List<Integer> depots;

    private final VrplibFile file;
    private final int wasteTypes;
    private final Line @Nullable [] positions;
    private final Line @Nullable [] demands;
    private final Line @Nullable [] serviceTimes;
    private final Line @Nullable [] windows;
    private final Line @Nullable [] prizes;

    VrplibNodes(VrplibFile file, int wasteTypes) {
        this.file = file;
        this.wasteTypes = wasteTypes;
        index = new Index("node", "DIMENSION", file.dimension());
        depots = file.has("DEPOT_SECTION") ? file.section("DEPOT_SECTION").nodes(index) : List.of(0);
        file.requireAtMostOne("SERVICE_TIME", "SERVICE_TIME_SECTION");
        positions = rows(file.has("NODE_COORD_SECTION") ? "NODE_COORD_SECTION" : "DISPLAY_DATA_SECTION", 2, "x, y");
        demands = rows("DEMAND_SECTION", wasteTypes, "a demand for each capacity");
        serviceTimes = rows("SERVICE_TIME_SECTION", 1, "service time");
        windows = rows("TIME_WINDOW_SECTION", 2, "earliest time, latest time");
        prizes = rows("PRIZE_SECTION", 1, "prize");
        for (int depot : depots) {
            requireZero(demands, depot, "demand");
            requireZero(serviceTimes, depot, "service time");
        }
    }

    static String id(int node) {
        return Integer.toString(node + 1);
    }

    @Nullable
    Position position(int node) {
        return positions == null ? null : Columns.position(positions[node]);
    }

    /** Whoever writes such coordinates may not expect whole legs. */
    boolean haveFractions() {
        for (int node = 0; node < index.size(); node++) {
            Position at = position(node);
            if (at != null && (at.x() % 1 != 0 || at.y() % 1 != 0)) {
                return true;
            }
        }
        return false;
    }

    /** The stops of a tour have no demand in the file, and count as one unit each. */
    double[] demand(int node) {
        double[] demand = new double[wasteTypes];
        for (int type = 0; type < wasteTypes; type++) {
            demand[type] = demands == null ? 1 : demands[node].amount(1 + type, "demand");
        }
        return demand;
    }

    double serviceTime(int node) {
        if (serviceTimes != null) {
            return serviceTimes[node].amount(1, "the service time");
        }
        return file.has("SERVICE_TIME") ? file.single("SERVICE_TIME").amount(0, "SERVICE_TIME") : 0;
    }

    /** One window, or none. */
    List<TimeWindow> windows(int node) {
        return windows == null ? List.of() : List.of(Columns.window(windows[node], 1));
    }

    /** What leaving the node out costs. A node without a prize must be served. */
    @Nullable
    Double prize(int node) {
        double prize = prizes == null ? 0 : prizes[node].amount(1, "the prize");
        return prize == 0 ? null : prize;
    }

    private Line @Nullable [] rows(String key, int columns, String layout) {
        return file.has(key) ? file.section(key).rows(index, columns, layout) : null;
    }

    private static void requireZero(Line @Nullable [] rows, int depot, String what) {
        for (int column = 1; rows != null && column < rows[depot].size(); column++) {
            if (rows[depot].amount(column, what) > 0) {
                throw rows[depot].error("node " + id(depot) + " is a depot, and must have no " + what);
            }
        }
    }
}
