package org.binroute.io.research;

import java.util.ArrayList;
import java.util.List;
import org.binroute.model.DistanceRule;

/** The values of TYPE that can be read, each with the section that a file of that type cannot do without. */
enum VrplibType {
    TSP("DIMENSION"),
    ATSP("DIMENSION"),
    CVRP("DEMAND_SECTION"),
    ACVRP("DEMAND_SECTION"),
    DCVRP("DEMAND_SECTION"),
    OVRP("DEMAND_SECTION"),
    HFVRP("CAPACITY_SECTION"),
    MDVRP("DEPOT_SECTION"),
    VRPTW("TIME_WINDOW_SECTION"),
    CVRPTW("TIME_WINDOW_SECTION"),
    MDVRPTW("TIME_WINDOW_SECTION"),
    SDVRPTW("VEHICLES_ALLOWED_CLIENTS_SECTION"),
    PCVRPTW("PRIZE_SECTION");

    private final String essential;

    VrplibType(String essential) {
        this.essential = essential;
    }

    /** The file's type, which is CVRP if it names none. */
    static VrplibType of(VrplibFile file) {
        List<String> names = new ArrayList<>();
        for (VrplibType type : values()) {
            names.add(type.name());
        }
        VrplibType type = file.has("TYPE") ? valueOf(file.choice("TYPE", names)) : CVRP;
        // A file that was cut short would otherwise pass as a simpler problem.
        if (file.has("TYPE") && !file.has(type.essential)) {
            throw file.values("TYPE").error("TYPE is " + type + ", but " + type.essential + " is missing");
        }
        return type;
    }

    boolean isTour() {
        return this == TSP || this == ATSP;
    }

    /** TSPLIB defines EUC_2D as rounded, but the sets of most later types are published with other conventions. */
    DistanceRule euclidean(Conventions conventions, boolean fractions) {
        return switch (this) {
            case TSP, ATSP, CVRP, ACVRP, DCVRP ->
                fractions ? conventions.nearest("EUC_2D with TYPE " + this) : DistanceRule.EUCLIDEAN_ROUNDED;
            case VRPTW, CVRPTW, PCVRPTW -> conventions.tenths("TYPE " + this);
            case OVRP, HFVRP, MDVRP, MDVRPTW, SDVRPTW -> conventions.unrounded("TYPE " + this);
        };
    }
}
