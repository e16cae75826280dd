package org.binroute.roads;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.binroute.model.Problem;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrafficSideTest {
    /** The bin stands on the north side of a street that runs east. */
    @ParameterizedTest
    @CsvSource({
        "England, 52.5, -1.5, '', east",
        "Ireland, 53.3, -6.3, '', east",
        "Jersey, 49.2, -2.1, '', east",
        "Malta, 35.89, 14.45, '', east",
        "Cyprus, 34.7, 33.03, '', east",
        "Japan, 35.7, 139.7, '', east",
        "Hong Kong, 22.32, 114.17, '', east",
        "Australia, -33.9, 151.1, '', east",
        "South Africa, -26.2, 28.0, '', east",
        "US Virgin Islands, 17.73, -64.78, '', east",
        "Gibraltar, 36.135, -5.35, '', west",
        "China, 22.7, 114.1, '', west",
        "France, 50.94, 1.86, '', west",
        "England, 52.5, -1.5, traffic: right, west",
        "France, 50.94, 1.86, traffic: left, east"
    })
    void trafficKeepsToTheSideOfItsCountry(
            String country, double lat, double lon, String travel, String direction, @TempDir Path folder)
            throws IOException {
        Path map = Files.writeString(folder.resolve("map.osm"), """
                <osm><node id='1' lat='%s' lon='%s'/><node id='2' lat='%s' lon='%s'/>
                <way id='1'><nd ref='1'/><nd ref='2'/><tag k='highway' v='residential'/></way></osm>
                """.formatted(lat, lon, lat, lon + 0.002));
        Path bins = Files.writeString(
                folder.resolve("bins.csv"), "id,lat,lon\nb1," + (lat + 0.00005) + "," + (lon + 0.001) + "\n");
        String fleet = "travel: {%s}\ndepots: {id: yard, at: [%s, %s]}\ntrucks: {capacity: 9, side: kerb}";
        Problem problem = new Town(folder).read(bins, fleet.formatted(travel, lat, lon), new OsmRoads(map));
        assertThat(Town.approaches(problem, "b1")).as(country).containsExactly("b1 " + direction);
    }
}
