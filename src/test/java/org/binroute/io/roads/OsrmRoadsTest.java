package org.binroute.io.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.binroute.model.GeoPosition;
import org.binroute.model.InputException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OsrmRoadsTest {
    private static final int STALL = 0;
    private static final int ISLAND = 5;

    /** Place n lies at longitude n, so the mock can tell which legs it is asked for. */
    private static final List<GeoPosition> PLACES =
            IntStream.range(0, 7).mapToObj(place -> new GeoPosition(50, place)).toList();

    private record Reply(int status, String body) {}

    private final Queue<Reply> scripted = new ConcurrentLinkedQueue<>();
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private volatile int sizeLimit = 100;
    private volatile double roadLatitude = 50.001;
    private HttpServer mock;

    @BeforeEach
    void start() throws IOException {
        mock = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        mock.createContext("/", this::answer);
        mock.start();
    }

    @AfterEach
    void stop() {
        mock.stop(0);
    }

    private void answer(HttpExchange exchange) throws IOException {
        requests.add(exchange.getRequestURI().toString());
        Reply reply = Optional.ofNullable(scripted.poll()).orElseGet(() -> table(exchange));
        if (reply.status() == STALL) {
            exchange.sendResponseHeaders(200, 100);
            return;
        }
        byte[] body = reply.body().getBytes(StandardCharsets.UTF_8);
        exchange.sendResponseHeaders(reply.status(), body.length);
        try (OutputStream out = exchange.getResponseBody()) {
            out.write(body);
        }
    }

    private Reply table(HttpExchange exchange) {
        List<Integer> places = Stream.of(exchange.getRequestURI()
                        .getPath()
                        .replaceFirst(".*/", "")
                        .split(";"))
                .map(pair -> Integer.valueOf(pair.substring(0, pair.indexOf('.'))))
                .toList();
        if (places.size() > sizeLimit) {
            return new Reply(400, "{\"code\":\"TooBig\",\"message\":\"Too many table coordinates\"}");
        }
        List<Integer> sources = chosen(exchange, "sources", places);
        List<Integer> destinations = chosen(exchange, "destinations", places);
        return new Reply(
                200,
                "{\"code\":\"Ok\",\"durations\":" + cells(sources, destinations, 1)
                        + ",\"distances\":" + cells(sources, destinations, 10)
                        + ",\"sources\":"
                        + sources.stream()
                                .map(from -> "{\"location\":[" + from + "," + roadLatitude + "]}")
                                .toList()
                        + "}");
    }

    private static List<Integer> chosen(HttpExchange exchange, String name, List<Integer> places) {
        return Stream.of(exchange.getRequestURI().getQuery().split("&"))
                .filter(parameter -> parameter.startsWith(name + "="))
                .findFirst()
                .map(parameter -> Stream.of(
                                parameter.substring(name.length() + 1).split(";"))
                        .map(index -> places.get(Integer.parseInt(index)))
                        .toList())
                .orElse(places);
    }

    private static List<List<String>> cells(List<Integer> sources, List<Integer> destinations, int scale) {
        return sources.stream()
                .map(from -> destinations.stream()
                        .map(to -> to == ISLAND ? "null" : String.valueOf(scale * (10 * from + to)))
                        .toList())
                .toList();
    }

    private RoadTable measure(String path, int maxCoordinates, Duration timeout) {
        String url = "http://127.0.0.1:" + mock.getAddress().getPort() + path;
        return new OsrmRoads(new OsrmServer(url, timeout, Duration.ZERO), maxCoordinates).measure(PLACES);
    }

    private RoadTable measure(int maxCoordinates) {
        return measure("/", maxCoordinates, Duration.ofSeconds(20));
    }

    private static void assertWhole(RoadTable table) {
        for (int from = 0; from < PLACES.size(); from++) {
            for (int to = 0; to < PLACES.size(); to++) {
                double seconds = to == ISLAND ? Double.POSITIVE_INFINITY : 10 * from + to;
                assertThat(table.seconds(from, to)).isEqualTo(from == to ? 0 : seconds);
                assertThat(table.metres(from, to)).isEqualTo(from == to ? 0 : 10 * seconds);
            }
            assertThat(table.metresFromRoad(from)).isCloseTo(111, within(1.0));
        }
    }

    @ParameterizedTest
    @CsvSource({"100, 1", "7, 1", "6, 9", "2, 49"})
    void assemblesBlocksThatStayUnderTheLimit(int limit, int blocks) {
        sizeLimit = limit;
        assertWhole(measure(limit));
        assertThat(requests).hasSize(blocks).allMatch(request -> request.startsWith("/table/v1/driving/"));
    }

    @Test
    void shrinksItsBlocksWhenTheServerFindsThemTooBig() {
        sizeLimit = 4;
        assertWhole(measure(100));
    }

    @Test
    void aPlaceThatTheServerMovesFarHasNoRoad() {
        roadLatitude = 50.1;
        RoadTable table = measure(100);
        assertThat(List.of(table.metres(0, 1), table.metresFromRoad(0))).containsOnly(Double.POSITIVE_INFINITY);
    }

    @Test
    void keepsTheProfileAndQueryOfTheAddress() {
        assertWhole(measure("/osrm/table/v1/truck?exclude=toll", 100, Duration.ofSeconds(20)));
        assertThat(requests.get(0))
                .startsWith("/osrm/table/v1/truck/0.000000,50.000000;")
                .endsWith("&exclude=toll");
    }

    @Test
    void triesAgainAfterFailuresThatMayPass() {
        scripted.addAll(List.of(new Reply(503, "busy"), new Reply(429, "slow down")));
        assertWhole(measure(100));
        assertThat(requests).hasSize(3);
    }

    @Test
    void givesUpOnAServerThatStalls() {
        IntStream.range(0, 4).forEach(attempt -> scripted.add(new Reply(STALL, "")));
        assertThatThrownBy(() -> measure("", 100, Duration.ofMillis(100)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("gave up after 4 tries: no reply in 0.1 s");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "400# {\"code\":\"NoSegment\",\"message\":\"Could not find\"}# NoSegment: Could not find",
                "404# <html></html># HTTP 404, and not an OSRM reply",
                "200# {\"code\":\"Ok\",\"durations\":[[0]]}# not the table that was asked for",
                "200# {\"code\":\"Ok\"}# has no durations"
            })
    void explainsARefusalWithoutTryingAgain(int status, String body, String message) {
        scripted.add(new Reply(status, body));
        assertThatThrownBy(() -> measure(100))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
        assertThat(requests).hasSize(1);
    }

    @Test
    void refusesWhatIsNoAddress() {
        assertThatThrownBy(() -> new OsrmRoads("not an address", 100, Duration.ofSeconds(1)))
                .isInstanceOf(InputException.class);
    }
}
