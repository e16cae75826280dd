package org.binroute.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.binroute.importer.value.Notes;
import org.binroute.model.InputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UploadsTest {
    @TempDir
    Path outside;

    private Path folder;
    private Trial trial;
    private final List<Reading> readings = new ArrayList<>();

    @BeforeEach
    void start() throws IOException {
        folder = Files.createDirectory(outside.resolve("uploads"));
        trial = new Trial(folder);
        trial.write("bins.csv", "Nr,lat,lon,round,colour\na,48.21,16.3,North,red");
    }

    private Importer.Result read(String fleet, Map<String, List<String>> flags) {
        trial.write("fleet.yaml", fleet);
        return Importer.readUploads(
                folder, "bins.csv", "fleet.yaml", BinOptions.of(flags), null, Notes.NONE, readings::add);
    }

    @Test
    void showsHowTheListWasReadAndGivesItsRounds() {
        trial.write("sites.csv", "id,lat,lon\ntip,48.2,16.31");
        Importer.Result result = read(
                Trial.FLEET + "sites: {table: data/sites.csv}",
                Map.of("column", List.of("id=Nr"), "skip-bad-rows", List.of("true")));
        assertThat(result.problem().separationSites()).hasSize(1);
        assertThat(result.today()).isPresent();
        assertThat(readings)
                .containsExactly(new Reading(
                        List.of("Nr", "lat", "lon", "round", "colour"),
                        Map.of("Nr", "id", "lat", "lat", "lon", "lon", "round", "round"),
                        List.of(List.of("a", "48.21", "16.3", "North", "red")),
                        1));
    }

    @Test
    void showsTheColumnsOfAListThatCannotBeRead() {
        assertThatThrownBy(() -> read(Trial.FLEET, Map.of("column", List.of("lat="))))
                .hasMessageContaining("no coordinates");
        assertThat(readings).singleElement().extracting(Reading::rows).isEqualTo(1);
    }

    @Test
    void noNameLeadsOutOfTheUploads() throws IOException {
        Path other = Files.writeString(outside.resolve("sites.csv"), "id,lat,lon\ntip,48.2,16.31");
        for (String name : List.of("../sites.csv", other.toString(), "..")) {
            for (String section : List.of("sites: {table: '%s'}", "washing: {waterPerWash: 1, mustWash: '%s'}")) {
                assertThatThrownBy(() -> read(Trial.FLEET + section.formatted(name), Map.of()))
                        .hasMessageContaining("was uploaded");
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"osrm, x", "epsg, metres", "group-within, -1"})
    void refusesUnknownFlagsAndBadValues(String flag, String value) {
        assertThatThrownBy(() -> BinOptions.of(Map.of(flag, List.of(value))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(flag);
    }
}
