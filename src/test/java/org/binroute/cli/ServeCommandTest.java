package org.binroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.binroute.server.Client;
import org.binroute.server.Server;
import org.binroute.study.campaign.ChildJvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServeCommandTest {
    private static final Path PROBLEM = Path.of("instances/A2-n10-1.json");

    @TempDir
    Path folder;

    @Test
    void whatWasAcceptedSurvivesAKill() throws Exception {
        Path store = folder.resolve("store");
        List<String> command = List.of(
                "-cp", Child.CLASS_PATH, Main.class.getName(), "serve", "--port=0", "--threads=1", "--store=" + store);
        String running;
        String waiting;
        try (ChildJvm service = ChildJvm.start(folder.resolve("log"), Map.of(), command)) {
            service.awaitWhileAlive(() -> service.log().contains("Ctrl-C"));
            assertThat(service.log()).contains("Serving http://127.0.0.1:");
            Client client = new Client(URI.create(service.log().replaceAll("(?s).*Serving (\\S+).*", "$1")));
            String problem = client.store(PROBLEM);
            client.send("PUT", "/v1/work/hers", "[1]").is(201);
            running = "/v1/jobs/"
                    + client.post(problem + "/jobs", Map.of("time", "10m"))
                            .is(202)
                            .id();
            waiting = "/v1/jobs/"
                    + client.post(problem + "/jobs", Map.of("iterations", 9))
                            .is(202)
                            .id();
        }

        try (Server again = Server.start(Server.Settings.local(store))) {
            Client client = new Client(again.address());

            assertThat(client.get("/v1/work/hers").text()).isEqualTo("[1]");
            assertThat(client.get(waiting + "/events").text()).contains("\"done\"");
            assertThat(client.get(running).ok().get("state").asText()).isEqualTo("running");
        }
    }

    @Test
    void mistakesEndItAtOnce() throws IOException {
        Path store = folder.resolve("store");

        assertThat(Cli.run("serve", "--port", 70_000, "--store", store).err()).contains("--port must be from 0");
        assertThat(Cli.run("serve", "--port", 0, "--osm", "lost.pbf", "--store", store)
                        .err())
                .contains("lost.pbf");
        assertThat(store).doesNotExist();
        try (Server first = Server.start(Server.Settings.local(folder.resolve("first")))) {
            Cli second = Cli.run("serve", "--port", first.address().getPort(), "--store", store);

            assertThat(second.exitCode()).isEqualTo(ExitCodes.BAD_INPUT);
            assertThat(second.err()).contains("it is in use");
        }
    }

    @Test
    void benchDrivesIt() throws IOException {
        try (Server server = Server.start(Server.Settings.local(folder))) {
            URI address = server.address();

            Cli run = Cli.run(
                    "bench", PROBLEM, "--service", address, "--iterations", 50, "--threads", "1,2", "--target-gap", 20);

            assertThat(run.exitCode()).as(run.err()).isZero();
            assertThat(run.out())
                    .containsPattern("^Within a mean gap of 20.00%, the service makes \\d+ plans a minute")
                    .containsPattern("threads=1 +2 +3 +0 +0 ")
                    .containsPattern("threads=2 +1 +3 +0 +0 ");
            assertThat(Cli.run("bench", PROBLEM, "--service", address, "--time", "2m")
                            .out())
                    .contains("Failed: 413");
            assertThat(Cli.run("bench", PROBLEM, "--service", address, "--preset", "paper")
                            .err())
                    .contains("and not preset");
        }
    }
}
