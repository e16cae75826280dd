package org.binroute.server;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.binroute.Solver;
import org.binroute.SolverOptions;
import org.binroute.check.Checker;
import org.binroute.importer.Importer;
import org.binroute.io.PlanFiles;
import org.binroute.io.ProblemFiles;
import org.binroute.model.Plan;
import org.binroute.model.Problem;
import org.binroute.server.Client.Answer;
import org.binroute.server.http.Json;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** Every call of the API. {@link Client} holds each against the description. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ApiTest {
    static final Path SMALL = Path.of("instances/A2-n15-1.json");
    static final Map<String, Object> BRIEFLY = Map.of("iterations", 50, "threads", 1);

    static final String FLEET = """
            wasteTypes: [paper]
            bins: {amount: 1}
            depots: [{id: yard, at: "47.3, 2.26"}]
            trucks: [{id: truck, count: 1, capacity: {paper: 10}}]
            """;

    private static final Path TOWN = Path.of("instances/town");
    private static final Map<String, Object> NEW_BIN =
            Map.of("points", List.of(Map.of("id", "new", "x", 500, "y", 500, "waste", List.of(1, 1, 1, 1))));

    @TempDir
    static Path store;

    private static Server server;
    private static Client client;
    private static String problem;
    private static JsonNode plan;

    @BeforeAll
    static void start() throws IOException {
        server = Server.start(Server.Settings.local(store));
        client = new Client(server.address());
        problem = client.store(SMALL);
        plan = client.post(problem + "/solve", BRIEFLY).ok();
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
    }

    @Test
    void aSolveGivesTheLibrarysPlan(@TempDir Path folder) throws IOException {
        Problem read = ProblemFiles.read(SMALL);
        Plan expected = new Solver(
                        read, SolverOptions.builder().iterations(50).threads(1).build())
                .solve()
                .plan();

        Answer answer = client.post("/v1/solve?iterations=50&threads=1&seed=1&areas=false", SMALL);

        Plan given = PlanFiles.read(Files.writeString(folder.resolve("plan.json"), answer.text()), read);
        assertThat(given).isEqualTo(expected);
        assertThat(answer.ok()).isEqualTo(plan);
        assertThat(client.post("/v1/solve?time=0.02", SMALL)
                        .ok()
                        .at("/settings/seconds")
                        .asDouble())
                .isEqualTo(0.02);
    }

    @Test
    void aProblemIsAnOrdinaryFileUntilItIsDeleted() {
        String path = client.store(SMALL);
        String id = path.substring(path.lastIndexOf('/') + 1);

        assertThat(ProblemFiles.read(store.resolve("problems/" + id + "/problem.json"))
                        .points())
                .hasSize(15);
        assertThat(client.get("/v1/problems").ok().findValuesAsText("id")).contains(id);
        assertThat(client.get(path).ok().get("points")).hasSize(15);

        client.send("DELETE", path, "").is(204);
        client.post(path + "/solve", BRIEFLY).refuses(404, "there is no problem");
        assertThat(store.resolve("problems/" + id)).doesNotExist();
    }

    @Test
    void checkFindsWhatAnEditMends() {
        ObjectNode draft = plan.deepCopy();
        ArrayNode stops = (ArrayNode) draft.at("/routes/0/stops");
        stops.removeIf(stop -> !stop.path("id").asText().startsWith("p"));

        JsonNode checked =
                client.post(problem + "/check", Map.of("plan", draft)).ok();
        JsonNode edited = client.post(problem + "/edit", Map.of("plan", draft, "routes", List.of(1)))
                .ok();

        assertThat(checked.get("valid").asBoolean()).isFalse();
        assertThat(checked.get("faults").findValuesAsText("rule")).contains("capacity");
        assertThat(edited.get("valid").asBoolean()).isTrue();
        assertThat(edited.get("cost").asDouble())
                .isLessThanOrEqualTo(plan.get("cost").asDouble() + 1e-6);
        assertThat(edited.at("/routes/1")).isEqualTo(plan.at("/routes/1"));
    }

    @Test
    void aNewPointGetsPositionsAndLeavesTheStoredProblemAlone() {
        JsonNode best = client.post(
                        problem + "/suggest", Map.of("plan", plan, "point", "new", "count", 2, "changes", NEW_BIN))
                .ok()
                .get("suggestions");

        assertThat(best).hasSize(2);
        assertThat(best.at("/0/plan/routes").findValuesAsText("id")).contains("new");
        assertThat(best.at("/0/plan/cost").asDouble())
                .isCloseTo(plan.get("cost").asDouble() + best.at("/0/addedCost").asDouble(), within(1e-6));
        assertThat(client.post(problem + "/changed", Map.of("changes", NEW_BIN))
                        .ok()
                        .get("points"))
                .hasSize(16);
        client.post(problem + "/suggest", Map.of("plan", plan, "point", "new")).refuses(400, "new");
    }

    @Test
    void locksOfOneCallAreJudged() {
        List<String> apart = List.of(firstPoint(0), firstPoint(1));
        Map<String, Object> locks = Map.of("locks", List.of(Map.of("points", apart)));

        assertThat(client.post(problem + "/check", Map.of("plan", plan, "changes", locks))
                        .ok()
                        .get("faults"))
                .isNotEmpty();
        assertThat(client.post(problem + "/check", Map.of("plan", plan))
                        .ok()
                        .get("valid")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void aDayUnderWayKeepsItsPast() {
        Map<String, Object> late = Map.of("trucks", List.of(Map.of("route", 1, "delay", 5)));

        JsonNode again = client.post(
                        problem + "/solve", Map.of("iterations", 50, "start", plan, "from", 1000, "progress", late))
                .ok();

        assertThat(again.get("asOf").asDouble()).isEqualTo(1000);
        assertThat(again.at("/routes/0/stops/0/id")).isEqualTo(plan.at("/routes/0/stops/0/id"));
        assertThat(again.findValues("delay")).isNotEmpty();
    }

    @Test
    void aReportIsWhatItsNameSays() {
        Answer sheet = client.post(problem + "/reports/sheet.csv", Map.of("plan", plan))
                .is(200);

        assertThat(sheet.header("Content-Type")).startsWith("text/csv");
        assertThat(sheet.text()).contains(firstPoint(0));
        client.post(problem + "/reports/plan.gpx", Map.of("plan", plan)).refuses(400, "lat and lon");
        client.post(problem + "/reports/plan.exe", Map.of("plan", plan)).refuses(400, ".html");
    }

    @Test
    void aJobShowsItsBestPlanAndKeepsItWhenStopped() throws InterruptedException {
        String job = "/v1/jobs/"
                + client.post(problem + "/jobs", Map.of("time", "10m", "threads", 1))
                        .is(202)
                        .id();
        while (client.get(job + "/plan").status() == 409) {
            Thread.sleep(5);
        }
        double soFar = client.get(job + "/plan").ok().get("cost").asDouble();
        client.send("DELETE", problem, "").refuses(409, "a job still needs");

        assertThat(client.post(job + "/stop", "").ok().get("state").asText()).isEqualTo("stopped");
        double last = client.get(job + "/plan").ok().get("cost").asDouble();
        assertThat(last)
                .isLessThanOrEqualTo(soFar)
                .isCloseTo(client.get(job).ok().get("cost").asDouble(), within(1e-6));
        assertThat(client.get("/v1/jobs").ok().findValuesAsText("state")).contains("stopped");

        client.send("DELETE", job, "").is(204);
        client.get(job).refuses(404, "there is no job");
    }

    @Test
    void aJobsEventsEndWithItsResult() {
        String job =
                "/v1/jobs/" + client.post(problem + "/jobs", BRIEFLY).is(202).id();

        List<String> events = List.of(client.get(job + "/events").is(200).text().split("\n\n"));

        assertThat(events).allMatch(event -> event.startsWith("data: {"));
        assertThat(events)
                .last()
                .isEqualTo("data: " + client.get(job).text())
                .asString()
                .contains("\"done\"");
        assertThat(client.get(job + "/plan").ok()).isEqualTo(plan);
    }

    @Test
    void twoCallersCannotOverwriteEachOther() {
        for (String folder : List.of("/v1/work", problem + "/plans")) {
            String path = folder + "/monday";
            String first = client.send("PUT", path, plan).is(201).header("ETag");
            client.send("PUT", path, plan).refuses(428, "If-Match");

            String second = client.send("PUT", path, "{\"routes\": []}", "If-Match", first)
                    .is(204)
                    .header("ETag");

            client.send("PUT", path, plan, "If-Match", first).refuses(412, "someone else has changed");
            client.send("DELETE", path, "", "If-Match", first).is(412);
            client.send("PUT", path, "{", "If-Match", second).refuses(400, "not valid JSON");
            client.send("PUT", path, "", "If-Match", second).refuses(400, "empty");
            assertThat(client.get(path).header("ETag")).isEqualTo(second);
            assertThat(client.get(folder).ok().findValuesAsText("name")).containsExactly("monday");
            client.send("DELETE", path, "", "If-Match", second).is(204);
            client.send("PUT", path, plan, "If-Match", second).is(412);
        }
    }

    @Test
    void anImportIsTheCommandsAndSaysHowItRead() {
        Answer imported = client.form(
                        "/v1/imports",
                        "bins",
                        TOWN.resolve("bins.csv"),
                        "fleet",
                        TOWN.resolve("fleet.yaml"),
                        "files",
                        TOWN.resolve("centre.geojson"),
                        "where",
                        "trucks=narrow")
                .is(201);

        long narrow = ProblemFiles.read(TOWN.resolve("problem.json")).points().stream()
                .filter(point -> point.allowedVehicleTypes().equals(Optional.of(List.of("narrow"))))
                .count();
        assertThat(client.get(imported.header("Location")).ok().get("points")).hasSize((int) narrow);
        assertThat(imported.json().at("/reading/meaningByHeading/lat").asText()).isEqualTo("lat");
        assertThat(imported.text()).doesNotContain(store.toString());
        assertThat(store.resolve("tmp")).isEmptyDirectory();
    }

    @Test
    void aListsRoundsBecomeTheStoredPlanToday() {
        Map.Entry<String, String> bins = Map.entry("bins.csv", "lat,lon,paper,round\n47.3,2.25,1,North\n");

        assertThat(client.form("/v1/imports", "bins", bins, "fleet", FLEET, "preview", true)
                        .ok()
                        .has("id"))
                .isFalse();
        String path =
                client.form("/v1/imports", "bins", bins, "fleet", FLEET).is(201).header("Location");

        assertThat(client.post(path + "/check", Map.of("plan", "today"))
                        .ok()
                        .at("/totals/points")
                        .asInt())
                .isOne();
    }

    @Test
    void theTemplateIsTheCommands() {
        assertThat(client.get("/v1/fleet-template").is(200).text()).isEqualTo(Importer.template());
    }

    @Test
    void badRequestsAreToldThePlaceAndTheCause() {
        client.post("/v1/solve", "").refuses(400, "problem");
        client.post("/v1/solve?tiem=1s", SMALL).refuses(400, "the nearest known one is \"time\"");
        client.post(problem + "/solve?time=1s", "").refuses(400, "in a JSON body");
        client.post(problem + "/solve", "{\"time\": \"soon\"}").refuses(400, "time: must be a length of time");
        client.post(problem + "/solve", "{\"seed\": 1, \"seed\": 2}").refuses(400, "line 1");
        client.post(problem + "/solve", "[]").refuses(400, "must be an object");
        client.post(problem + "/jobs", Map.of("maxMoves", 3)).refuses(400, "needs a start plan");
        client.post(problem + "/check", Map.of()).refuses(400, "\"plan\" is missing");
        client.post(problem + "/check", Map.of("plan", Map.of())).refuses(400, "plan: \"routes\" is missing");
        client.post(problem + "/check", "{\"plan\": {\"routes\": [{\"vehicleType\": \"bus\", \"stops\": []}]}}")
                .refuses(400, "plan: route 1");
        client.post(problem + "/check", Map.of("plan", "nobody")).refuses(404, "there is no plan");
        client.post(problem + "/edit", Map.of("plan", plan, "routes", List.of(9)))
                .refuses(400, "routes[0]");
        client.post("/v1/imports", "bins").refuses(400, "multipart");
        client.post("/v1/imports", "bins", "Content-Type", "multipart/form-data; boundary=x")
                .refuses(400, "form");
        client.get("/v1/nothing").is(404);
    }

    @Test
    void aBodySavedByWindowsIsTheSame() {
        byte[] saved = ("\uFEFF" + Json.MAPPER.valueToTree(BRIEFLY) + "\r\n").getBytes(UTF_16LE);

        assertThat(client.post(problem + "/solve", saved).ok()).isEqualTo(plan);
    }

    @Test
    void theWarmUpsTownCanBeServedWhole() {
        Problem town = WarmUp.town(new SplittableRandom(0));

        Plan first = new Solver(
                        town, SolverOptions.builder().iterations(0).threads(1).build())
                .solve()
                .plan();

        assertThat(Checker.check(town, first).totals().points()).isEqualTo(500);
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void theDescriptionAndTheMetricsHaveEveryCall() {
        String vroom = """
                {"vehicles": [{"id": 1, "start_index": 0}], "jobs": [{"id": 1, "location_index": 0}],
                 "matrix": [[0]], "options": {"l": 0}}""";
        client.post("/", vroom).is(200);
        client.post("/optimization", vroom).is(200);
        client.get("/health").is(200);
        assertThat(client.get("/openapi.json").ok()).isEqualTo(Client.API);
        String metrics = client.get("/metrics").is(200).text();

        assertThat(client.called).containsExactlyInAnyOrderElementsOf(Client.API.findValuesAsText("operationId"));
        assertThat(metrics.lines()).allMatch(line -> line.matches("# (HELP|TYPE) \\w+ .+|\\w+(\\{.+})? [\\d.E-]+"));
        assertThat(metrics)
                .contains("binroute_threads 2\n")
                .contains("_count{route=\"POST /v1/problems/{id}/suggest\",status=\"200\"} 1\n")
                .containsPattern("\\{route=\"POST /v1/solve\",status=\"200\",quantile=\"0.99\"} \\d")
                .doesNotContain("nothing");
    }

    private static String firstPoint(int route) {
        return plan.at("/routes/" + route + "/stops").findValuesAsText("id").stream()
                .filter(id -> id.startsWith("p"))
                .findFirst()
                .orElseThrow();
    }
}
