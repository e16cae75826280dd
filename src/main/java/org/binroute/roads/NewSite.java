package org.binroute.roads;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.binroute.model.GeoPosition;
import org.binroute.model.InputException;
import org.binroute.model.Matrix;
import org.binroute.model.Network;
import org.binroute.model.Problem;
import org.binroute.model.SeparationSite;
import org.binroute.model.roads.Approach;
import org.binroute.model.roads.Ground;
import org.binroute.model.roads.Line;
import org.binroute.model.roads.Placement;
import org.binroute.model.roads.Snapping;
import org.binroute.roads.paths.NetworkPaths;
import org.binroute.roads.stored.StoredRoads;
import org.jspecify.annotations.Nullable;

/** Adds a site to a problem on roads. */
public final class NewSite {
    private NewSite() {}

    /**
     * The problem with one more site, at the nearest road. Matrices get a row and a column for each of its approaches,
     * measured on the roads that the problem stores. All other legs stay as they are.
     *
     * @throws InputException if the problem has no roads, or none is near the site
     */
    public static Problem add(Problem problem, SeparationSite site, Consumer<String> warnings) {
        if (problem.network().isEmpty() && problem.roadNetwork().isEmpty()) {
            throw error(
                    site,
                    "the problem does not store its roads; import it again with --osm, or import it with the site in"
                            + " its fleet file");
        }
        if (problem.place(site.id()).isPresent()) {
            throw error(site, "another place has this id");
        }
        GeoPosition at =
                site.geoPosition().orElseThrow(() -> error(site, "on roads it needs a latitude and a longitude"));
        Problem onNetworks = problem.network().isPresent() ? problem : StoredRoads.onNetworks(problem);
        Problem larger = onNetworks.toBuilder()
                .addSeparationSite(site.toBuilder().approaches(List.of()).build())
                .build();
        SeparationSite placed = (SeparationSite) larger.place(site.id()).orElseThrow();
        Map<String, Network> networks = Snapping.networks(larger);
        double metres = networks.values().stream()
                .flatMap(network -> placed.approaches().stream()
                        .filter(id -> network.node(id) >= 0)
                        .flatMap(id -> Line.position(network, network.node(id)).stream()))
                .mapToDouble(spot -> Ground.metres(spot, at))
                .max()
                .orElseThrow(() -> error(site, "it is not near any of the roads that the problem stores"));
        if (metres > Approach.FAR_METRES) {
            warnings.accept("the site " + site.id() + " is " + Math.round(metres)
                    + " m from a road that a truck may use, and is served from there");
        }
        if (problem.network().isPresent()) {
            return larger;
        }
        Map<String, Matrix> matrices = new LinkedHashMap<>();
        problem.profiles().forEach((name, matrix) -> matrices.put(name, enlarged(matrix, networks.get(name), placed)));
        return problem.toBuilder()
                .matrix(enlarged(problem.matrix().orElseThrow(), networks.get(Placement.MAIN), placed))
                .profiles(matrices)
                .addSeparationSite(placed)
                .build();
    }

    private static Matrix enlarged(Matrix matrix, @Nullable Network network, SeparationSite site) {
        if (network == null || !matrix.hasDurations()) {
            throw error(site, "the problem's tables have changed since it was imported; import it again");
        }
        // An id that the matrix has from a site that was here before is measured anew.
        List<String> ids = Stream.concat(
                        matrix.ids().stream(), site.approaches().stream().filter(network::has))
                .distinct()
                .toList();
        NetworkPaths paths = new NetworkPaths(network);
        MatrixBuilder table = new MatrixBuilder(ids, 1);
        for (int from = 0; from < ids.size(); from++) {
            MatrixBuilder.Row row = table.newRow();
            boolean fromSite = site.approaches().contains(ids.get(from));
            for (int to = 0; to < ids.size(); to++) {
                if (fromSite || site.approaches().contains(ids.get(to))) {
                    row.set(to, paths.metres(ids.get(from), ids.get(to)), paths.seconds(ids.get(from), ids.get(to)));
                } else {
                    row.set(to, 1000 * matrix.distance(from, to), 60 * matrix.duration(from, to));
                }
            }
            table.add(row);
        }
        return table.matrix();
    }

    private static InputException error(SeparationSite site, String cause) {
        return new InputException("the site " + site.id() + " cannot be added: " + cause);
    }
}
