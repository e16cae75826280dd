package org.binroute.roads.osrm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.binroute.roads.Town.approaches;
import static org.binroute.roads.Town.metres;
import static org.binroute.roads.Town.minutes;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.binroute.model.InputException;
import org.binroute.model.Problem;
import org.binroute.roads.Town;
import org.binroute.roads.osrm.MockOsrm.Reply;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OsrmRoadsTest {
    private MockOsrm mock;
    private Town town;
    private String path = "/";
    private String fleet = "trucks: {capacity: 9}";
    private int size = 100;
    private Duration timeout = Duration.ofSeconds(20);

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        mock = new MockOsrm();
        town = new Town(folder).bin("a", 300, 5).bin("b", 900, 5).bin("k", 600, -5, "kerb");
    }

    @AfterEach
    void stop() {
        mock.close();
    }

    private Problem read() {
        OsrmServer server = new OsrmServer("http://127.0.0.1:" + mock.port() + path, timeout, Duration.ZERO);
        return town.from(100, 0, fleet, new OsrmRoads(server, size));
    }

    private void assertWhole(Problem problem) {
        assertThat(problem.matrix().orElseThrow().ids())
                .containsExactly("yard", "a east", "a west", "b east", "b west", "k east");
        // How far round the ring of 2000 m each approach lies.
        int[] ring = {0, 300, 1700, 900, 1100, 600};
        for (int from = 1; from < ring.length; from++) {
            for (int to = 1; to < ring.length; to++) {
                assertThat(problem.matrix().orElseThrow().distance(from, to))
                        .isEqualTo(Math.floorMod(ring[to] - ring[from], 2000) / 1000.0);
            }
        }
        assertThat(minutes(problem, "a east", "b east")).isEqualTo(1);
        assertThat(metres(problem, "a west", "yard")).isEqualTo(200);
        assertThat(problem.place("a").orElseThrow().street()).contains("Long Lane");
        assertThat(town.warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 6, 5, 3, 2})
    void assemblesBlocksThatStayUnderTheLimit(int limit) {
        size = limit;
        assertWhole(read());
        assertThat(mock.requests)
                .allMatch(request -> request.startsWith("/table/v1/driving/"))
                .allMatch(request ->
                        new MockOsrm.Request(request, 0).coordinates().size() <= limit);
    }

    @ParameterizedTest
    @CsvSource({"400, '{\"code\":\"TooBig\"}'", "414, long", "431, long", MockOsrm.DROP + ", ''"})
    void halvesARequestThatIsTooLong(int status, String body) {
        for (int limit : new int[] {5, 3}) {
            mock.fault = request -> request.coordinates().size() > limit ? new Reply(status, body) : null;
            assertWhole(read());
        }
    }

    @ParameterizedTest
    @CsvSource({"414, even two places too many", MockOsrm.DROP + ", 4 tries: it dropped the connection"})
    void givesUpWhenNoRequestIsShortEnough(int status, String message) {
        mock.fault = request -> new Reply(status, "long");
        assertThatThrownBy(this::read).hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void asksForTheKerbAndWarnsWhereBearingsAreIgnoredOrRefused(boolean ignored) {
        mock.heedsBearings = false;
        mock.fault = request ->
                ignored || request.list("bearings").isEmpty() ? null : new Reply(400, "{\"code\":\"InvalidQuery\"}");
        Problem problem = read();
        assertThat(approaches(problem, "a")).containsExactly("a");
        assertThat(metres(problem, "b", "a")).isEqualTo(600);
        assertThat(mock.requests).last().asString().endsWith("approaches=unrestricted;unrestricted;unrestricted;curb");
        assertThat(town.warnings).singleElement().asString().contains("2 places", "turn round");
    }

    @Test
    void aNullCellAndAPlaceThatTheServerMovesFarHaveNoRoad() {
        mock.metres = (from, to) -> to.east() > 800 ? Double.POSITIVE_INFINITY : MockOsrm.drive(from, to);
        town.bin("far", 500, 2500);
        Problem problem = read();
        assertThat(metres(problem, "yard", "b east")).isInfinite();
        assertThat(metres(problem, "yard", "far off the map")).isInfinite();
        assertThat(town.warnings).singleElement().asString().endsWith("no plan can visit: b, far");
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.1, -4000})
    void aNegativeLegIsAFaultOfTheReply(double cell) {
        mock.metres = (from, to) -> from.east() > 800 && to.east() < 200 ? cell : MockOsrm.drive(from, to);
        assertThatThrownBy(this::read)
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("negative duration", "from b east to yard");
    }

    @Test
    void forgivesRoundingBetweenPlacesAtOneSpot() {
        mock.metres = (from, to) -> from.equals(to) ? -0.1 : MockOsrm.drive(from, to);
        assertWhole(read());
    }

    @Test
    void warnsThatItCannotHeedTheTruck() {
        fleet = "trucks: [{id: big, capacity: 9}, {id: small, capacity: 9, weight: 7}]";
        assertThat(read().profiles()).isEmpty();
        assertThat(town.warnings).singleElement().asString().contains("one vehicle");
    }

    @Test
    void keepsThePathAndQueryOfTheAddress() {
        path = "/osrm/table/v1/truck?exclude=toll";
        assertWhole(read());
        assertThat(mock.requests)
                .allMatch(request -> request.startsWith("/osrm/table/v1/truck/") && request.endsWith("&exclude=toll"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void followsARedirectOnTheSameHost(boolean absolute) {
        String moved = (absolute ? "http://127.0.0.1:" + mock.port() : "") + "/moved";
        mock.fault =
                request -> request.address().startsWith("/moved") ? null : new Reply(301, moved + request.address());
        assertWhole(read());
    }

    /** The other name leads to this same mock, which must not hear from the client under it. */
    @Test
    void followsNoRedirectToAnotherHostOrInACircle() {
        mock.fault = request -> new Reply(302, "http://localhost:" + mock.port() + request.address());
        assertThatThrownBy(this::read).hasMessageContaining("redirects to http://localhost, which is not followed");
        assertThat(mock.requests).hasSize(1);
        mock.fault = request -> new Reply(307, request.address());
        assertThatThrownBy(this::read).hasMessageContaining("redirects more than 5 times");
    }

    @Test
    void triesAgainAfterFailuresThatMayPass() {
        mock.fault = request -> request.number() < 2 ? new Reply(request.number() == 0 ? 503 : 429, "busy") : null;
        assertWhole(read());
    }

    @Test
    void waitsUntilTheDateThatRetryAfterNames() {
        Instant until = Instant.now().plusMillis(1500).truncatedTo(ChronoUnit.SECONDS);
        mock.retryAfter = DateTimeFormatter.RFC_1123_DATE_TIME.format(until.atZone(ZoneOffset.UTC));
        mock.fault = request -> Instant.now().isBefore(until) ? new Reply(429, "busy") : null;
        assertWhole(read());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'3600'",
                "EEE, dd MMM uuuu HH:mm:ss 'GMT'",
                "EEEE, dd-MMM-uu HH:mm:ss 'GMT'",
                "EEE MMM ppd HH:mm:ss uuuu"
            })
    void stopsAtOnceWhereRetryAfterAsksForALongPause(String form) {
        mock.retryAfter = DateTimeFormatter.ofPattern(form, Locale.US)
                .format(Instant.now().plusSeconds(3600).atZone(ZoneOffset.UTC));
        mock.fault = request -> new Reply(503, "busy");
        assertThatThrownBy(this::read).hasMessageMatching(".*HTTP 503, and it asks for a pause of 3(600|59.) s.*");
        assertThat(mock.requests).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Sun, 06 Nov 1994 08:49:37 GMT", "soon", "-5"})
    void passesOverARetryAfterThatIsPastOrUnreadable(String asked) {
        mock.retryAfter = asked;
        mock.fault = request -> request.number() == 0 ? new Reply(503, "busy") : null;
        assertWhole(read());
    }

    @Test
    void givesUpOnAServerThatStalls() {
        mock.fault = request -> new Reply(MockOsrm.STALL, "");
        timeout = Duration.ofMillis(100);
        assertThatThrownBy(this::read)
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
        mock.fault = request -> new Reply(status, body);
        assertThatThrownBy(this::read).isInstanceOf(InputException.class).hasMessageContaining(message);
        assertThat(mock.requests).doesNotHaveDuplicates();
    }

    @Test
    void refusesWhatIsNoAddress() {
        assertThatThrownBy(() -> new OsrmRoads("not an address", 100, Duration.ofSeconds(1)))
                .isInstanceOf(InputException.class);
    }
}
