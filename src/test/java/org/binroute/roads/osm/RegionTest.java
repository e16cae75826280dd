package org.binroute.roads.osm;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.binroute.roads.Town;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RegionTest {
    @Test
    void keepsNearStreetsFurtherMainRoadsAndAllOfASmallMap(@TempDir Path folder) {
        Town town = new Town(folder);
        List<Integer> kilometres = List.of(1, 4, 20, 60);
        for (int far : kilometres) {
            town.node(2 * far, 1000 * far, 0, "").node(2 * far + 1, 1000 * far, 100, "");
            town.way(2 * far, "name=street " + far, 2 * far, 2 * far + 1);
            town.way(2 * far + 1, "highway=primary|name=main " + far, 2 * far, 2 * far + 1);
        }
        OsmFile map = OsmFile.read(town.map());
        Region region = new Region();
        region.add(Town.at(0, 0));
        assertThat(region.waysOf(map, 1))
                .extracting(OsmFile.Way::name)
                .containsExactly("street 1", "main 1", "street 4", "main 4", "main 20");
        assertThat(region.waysOf(map, Region.LEAST_WAYS)).hasSize(8);
    }
}
