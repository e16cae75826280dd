package org.binroute.roads.osrm;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.binroute.model.GeoPosition;
import org.binroute.model.InputException;
import org.binroute.model.Limits;
import org.binroute.model.Matrix;
import org.binroute.model.roads.Approach;
import org.binroute.model.roads.RoadProfile;
import org.binroute.model.roads.TruckRoads;
import org.binroute.roads.MatrixBuilder;
import org.binroute.roads.Roads;
import org.binroute.roads.osm.RoadVehicle;

/** The roads of an OSRM server. They are the same for every truck, since a server has only one profile. */
public final class OsrmRoads implements Roads {
    private static final Duration FIRST_PAUSE = Duration.ofSeconds(1);

    private final TableService service;

    /**
     * Asks the server at {@code url}, which may end in {@code /table/v1/PROFILE}.
     *
     * @param maxCoordinates the most places in one request; halved for as long as the server finds it too many
     */
    public OsrmRoads(String url, int maxCoordinates, Duration timeout) {
        this(new OsrmServer(url, timeout, FIRST_PAUSE), maxCoordinates);
    }

    OsrmRoads(OsrmServer server, int maxCoordinates) {
        if (maxCoordinates < 2) {
            throw new InputException("a request to OSRM needs room for at least 2 places, not " + maxCoordinates);
        }
        service = new TableService(server, maxCoordinates);
    }

    @Override
    public boolean heedsTrucks() {
        return false;
    }

    @Override
    public List<TruckRoads> survey(
            List<GeoPosition> places, int depots, List<RoadVehicle> trucks, double timeFactor, Consumer<String> notes) {
        if (places.size() > Limits.MAX_MATRIX_PLACES) {
            throw new InputException("a server's tables are limited to " + Limits.MAX_MATRIX_PLACES
                    + " places, and there" + " are " + places.size() + "; split the list with --where, or use --osm");
        }
        List<List<Approach>> approaches = new OsrmApproaches(service).of(places, depots);
        return Collections.nCopies(trucks.size(), new TruckRoads() {
            @Override
            public List<Approach> approaches(int place) {
                return approaches.get(place);
            }

            @Override
            public Optional<Matrix> matrix(RoadProfile profile) {
                MatrixBuilder table = new MatrixBuilder(
                        Stream.concat(profile.approaches().keySet().stream(), profile.offTheMap().stream())
                                .toList(),
                        timeFactor);
                new OsrmLegs(service, List.copyOf(profile.approaches().values()), table).measure();
                return Optional.of(table.matrix());
            }
        });
    }
}
