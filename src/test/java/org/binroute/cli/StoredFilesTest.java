package org.binroute.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.binroute.cli.ReleasedFilesTest.assertHolds;
import static org.binroute.cli.ReleasedFilesTest.json;
import static org.binroute.cli.ReleasedFilesTest.succeed;
import static org.binroute.study.campaign.Samples.rows;
import static org.binroute.study.campaign.Samples.storedRuns;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.binroute.SolverOptions;
import org.binroute.io.ConfigFiles;
import org.binroute.io.migration.RetiredSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What commit aa49389 stored opens whole. Its config, campaign and tuning name every setting that it had. */
class StoredFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "problem.json, plan.json,       25784.18",
        "roads.json,   roads.plan.json, 337.65",
        "round.json,   noon.plan.json,  18.00",
        "round.json,   round.sol,       14.00"
    })
    void aPlanKeepsItsCost(String problem, String plan, String cost) {
        assertThat(succeed("check", stored(problem), stored(plan)).out()).containsPattern("cost +" + cost);
    }

    @ParameterizedTest
    @CsvSource({"problem.json, plan.json", "roads.json, roads.plan.json"})
    void aProblemAndItsPlanAreWrittenBackWhole(String problem, String plan) throws IOException {
        succeed("convert", stored(problem), "--packed", "--out", folder.resolve(problem));
        succeed("convert", stored(problem), stored(plan), "--out", folder.resolve(plan));

        assertHolds(json(folder.resolve(problem)), json(stored(problem)));
        assertHolds(json(folder.resolve(plan)), json(stored(plan)));
    }

    @Test
    void aFleet() throws IOException {
        succeed("import", stored("bins.csv"), "--fleet", stored("fleet.yaml"), "--out", folder.resolve("p.json"));

        assertHolds(json(folder.resolve("p.json")), json(stored("imported.json")));
    }

    @Test
    void routesFollowTheStoredStreets() throws IOException {
        Path routes = Files.copy(stored("routes.geojson"), folder.resolve("routes.geojson"));

        succeed("report", stored("roads.json"), stored("roads.plan.json"), "--out", routes);

        // The credit has gained a link, and a line no longer has a bend twice in a row.
        ObjectNode then = (ObjectNode) json(stored("routes.geojson"));
        assertThat(json(routes).get("attribution").asText())
                .startsWith(then.remove("attribution").asText());
        assertHolds(json(routes), withoutRepeatedBends(then));
    }

    private static JsonNode withoutRepeatedBends(JsonNode features) {
        for (JsonNode line : features.findValues("coordinates")) {
            for (int bend = line.size() - 1; bend > 0; bend--) {
                if (line.get(bend).isArray() && line.get(bend).equals(line.get(bend - 1))) {
                    ((ArrayNode) line).remove(bend);
                }
            }
        }
        return features;
    }

    @Test
    void aConfigLosesOnlyRetiredSettings() throws IOException {
        Path config = stored("config.json");
        Path plan = folder.resolve("plan.json");

        Cli run = succeed("solve", stored("round.json"), "--iterations", 5, "--config", config, "--out", plan);

        JsonNode used = json(plan).get("settings");
        assertThat(json(config).get("settings").properties()).hasSize(24).allSatisfy(setting -> {
            String name = setting.getKey();
            boolean retired = RetiredSettings.NAMES.contains(name);
            assertThat(used.get(name)).isEqualTo(retired ? null : setting.getValue());
            assertThat(run.err().contains("the setting " + name + " is retired"))
                    .isEqualTo(retired);
        });
    }

    @Test
    void aFinishedCampaignReportsItsOwnRunsAndTakesMoreSeeds() throws IOException {
        Path results = results("campaign");
        List<String> plans = column(results, "plan");

        assertThat(succeed("bench", stored("campaign.yaml"), "--out", results).err())
                .contains("12 of 12 runs are already on disk");
        assertThat(column(results, "plan")).isEqualTo(plans);

        succeed("bench", stored("campaign.yaml"), "--out", results, "--seeds", 3, "--islands", 1);
        List<String> added = new ArrayList<>(column(results, "plan"));
        added.removeAll(plans);
        assertThat(storedRuns(results)).hasSize(15);
        assertThat(added).hasSize(3).allSatisfy(plan -> {
            JsonNode run = json(results.resolve(plan.replace(".plan.", ".run.")));
            assertThat(run.get("variant").fieldNames()).toIterable().noneMatch(RetiredSettings.NAMES::contains);
        });
    }

    @Test
    void storedRunsPassTheGate() throws IOException {
        Path results = results("campaign");

        assertThat(succeed("gate", results, results, "--margin", 0).out()).contains("changed islands=2");
    }

    @Test
    void aFinishedTuningReportsItsRace() throws IOException {
        Path results = results("tuning");
        String standings = Files.readString(results.resolve("race.csv"));

        succeed("tune", stored("tuning.yaml"), "--out", results);

        assertThat(storedRuns(results)).hasSize(15);
        assertThat(results.resolve("race.csv")).hasContent(standings);
        List<String> retired = new ArrayList<>();
        assertThat(ConfigFiles.read(results.resolve("config.json"), retired))
                .isEqualTo(ConfigFiles.read(stored("config.json")));
        assertThat(retired).isEmpty();
    }

    @Test
    void aFinishedComparisonReportsItsOwnRuns() throws IOException {
        Path results = results("comparison");
        List<String> plans = column(results, "plan");
        int runs = storedRuns(results).size();

        succeed("compare", stored("comparison.yaml"), "--out", results);

        assertThat(storedRuns(results)).hasSize(runs);
        assertThat(column(results, "plan")).isEqualTo(plans);
        assertThat(column(results, "cost")).containsExactly("14.0000", "14.0000", "18.0000");
    }

    @Test
    void aRetiredNameIsNotUsedAgain() {
        assertThat(SolverOptions.knownSettings().keySet()).noneMatch(RetiredSettings.NAMES::contains);
    }

    private Path results(String name) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(stored("results.zip")))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.isDirectory()) {
                    Files.createDirectories(folder.resolve(entry.getName()));
                } else {
                    Files.copy(zip, folder.resolve(entry.getName()));
                }
            }
        }
        return folder.resolve(name);
    }

    private static List<String> column(Path results, String name) throws IOException {
        return rows(results.resolve("runs.csv")).stream()
                .map(row -> row.get(name))
                .toList();
    }

    private static Path stored(String name) {
        return Samples.AA49389.resolve(name);
    }
}
