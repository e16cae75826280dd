package org.binroute.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.binroute.model.Matrix;
import org.binroute.model.Problem;
import org.binroute.model.SeparationSite;
import org.binroute.model.VehicleType;
import org.binroute.roads.paths.RoadPaths;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NewSiteTest {
    private static final String FLEET = """
            travel: {roadTimeFactor: 1.3}
            trucks: [{id: big, capacity: 9}, {id: small, capacity: 9, weight: 7}]
            """;

    private final List<String> warnings = new ArrayList<>();
    private Town town;

    @BeforeEach
    void layOut(@TempDir Path folder) {
        town = new Town(folder).block("maxweight=7.5").node(5, 1300, 1000, "").way(5, "", 3, 5);
        town.bin("a", 500, 5).bin("b", 333, 1004).bin("sea", 9000, 0);
    }

    private static SeparationSite tip(double east, double north) {
        return SeparationSite.builder("tip").geoPosition(Town.at(east, north)).build();
    }

    @Test
    void givesTheTablesOfAnImportThatHadTheSite() {
        Problem added = NewSite.add(town.from(0, 500, FLEET), tip(1150, 400), warnings::add);
        Problem imported = town.from(0, 500, FLEET + "sites: {id: tip, at: " + Town.yaml(1150, 400) + "}");
        assertThat(Town.approaches(added, "tip")).isEqualTo(Town.approaches(imported, "tip"));
        for (VehicleType truck : added.vehicleTypes()) {
            Matrix actual = added.matrix(truck).orElseThrow();
            Matrix expected = imported.matrix(truck).orElseThrow();
            assertThat(actual.ids()).containsExactlyInAnyOrderElementsOf(expected.ids());
            for (String from : actual.ids()) {
                for (String to : actual.ids()) {
                    assertThat(leg(actual, from, to)).isEqualTo(leg(expected, from, to));
                }
            }
            RoadPaths.End end = RoadPaths.End.of(added.place("tip").orElseThrow(), "tip north");
            assertThat(RoadPaths.of(added)
                            .orElseThrow()
                            .kerb(truck, end)
                            .orElseThrow()
                            .street())
                    .isEqualTo("East Street");
        }
        assertThat(warnings).singleElement().asString().contains("tip is 150 m from a road");
    }

    private static List<Double> leg(Matrix matrix, String from, String to) {
        return List.of(
                matrix.distance(matrix.indexOf(from), matrix.indexOf(to)),
                matrix.duration(matrix.indexOf(from), matrix.indexOf(to)));
    }

    @Test
    void refusesASiteOffTheMapAndAProblemWithoutRoads() {
        Problem problem = town.from(0, 500, FLEET);
        assertThatThrownBy(() -> NewSite.add(problem, tip(9000, 0), warnings::add))
                .hasMessageContaining("not near any of the roads");
        Problem bare = problem.toBuilder().roadNetwork(List.of()).build();
        assertThatThrownBy(() -> NewSite.add(bare, tip(0, 0), warnings::add)).hasMessageContaining("import it again");
    }
}
