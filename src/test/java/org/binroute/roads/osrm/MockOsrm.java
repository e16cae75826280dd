package org.binroute.roads.osrm;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.binroute.model.roads.Ground;

/**
 * A table service for one street along the equator, from 0 to 1000 m east of longitude 10. Trucks drive it at 10 m/s,
 * and turn round at its ends.
 */
final class MockOsrm implements AutoCloseable {
    static final int STALL = 0;
    static final int DROP = 1;

    final List<String> requests = new CopyOnWriteArrayList<>();

    /** Answers a request in place of the service, unless it gives null. */
    volatile Function<Request, Reply> fault = request -> null;

    volatile ToDoubleBiFunction<Waypoint, Waypoint> metres = MockOsrm::drive;
    volatile String retryAfter = "0";
    volatile boolean heedsBearings = true;

    private final HttpServer server;

    /** The body of a redirect is its location. */
    record Reply(int status, String body) {}

    /** The direction is 1 for east, -1 for west, 0 for either, and NaN where the bearing suits neither. */
    record Waypoint(double lon, double direction) {
        double east() {
            return (lon - 10) * Ground.METRES_PER_DEGREE;
        }
    }

    record Request(String address, int number) {
        List<String> coordinates() {
            return List.of(
                    address.replaceFirst("\\?.*", "").replaceFirst(".*/", "").split(";"));
        }

        List<String> list(String parameter) {
            return address.contains(parameter + "=")
                    ? List.of(address.replaceFirst(".*" + parameter + "=([^&]*).*", "$1")
                            .split(";", -1))
                    : List.of();
        }
    }

    MockOsrm() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", this::answer);
        server.start();
    }

    int port() {
        return server.getAddress().getPort();
    }

    private void answer(HttpExchange exchange) throws IOException {
        Request request = new Request(exchange.getRequestURI().toString(), requests.size());
        requests.add(request.address());
        Reply faulty = fault.apply(request);
        Reply reply = faulty == null ? table(request) : faulty;
        if (reply.status() == STALL) {
            exchange.sendResponseHeaders(200, 100);
        } else if (reply.status() == DROP) {
            exchange.close();
        } else {
            if (reply.status() / 100 == 3) {
                exchange.getResponseHeaders().add("Location", reply.body());
            }
            exchange.getResponseHeaders().add("Retry-After", retryAfter);
            // On a connection that is kept, the body would wait 40 ms for the headers to be acknowledged.
            exchange.getResponseHeaders().add("Connection", "close");
            byte[] body = reply.body().getBytes(StandardCharsets.UTF_8);
            exchange.sendResponseHeaders(reply.status(), body.length);
            try (OutputStream out = exchange.getResponseBody()) {
                out.write(body);
            }
        }
    }

    private Reply table(Request request) {
        List<Waypoint> all = IntStream.range(0, request.coordinates().size())
                .mapToObj(index -> waypoint(request, index))
                .toList();
        if (all.stream().anyMatch(waypoint -> Double.isNaN(waypoint.direction()))) {
            return new Reply(400, "{\"code\":\"NoSegment\"}");
        }
        List<Waypoint> sources = chosen(request.list("sources"), all);
        List<Waypoint> destinations = chosen(request.list("destinations"), all);
        return new Reply(
                200,
                "{\"code\":\"Ok\",\"durations\":%s,\"distances\":%s,\"sources\":%s}"
                        .formatted(
                                cells(sources, destinations, 10),
                                cells(sources, destinations, 1),
                                sources.stream()
                                        .map(from -> "{\"name\":\"Long Lane\",\"location\":[" + from.lon() + ",0]}")
                                        .toList()));
    }

    private Waypoint waypoint(Request request, int index) {
        double lon = Double.parseDouble(request.coordinates().get(index).split(",")[0]);
        List<String> bearings = request.list("bearings");
        if (!heedsBearings || bearings.isEmpty() || bearings.get(index).isEmpty()) {
            return new Waypoint(lon, 0);
        }
        List<Integer> bearing =
                Stream.of(bearings.get(index).split(",")).map(Integer::valueOf).toList();
        double offEast = Math.abs(Ground.turn(bearing.get(0), 90));
        return new Waypoint(lon, offEast <= bearing.get(1) ? 1 : 180 - offEast <= bearing.get(1) ? -1 : Double.NaN);
    }

    private static List<Waypoint> chosen(List<String> indexes, List<Waypoint> all) {
        return indexes.isEmpty()
                ? all
                : indexes.stream()
                        .map(index -> all.get(Integer.parseInt(index)))
                        .toList();
    }

    private List<List<Double>> cells(List<Waypoint> sources, List<Waypoint> destinations, int divisor) {
        return sources.stream()
                .map(from -> destinations.stream()
                        .map(to -> metres.applyAsDouble(from, to) / divisor)
                        .map(cell -> cell.isInfinite() ? null : cell)
                        .toList())
                .toList();
    }

    /** Up the street and down again is a ring of 2000 m. */
    static double drive(Waypoint from, Waypoint to) {
        double least = Double.POSITIVE_INFINITY;
        for (int out : new int[] {1, -1}) {
            for (int in : new int[] {1, -1}) {
                if (from.direction() != -out && to.direction() != -in) {
                    least = Math.min(least, (in * to.east() - out * from.east() + 4000) % 2000);
                }
            }
        }
        return least;
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
