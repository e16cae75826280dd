package org.binroute.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.binroute.server.ApiTest.BRIEFLY;
import static org.binroute.server.ApiTest.FLEET;
import static org.binroute.server.ApiTest.SMALL;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOFunction;
import org.binroute.model.InputException;
import org.binroute.server.Client.Answer;
import org.binroute.server.http.Json;
import org.binroute.server.http.Quota;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The guards, the limits and the store, each on a service of the test's own. */
class SafetyTest {
    private static final String TOKEN = "0123456789abcdef";
    private static final Quota TIGHT = new Quota(1 << 20, 15, Duration.ofMinutes(10), 1, 2 << 20);
    private static final Map<String, Object> LONG = Map.of("time", "10m");
    private static final Map.Entry<String, String> BINS = Map.entry("bins.csv", "lat,lon,paper\n47.3,2.25,1\n");

    @TempDir
    Path folder;

    private final List<Throwable> faults = new CopyOnWriteArrayList<>();
    private Server server;

    @AfterEach
    void stop() throws IOException {
        if (server != null) {
            server.close();
        }
        assertThat(faults).isEmpty();
    }

    @Test
    void otherSitesCanNeitherCallNorRead() throws IOException {
        Client client = start(null, Quota.DEFAULT);
        String own = "http://" + server.address().getAuthority();

        client.post("/v1/problems", SMALL, "Origin", "https://other.example").refuses(403, "other sites");
        client.post("/v1/problems", SMALL, "Origin", "null").is(403);
        client.post("/", "{}", "Origin", "http://127.0.0.1:1").is(403);
        client.get("/v1/problems", "Sec-Fetch-Site", "same-site").is(403);
        assertThat(raw("GET /v1/problems", "Host: rebound.example", "")).startsWith("HTTP/1.1 403");

        Answer list = client.get("/v1/problems", "Origin", own, "Sec-Fetch-Site", "same-origin");
        assertThat(list.ok()).isEmpty();
        assertThat(list.header("Access-Control-Allow-Origin")).isNull();
        assertThat(list.header("X-Frame-Options")).isEqualTo("DENY");
    }

    @Test
    void aTokenGuardsAllThatHoldsData() throws IOException {
        Client client = start(TOKEN, Quota.DEFAULT);

        client.get("/v1/problems").refuses(401, "token");
        client.get("/metrics", "Authorization", "Bearer " + TOKEN + "0").is(401);
        client.post("/", "{}").is(401);
        client.get("/v1/problems", "Authorization", "Bearer " + TOKEN).is(200);
        client.get("/v1/problems", "Authorization", TOKEN).is(200);
        client.get("/health").is(200);
    }

    /** Only the settings are made, and nothing listens. */
    @Test
    void anyOtherAddressNeedsAGoodToken() throws IOException {
        InetAddress all = InetAddress.getByAddress(new byte[4]);

        assertThatThrownBy(() -> settings(all, null, TIGHT)).hasMessageContaining("BINROUTE_TOKEN");
        assertThatThrownBy(() -> settings(all, "secret", TIGHT)).hasMessageContaining("at least 16");
    }

    @Test
    void aRequestReachesNoFileAndNoHost() throws IOException {
        Client client = start(null, Quota.DEFAULT);
        Path area = Files.copy(Path.of("instances/town/centre.geojson"), folder.resolve("area.geojson"));
        AtomicInteger visits = new AtomicInteger();
        HttpServer mock = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        mock.createContext("/", exchange -> {
            visits.incrementAndGet();
            exchange.close();
        });
        mock.start();
        String host = "http://127.0.0.1:" + mock.getAddress().getPort() + "/";
        try {
            for (String name : List.of(area.toString(), "../../../area.geojson", host + "area.geojson")) {
                String fleet = FLEET + "washing: {waterPerWash: 1, mustWash: \"" + name + "\"}";
                client.form("/v1/imports", "bins", BINS, "fleet", fleet).refuses(400, "area.geojson");
            }
            client.form("/v1/imports", "bins", BINS, "fleet", FLEET, "osrm", host)
                    .refuses(400, "osrm");
            client.form("/v1/imports", "bins", BINS, "fleet", FLEET, "osm", area.toString())
                    .refuses(400, "osm");
            String kml = "<!DOCTYPE kml SYSTEM \"" + host + "\"><kml/>";
            client.form("/v1/imports", "bins", Map.entry("bins.kml", kml), "fleet", FLEET)
                    .is(400);
        } finally {
            mock.stop(0);
        }
        assertThat(visits).hasValue(0);

        client.form("/v1/imports", "bins", Map.entry("..", ""), "fleet", FLEET).refuses(400, "plain name");
        client.form("/v1/imports", "bins", Map.entry("../../../new.csv", BINS.getValue()), "fleet", FLEET)
                .is(201);
        ObjectNode problem = (ObjectNode) Json.parse(Files.readAllBytes(SMALL));
        client.post("/v1/problems", problem.put("roadMap", area.toString())).refuses(400, "roadMap");
        client.post(client.store(SMALL) + "/check", Map.of("plan", "../problem"))
                .refuses(400, "the name of a plan");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("area.geojson", "store");
    }

    @Test
    void whatIsTooLargeIsRefused() throws IOException {
        Client client = start(null, TIGHT);
        String problem = client.store(SMALL);
        String chunked = "100001\r\n" + " ".repeat((1 << 20) + 1) + "\r\n0\r\n\r\n";

        assertThat(raw("POST /v1/solve", "Host: localhost\r\nContent-Length: 2000000", ""))
                .startsWith("HTTP/1.1 413")
                .contains("at most 1 MiB");
        assertThat(raw("POST /v1/solve", "Host: localhost\r\nTransfer-Encoding: chunked", chunked))
                .startsWith("HTTP/1.1 413");
        String form = "--cut\r\nContent-Disposition: form-data; name=bins; filename=a\r\n\r\n" + " ".repeat(1 << 20);
        assertThat(raw(
                        "POST /v1/imports",
                        "Host: localhost\r\nTransfer-Encoding: chunked\r\nContent-Type: multipart/form-data; boundary=cut",
                        Integer.toHexString(form.length()) + "\r\n" + form + "\r\n0\r\n\r\n"))
                .startsWith("HTTP/1.1 413");
        assertThat(raw("POST /v1/solve", "Host: localhost\r\nContent-Length: 9", "{"))
                .startsWith("HTTP/1.1 400");
        client.post("/v1/solve", Path.of("instances/A2-n20-1.json")).refuses(413, "limit of 15");
        client.post(problem + "/solve", Map.of("time", 61)).refuses(413, "at most 60 s");
        client.post(problem + "/solve", "{\"time\": 1e999}").refuses(400, "length of time");
        client.post(problem + "/check", "{\"plan\": 5}").refuses(400, "must be a plan");
        client.post(problem + "/jobs", Map.of("time", "11m")).refuses(413, "at most 600 s");
    }

    @Test
    void whatUnpacksToTooMuchIsRefused() throws IOException {
        Client client = start(null, TIGHT);
        byte[] zeros = new byte[5 << 20];
        String zlib = Base64.getEncoder().encodeToString(packed(zeros, DeflaterOutputStream::new));
        for (String part : List.of(
                "'matrix': {'distances': {'size': 1100, 'divisor': 1, 'packed': []}}",
                "'network': {'packed': ['" + zlib + "']}",
                "'roadNetwork': ['" + zlib + "']")) {
            String problem = Files.readString(SMALL).replaceFirst("\\{", "{" + part.replace('\'', '"') + ",");
            client.post("/v1/problems", problem).refuses(413, "unpack to at most 4 MiB");
        }
        byte[] zip = packed(zeros, out -> {
            ZipOutputStream entries = new ZipOutputStream(out);
            entries.putNextEntry(new ZipEntry("sheet.xml"));
            return entries;
        });
        byte[] gzip = packed(zeros, GZIPOutputStream::new);
        for (byte[] file : List.of(zip, gzip, packed(gzip, GZIPOutputStream::new))) {
            client.form("/v1/imports", "bins", Files.write(folder.resolve("bins"), file), "fleet", FLEET)
                    .refuses(413, "unpack to at most 4 MiB");
        }
        client.store(SMALL);
    }

    private static byte[] packed(byte[] content, IOFunction<OutputStream, OutputStream> packer) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = packer.apply(bytes)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }

    @Test
    void aRunOfIterationsEndsAtTheLongestBudget() throws IOException {
        Client client = start(null, new Quota(1 << 20, 15, Duration.ofMillis(50), 1, 1 << 20));

        assertThat(client.post("/v1/solve?iterations=999999999999", SMALL)
                        .ok()
                        .get("valid")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void aFullStoreTakesMoreOnceThereIsRoom() throws IOException {
        Client client = start(null, TIGHT);
        String large = "[" + " ".repeat(900_000) + "]";
        client.send("PUT", "/v1/work/a", large).is(201);
        client.send("PUT", "/v1/work/b", large).is(201);

        client.send("PUT", "/v1/work/c", large).refuses(429, "the store has reached its limit");

        client.send("DELETE", "/v1/work/a", "").is(204);
        client.send("PUT", "/v1/work/c", large).is(201);
    }

    @Test
    void eachOfABurstIsAnsweredOrToldWhenToComeBack() throws Exception {
        Client client = start(null, TIGHT);
        ExecutorService callers = Executors.newCachedThreadPool();
        Callable<Integer> call = () -> client.post("/v1/solve?time=50ms", SMALL).status();

        List<Future<Integer>> answers =
                callers.invokeAll(Stream.generate(() -> call).limit(24).toList());

        callers.shutdown();
        assertThat(answers).extracting(Future::get).containsOnly(200, 429);
        client.post("/v1/solve?iterations=1", SMALL).is(200);
    }

    @ParameterizedTest
    @Timeout(60)
    @ValueSource(ints = {9, 9_000_000})
    void callersWhoStallHoldUpNoOther(int length) throws IOException {
        Client client = start(null, Quota.DEFAULT);
        String head = "POST /v1/solve HTTP/1.1\r\nHost: localhost\r\nContent-Length: " + length + "\r\n\r\n{";
        List<Socket> stalled = new ArrayList<>();
        try {
            while (stalled.size() < 10) {
                Socket socket = new Socket(
                        InetAddress.getLoopbackAddress(), server.address().getPort());
                stalled.add(socket);
                socket.getOutputStream().write(head.getBytes(UTF_8));
            }
            while (!client.get("/metrics").text().contains("\nbinroute_calls 10\n")) {
                Thread.yield();
            }

            client.post("/v1/solve?iterations=1", SMALL).is(200);
        } finally {
            IOUtils.close(stalled.toArray(Socket[]::new));
        }
    }

    @Test
    void acceptedJobsWaitTheirTurnAndOutliveTheService() throws IOException {
        Client client = start(null, TIGHT);
        String problem = client.store(SMALL);
        client.send(
                        "PUT",
                        problem + "/plans/old",
                        client.post(problem + "/solve", BRIEFLY).ok())
                .is(201);
        String running =
                "/v1/jobs/" + client.post(problem + "/jobs", LONG).is(202).id();
        String waiting = "/v1/jobs/"
                + client.post(problem + "/jobs", Map.of("iterations", 9, "start", "old"))
                        .is(202)
                        .id();
        client.post(problem + "/jobs", BRIEFLY).refuses(429, "the queue of jobs is full");
        client.send("DELETE", problem + "/plans/old", "").is(204);
        client.post(problem + "/solve", BRIEFLY).is(200);

        server.close();
        client = start(null, TIGHT);

        assertThat(client.get(waiting).ok().get("state").asText()).isEqualTo("queued");
        assertThat(client.post(running + "/stop", "").ok().get("state").asText())
                .isEqualTo("stopped");
        assertThat(client.get(waiting + "/events").text()).contains("\"done\"");
    }

    @Test
    void aJobThatFailsOrKeepsCrashingHarmsNoOther() throws IOException {
        Client client = start(null, TIGHT);
        String problem = client.store(SMALL);
        String crashing = client.post(problem + "/jobs", LONG).is(202).id();
        String failing = client.post(problem + "/jobs", LONG).is(202).id();
        server.close();
        Path status = folder.resolve("store/jobs/" + crashing + "/job.json");
        Files.writeString(status, Files.readString(status).replace("\"starts\":0", "\"starts\":3"));
        Files.writeString(folder.resolve("store/jobs/" + failing + "/request.json"), "{\"from\": 1}");

        client = start(null, TIGHT);

        assertThat(client.get("/v1/jobs/" + crashing + "/events").text()).contains("\"failed\"", "ended 3 times");
        assertThat(client.get("/v1/jobs/" + failing + "/events").text()).contains("\"failed\"", "needs a start plan");
        String next = client.post(problem + "/jobs", BRIEFLY).is(202).id();
        assertThat(client.get("/v1/jobs/" + next + "/events").text()).contains("\"done\"");
    }

    @Test
    void aStoreIsOneServicesAndNobodyElsesFolder() throws IOException {
        start(null, TIGHT);
        Path precious =
                Files.writeString(Files.createDirectory(folder.resolve("tmp")).resolve("notes"), "mine");

        assertThatThrownBy(() -> Server.start(Server.Settings.local(folder.resolve("store"))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("another service");
        assertThatThrownBy(() -> Server.start(Server.Settings.local(folder))).hasMessageContaining("is not a store");
        assertThat(precious).exists();
    }

    private Client start(String token, Quota quota) throws IOException {
        server = Server.start(settings(InetAddress.getLoopbackAddress(), token, quota));
        return new Client(server.address());
    }

    private Server.Settings settings(InetAddress host, String token, Quota quota) {
        return new Server.Settings(host, 0, token, folder.resolve("store"), 1, quota, null, faults::add);
    }

    /** For headers that Java's client will not send. */
    private String raw(String call, String headers, String body) throws IOException {
        try (Socket socket =
                new Socket(InetAddress.getLoopbackAddress(), server.address().getPort())) {
            String request = call + " HTTP/1.1\r\n" + headers + "\r\nConnection: close\r\n\r\n" + body;
            socket.getOutputStream().write(request.getBytes(UTF_8));
            socket.shutdownOutput();
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }
}
