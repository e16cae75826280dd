package org.binroute.study.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.binroute.model.InputException;
import org.binroute.study.campaign.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CampaignTest {
    @TempDir
    Path directory;

    @Test
    void comparesNamedVariantsAtTheSamePointOfTheGrid() throws IOException {
        List<Entrant> entrants = Entrant.allOf(read("""
                time: 5s
                variants:
                  - {label: together}
                  - {label: apart, iterations: 9, settings: {topology: none, crossover: off}}
                grid: {islands: [2, 8], threads: 2}
                baseline: apart
                """));

        assertThat(entrants)
                .extracting(entrant -> entrant.variant().label(), Entrant::baseline)
                .containsExactly(
                        tuple("together islands=2", "apart islands=2"),
                        tuple("apart islands=2", "apart islands=2"),
                        tuple("together islands=8", "apart islands=8"),
                        tuple("apart islands=8", "apart islands=8"));
        assertThat(entrants.get(3).variant().values())
                .isEqualTo(Map.of(
                        "iterations", "9", "topology", "none", "crossover", "off", "islands", "8", "threads", "2"));
    }

    @Test
    void comparesAPlainGridWithItsFirstPoint() throws IOException {
        assertThat(Entrant.allOf(read("grid: {threads: [1, 2]}")))
                .extracting(entrant -> entrant.variant().label(), Entrant::baseline)
                .containsExactly(tuple("threads=1", "threads=1"), tuple("threads=2", "threads=1"));
    }

    @Test
    void runsAnOutsideSolverOnceForSettingsThatItCannotBeTold() throws IOException {
        Campaign campaign = read("""
                time: 1s
                variants: [{label: ours}, {label: hgs, command: 'hgs {problem} {sol}'}]
                grid: {islands: [1, 2]}
                """);

        assertThat(Entrant.allOf(campaign))
                .extracting(entrant -> entrant.variant().label())
                .containsExactly("ours islands=1", "hgs", "ours islands=2");
    }

    @Test
    void findsInstancesBesideTheFileAndLetsVariantsTakeTurnsAtGoingFirst() throws IOException {
        Samples.triangle(directory, "n1");
        Samples.triangle(directory, "n2");
        Files.writeString(directory.resolve("n1.plan.json"), "{}");

        assertThat(new Bench(read("{instances: [n*, n1.json], seeds: 1, grid: {threads: [1, 2]}}")).runs())
                .extracting(String::valueOf)
                .containsExactly(
                        "n1, threads=1, seed 1",
                        "n1, threads=2, seed 1",
                        "n2, threads=2, seed 1",
                        "n2, threads=1, seed 1");
    }

    @Test
    void readsAFileSavedOnWindows() throws IOException {
        Path file = Files.writeString(
                directory.resolve("w.yaml"), "seeds: 2\r\ntarget-gap: 0.5%\r\n", StandardCharsets.UTF_16);

        assertThat(Campaign.read(file).seeds()).containsExactly(1L, 2L);
        assertThat(Campaign.read(file).targetGap()).isEqualTo(0.5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sedes: 3                            | nearest known one is "seeds"
            seeds: many                         | 'many' is not a whole number
            seeds: 0                            | seeds must be from 1
            time: soon                          | not a length of time
            threads: [1, 2]                     | expected one value
            grid: {threads: []}                 | the list is empty
            grid: {threads: [1, 0]}             | threads must be from 1
            settings: {topolgy: ring}           | nearest known one is "topology"
            settings: {topology: star}          | not 'star'
            variants: [{time: 1s}]              | needs a label
            variants: [{label: a}, {label: a}]  | two variants are labelled 'a'
            baseline: defualt                   | nearest known one is "default"
            instances: missing.json             | no such file
            instances: '*.vrp'                  | no .json, .vrp, .tsp, .dat or .txt problem matches
            format: binroute-campaign/2         | not binroute-campaign/2
            warm-up: 2s                         | given twice
            time: 1s: 2s                        | not valid YAML
            """)
    void namesTheLineAndCauseOfAFault(String line, String cause) {
        assertThatThrownBy(() -> read("warm-up: 1s\n" + line))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("campaign.yaml, line 2: ", cause);
    }

    @Test
    void refusesTooManyRunsBeforeReadingAnyInstance() throws IOException {
        Files.writeString(directory.resolve("bad.json"), "not a problem");
        Campaign campaign = read("{instances: bad.json, seeds: 60000, grid: {threads: [1, 2]}}");

        assertThatThrownBy(() -> new Bench(campaign)).hasMessageContaining("120000 runs; the limit is 100000");
    }

    @ParameterizedTest
    @MethodSource
    void theProjectsOwnCampaignsAreValid(Path file) {
        Campaign campaign = Campaign.read(file);

        assertThat(campaign.outline().instances()).isNotEmpty();
        assertThat(Entrant.allOf(campaign)).isNotEmpty();
    }

    static List<Path> theProjectsOwnCampaignsAreValid() throws IOException {
        return Samples.projectFiles("binroute-campaign/1");
    }

    private Campaign read(String yaml) throws IOException {
        return Campaign.read(Files.writeString(directory.resolve("campaign.yaml"), yaml));
    }
}
