package org.binroute.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;
import static org.binroute.study.campaign.Samples.rows;
import static org.binroute.study.campaign.Samples.storedRuns;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.binroute.check.Checker;
import org.binroute.check.Costs;
import org.binroute.check.Verdict;
import org.binroute.io.Config;
import org.binroute.io.ConfigFiles;
import org.binroute.io.PlanFiles;
import org.binroute.io.ProblemFiles;
import org.binroute.model.Problem;
import org.binroute.study.bench.Campaign;
import org.binroute.study.campaign.Variant;
import org.binroute.study.compare.Question;
import org.binroute.study.tune.Budget;
import org.binroute.study.tune.Tuning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A file of each stored format of the first release still opens, with all its values. */
class ReleasedFilesTest {
    @TempDir
    Path folder;

    @Test
    void aProblemAndItsPlan() {
        Problem problem = ProblemFiles.read(released("problem.json"));
        Verdict verdict = Checker.check(problem, PlanFiles.read(released("plan.json"), problem));

        assertThat(verdict.faults()).isEmpty();
        assertThat(verdict.costs()).isEqualTo(new Costs(120, 29.5, 100, 20, 7, 0, 0, 0, 0, 0));
    }

    /** To the byte, since a comparison's stored runs are found by the text of their problems and start plans. */
    @Test
    void bothAreWrittenBackWhole() {
        succeed("convert", released("problem.json"), "--out", folder.resolve("problem.json"));
        succeed("convert", released("problem.json"), released("plan.json"), "--out", folder.resolve("plan.json"));

        assertThat(folder.resolve("problem.json")).hasSameBinaryContentAs(released("problem.json"));
        assertThat(folder.resolve("plan.json")).hasSameBinaryContentAs(released("plan.json"));
    }

    @Test
    void aConfig() {
        assertThat(ConfigFiles.read(released("config.json")))
                .isEqualTo(new Config(1, 2, "default", Map.of("topology", "ring")));
        assertThat(succeed("solve", released("round.json"), "--iterations", 20, "--config", released("config.json"))
                        .err())
                .contains("2 islands on 1 thread");
    }

    @Test
    void aFleet() throws IOException {
        Path problem = folder.resolve("imported.json");
        succeed("import", released("bins.csv"), "--fleet", released("fleet.yaml"), "--out", problem);

        assertHolds(json(problem), json(released("imported.json")));
    }

    /** Only other programs read these, so the promise is that every field is still written. */
    @Test
    void routes() throws IOException {
        Path routes = folder.resolve("routes.geojson");
        succeed("report", released("problem.json"), released("plan.json"), "--out", routes);

        assertHolds(json(routes), json(released("routes.geojson")));
    }

    @Test
    void aTuning() {
        Tuning tuning = Tuning.read(released("tuning.yaml"));

        assertThat(tuning.budget()).isEqualTo(new Budget("60 runs"));
        assertThat(tuning.step()).isEqualTo(2);
        assertThat(tuning.outline().instances()).containsExactly(released("round.json"));
        assertThat(tuning.outline().warmUp()).isEqualTo(Duration.ZERO);
        assertThat(tuning.outline().axes()).containsExactly(entry("removal-size", List.of("3", "9")));
        assertThat(tuning.outline().base().values())
                .hasToString("{islands=2, iterations=20, preset=default, threads=1, topology=ring}");
    }

    @Test
    void aComparison() throws IOException {
        Question question = Question.read(released("comparison.yaml"));
        Cli run = succeed("compare", released("comparison.yaml"), "--out", folder);

        assertThat(question.seeds()).containsExactly(1L, 2L);
        assertThat(question.solver().values())
                .hasToString("{islands=1, iterations=20, neighbours=8, profiled=off, threads=1}");
        assertThat(run.out()).contains("Base: round with shift 50.");
        // One truck drives round the 3 by 4 rectangle. In a day of 12 it takes two, for 12 and 6.
        assertThat(rows(folder.resolve("summary.csv")))
                .extracting(row -> row.get("scenario") + ": " + row.get("cost"))
                .containsExactly("base: 14.0000", "fleet 1: 14.0000", "fleet 3: 14.0000", "short day: 18.0000");
    }

    @Test
    void aCampaign() {
        Campaign campaign = Campaign.read(released("campaign.yaml"));

        assertThat(campaign.seeds()).containsExactly(1L, 2L);
        assertThat(campaign.baseline()).isEqualTo("plain");
        assertThat(campaign.targetGap()).isEqualTo(0.5);
        assertThat(campaign.outline().axes()).containsExactly(entry("islands", List.of("2")));
        assertThat(campaign.variants())
                .extracting(Variant::label, variant -> variant.values().toString())
                .containsExactly(
                        tuple("plain", "{iterations=20, profiled=on, threads=1}"),
                        tuple("wide", "{iterations=20, neighbours=30, profiled=on, reorder-moves=off, threads=1}"),
                        tuple("published", "{iterations=20, preset=paper, profiled=on, threads=1}"));
    }

    /** The store holds the first seed of each variant. */
    @Test
    void aHalfFinishedCampaignResumes() throws IOException {
        Path kept = released("store/runs");
        Path runs = Files.createDirectory(folder.resolve("runs"));
        String[] names = kept.toFile().list();
        for (String name : names) {
            Files.copy(kept.resolve(name), runs.resolve(name));
        }

        Cli resumed = succeed("bench", released("campaign.yaml"), "--out", folder);

        assertThat(resumed.err())
                .contains("3 of 6 runs are already on disk.")
                .containsOnlyOnce("Warning: the setting reorder-moves");
        assertThat(storedRuns(folder)).hasSize(6);
        assertThat(names).allSatisfy(name -> assertThat(runs.resolve(name)).hasSameBinaryContentAs(kept.resolve(name)));
        assertThat(rows(folder.resolve("runs.csv")))
                .filteredOn(row -> row.get("seed").equals("1"))
                .extracting(row -> String.join(
                        " ", row.get("variant"), row.get("cost"), row.get("evaluated_moves"), row.get("plan")))
                .containsExactly(
                        "plain 14.0000 527 runs/e229b500ae855da5c613.plan.json",
                        "wide 14.0000 527 runs/e1dd5d607f912d8d30be.plan.json",
                        "published 14.0000 320 runs/89848289fb486088cdbf.plan.json");
        assertThat(succeed("bench", released("campaign.yaml"), "--out", folder).err())
                .contains("6 of 6 runs");
    }

    /** Objects may have gained fields; all else is equal. */
    static void assertHolds(JsonNode now, JsonNode then) {
        if (then.isObject()) {
            then.properties().forEach(field -> assertHolds(now.path(field.getKey()), field.getValue()));
        } else if (then.isArray()) {
            assertThat(now.size()).as("the length of %s", now).isEqualTo(then.size());
            for (int i = 0; i < then.size(); i++) {
                assertHolds(now.path(i), then.get(i));
            }
        } else {
            assertThat(now.toString()).isEqualTo(then.toString());
        }
    }

    static JsonNode json(Path file) throws IOException {
        return new ObjectMapper().readTree(file.toFile());
    }

    static Cli succeed(Object... args) {
        Cli run = Cli.run(args);
        assertThat(run.exitCode()).as(run.err()).isEqualTo(ExitCodes.DONE);
        return run;
    }

    private static Path released(String name) {
        return Samples.RELEASED.resolve(name);
    }
}
