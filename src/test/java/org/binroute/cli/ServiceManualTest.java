package org.binroute.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.file.PathUtils;
import org.binroute.roads.OsmRoads;
import org.binroute.server.Client;
import org.binroute.server.Server;
import org.binroute.server.http.Json;
import org.binroute.server.http.Quota;
import org.binroute.study.process.Subprocess;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The manual's programs and a real client of VROOM, each pointed at the test's own service. */
@DisabledOnOs(OS.WINDOWS)
class ServiceManualTest {
    private static final String MANUALS_ADDRESS = "http://localhost:3000/";
    private static final Path OPENROUTESERVICE =
            Path.of("target/clients/node_modules/openrouteservice-js/dist/ors-js-client.js");

    @TempDir
    static Path folder;

    private static Server server;

    @BeforeAll
    static void start() throws IOException {
        PathUtils.copyDirectory(Path.of("instances/town"), Files.createDirectories(folder.resolve("instances/town")));
        OsmRoads square = OsmRoads.load(Path.of("src/test/resources/released/aa49389/map.osm"));
        server = Server.start(new Server.Settings(
                InetAddress.getLoopbackAddress(),
                0,
                null,
                folder.resolve("store"),
                1,
                Quota.DEFAULT,
                square,
                Throwable::printStackTrace));
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
    }

    @Test
    void curlSolvesAndImports() throws Exception {
        assumeInstalled("curl");

        assertThat(run("sh", "-ec", example("sh\\n(?=curl)"))).contains("\"name\":\"Alderbrook\"");
        assertThat(Cli.run("check", "instances/town/problem.json", folder.resolve("plan.json"))
                        .exitCode())
                .isZero();
    }

    @Test
    void pythonFindsPositions() throws Exception {
        assertThat(run("python3", "-c", example("python\\n")).lines())
                .hasSize(3)
                .allMatch(line -> line.matches(".*'route': \\d.* costs .*"));
    }

    @Test
    void javaScriptFollowsAJob() throws Exception {
        assertThat(run("node", "--input-type=module", "-e", example("js\\n")))
                .contains("\"state\":\"done\"")
                .containsPattern("the plan costs \\d");
    }

    /** The map is a square whose south side is 1.5 km long. The job lies in its middle. */
    @Test
    void theClientOfOpenrouteserviceGetsRoutesOnRoads() throws Exception {
        assumeTrue(Files.exists(OPENROUTESERVICE), "openrouteservice-js is missing; .ci/run shows how to install it");
        String program =
                """
                import ors from "%s";
                const client = new ors.Optimization({host: "http://%s", api_key: "any", timeout: 60000});
                console.log(JSON.stringify(await client.optimize({
                  jobs: [{id: 1, location: [2.26, 47.3], service: 300, amount: [1], skills: [1]}],
                  vehicles: [{id: 1, profile: "driving-hgv", start: [2.251, 47.3], capacity: [4], skills: [1]}],
                  options: {g: true}})));
                """.formatted(OPENROUTESERVICE.toUri(), server.address().getAuthority());

        JsonNode route = Json.MAPPER
                .readTree(run("node", "--input-type=module", "-e", program))
                .at("/routes/0");

        assertThat(route.get("distance").asInt()).isBetween(675, 685);
        // The start, and then 0.009 degrees to the east.
        assertThat(route.get("geometry").asText()).isEqualTo("_hu_HwsvL" + "?gw@");
        assertThat(route.at("/steps/1/location")).hasToString("[2.26,47.3]");
    }

    @Test
    void vroomsErrorsHaveTheCodesOfVroomExpress() {
        Client client = new Client(server.address());
        List<Object> vehicle = List.of(Map.of("id", 1, "start", List.of(2.251, 47.3)));
        Map<String, Object> atSea = Map.of("id", 1, "location", List.of(-30, 40));

        assertThat(client.post("/", "{").is(400).json().get("code").asInt()).isEqualTo(2);
        Client.Answer lost = client.post("/", Map.of("vehicles", vehicle, "jobs", List.of(atSea)));
        assertThat(lost.is(500).json().get("code").asInt()).isEqualTo(3);
        Client.Answer large = client.post("/", Map.of("vehicles", vehicle, "jobs", Collections.nCopies(2501, atSea)));
        assertThat(large.is(413).json().get("code").asInt()).isEqualTo(4);
    }

    /** The block that opens so, with our address and a shorter budget. */
    private static String example(String opening) throws IOException {
        Matcher block =
                Pattern.compile("(?s)```" + opening + "(.*?)```").matcher(Files.readString(Path.of("docs/service.md")));
        assertThat(block.find()).isTrue();
        String program =
                block.group(1).replace(MANUALS_ADDRESS, server.address().toString());
        assertThat(program).doesNotContain("localhost");
        return program.replace("1s", "50ms");
    }

    private static String run(String... command) throws Exception {
        assumeInstalled(command[0]);
        Cli run = Child.run(folder, Map.of("no_proxy", "*", "NO_PROXY", "*"), (Object[]) command);
        assertThat(run.exitCode()).as(run.err()).isZero();
        return run.out();
    }

    private static void assumeInstalled(String program) {
        assumeTrue(Subprocess.onPath(program).isPresent(), program + " is missing");
    }
}
