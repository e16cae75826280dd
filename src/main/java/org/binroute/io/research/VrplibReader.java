package org.binroute.io.research;

import java.util.ArrayList;
import java.util.List;
import org.binroute.io.text.Lines;
import org.binroute.io.text.TextFiles;
import org.binroute.model.Depot;
import org.binroute.model.DistanceRule;
import org.binroute.model.Matrix;
import org.binroute.model.Point;
import org.binroute.model.Problem;

/** Reads TSPLIB and VRPLIB problems, with the sections that PyVRP and LKH-3 have added. */
final class VrplibReader {
    private VrplibReader() {}

    static Problem read(Lines lines, Conventions conventions) {
        VrplibFile file = new VrplibFile(lines);
        VrplibType type = VrplibType.of(file);
        if (!type.isTour() || file.has("DEMAND_SECTION") || file.has("CAPACITY")) {
            file.require(file.has("CAPACITY_SECTION") ? "CAPACITY_SECTION" : "CAPACITY");
            file.require("DEMAND_SECTION");
        }
        int wasteTypes = VrplibFleet.capacities(file);
        VrplibNodes nodes = new VrplibNodes(file, wasteTypes);
        VrplibFleet fleet = new VrplibFleet(file, type, nodes, conventions);

        String name = file.has("NAME") ? file.values("NAME").text().strip() : TextFiles.stem(lines.file());
        Problem.Builder problem = Problem.builder(name).vehicleTypes(fleet.types());
        for (int wasteType = 1; wasteType <= wasteTypes; wasteType++) {
            problem.addWasteType("type" + wasteType);
        }
        addDistances(problem, file, type, nodes, conventions);
        addPlaces(problem, nodes, fleet);
        return lines.build(problem);
    }

    private static void addDistances(
            Problem.Builder problem, VrplibFile file, VrplibType type, VrplibNodes nodes, Conventions conventions) {
        if (file.has("NODE_COORD_TYPE")) {
            file.choice("NODE_COORD_TYPE", List.of("TWOD_COORDS", "NO_COORDS"));
        }
        String weights = file.choice("EDGE_WEIGHT_TYPE", List.of("EUC_2D", "EXACT_2D", "EXPLICIT"));
        if (weights.equals("EXPLICIT")) {
            List<String> ids = new ArrayList<>();
            for (int node = 0; node < file.dimension(); node++) {
                ids.add(VrplibNodes.id(node));
            }
            problem.distanceRule(DistanceRule.MATRIX).matrix(new Matrix(ids, file.weights(), null));
        } else if (file.has("EDGE_WEIGHT_SECTION")) {
            throw file.values("EDGE_WEIGHT_TYPE")
                    .error("there is an EDGE_WEIGHT_SECTION, but EDGE_WEIGHT_TYPE is not EXPLICIT");
        } else {
            file.require("NODE_COORD_SECTION");
            problem.distanceRule(
                    weights.equals("EXACT_2D")
                            ? DistanceRule.EUCLIDEAN
                            : type.euclidean(conventions, nodes.haveFractions()));
        }
    }

    private static void addPlaces(Problem.Builder problem, VrplibNodes nodes, VrplibFleet fleet) {
        for (int node = 0; node < nodes.index.size(); node++) {
            String id = VrplibNodes.id(node);
            if (nodes.depots.contains(node)) {
                problem.addDepot(
                        Depot.builder(id).position(nodes.position(node)).build());
            } else {
                problem.addPoint(Point.builder(id)
                        .position(nodes.position(node))
                        .waste(nodes.demand(node))
                        .serviceTime(nodes.serviceTime(node))
                        .timeWindows(nodes.windows(node))
                        .skipCost(nodes.prize(node))
                        .allowedVehicleTypes(fleet.allowedAt(node))
                        .build());
            }
        }
    }
}
