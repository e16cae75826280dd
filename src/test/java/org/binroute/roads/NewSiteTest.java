package org.binroute.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.binroute.io.ProblemFiles;
import org.binroute.model.Problem;
import org.binroute.model.SeparationSite;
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
    void givesTheLegsOfAnImportThatHadTheSite() {
        Problem added = NewSite.add(town.from(0, 500, FLEET), tip(1150, 400), warnings::add);
        Problem imported = town.from(0, 500, FLEET + "sites: {id: tip, at: " + Town.yaml(1150, 400) + "}");
        assertThat(Town.approaches(added, "tip")).isEqualTo(Town.approaches(imported, "tip"));
        Town.assertSameLegs(added, imported);
        assertThat(warnings).singleElement().asString().contains("tip is 150 m from a road");
    }

    /** The new site is where the stored one is, so its legs are known. */
    @Test
    void enlargesAStoredMatrixAndIsDrawn() {
        Problem stored = ProblemFiles.read(Town.STORED);
        SeparationSite twin =
                SeparationSite.builder("twin").atLatLon(47.3, 2.27).build();
        Problem added = NewSite.add(stored, twin, warnings::add);
        assertThat(Town.approaches(added, "twin")).containsExactly("twin east", "twin west");
        for (String other : List.of("yard", "a east", "c west", "d north")) {
            assertThat(Town.metres(added, other, "twin east")).isEqualTo(Town.metres(stored, other, "tip east"));
            assertThat(Town.minutes(added, "twin east", other)).isEqualTo(Town.minutes(stored, "tip east", other));
            assertThat(Town.metres(added, "yard", other)).isEqualTo(Town.metres(stored, "yard", other));
        }
        assertThat(Town.leg(added, "c west", "twin east")).isEqualTo(Town.leg(stored, "c west", "tip east"));
    }

    @Test
    void refusesASiteOffTheMapAndAProblemWithoutRoads() {
        Problem problem = town.from(0, 500, FLEET);
        assertThatThrownBy(() -> NewSite.add(problem, tip(9000, 0), warnings::add))
                .hasMessageContaining("not near any of the roads");
        Problem bare = ProblemFiles.read(Town.STORED).toBuilder()
                .roadNetwork(List.of())
                .build();
        assertThatThrownBy(() -> NewSite.add(bare, tip(0, 0), warnings::add)).hasMessageContaining("import it again");
    }
}
