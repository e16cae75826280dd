package org.binroute.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.binroute.importer.geo.Globe;
import org.binroute.model.Break;
import org.binroute.model.GeoPosition;
import org.binroute.model.InputException;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.SeparationSite;
import org.binroute.model.TimeWindow;
import org.binroute.model.VehicleType;
import org.binroute.model.Washing;
import org.binroute.model.WaterStation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FleetTest {
    private static final String[] BINS = {
        "id,lat,lon,paper,glass", "a,48.20,16.30,100,50", "b,48.21,16.31,100,50", "c,48.22,16.32,100,50"
    };

    private Trial trial;

    @BeforeEach
    void start(@TempDir Path folder) {
        trial = new Trial(folder);
    }

    @Test
    void expressesEveryStreetRule() {
        trial.fleet = """
                wasteTypes: {paper: {density: 0.1}, glass: {density: 0.3}}
                bins: {serviceTime: 90s, timeWindows: 07:00-12:00}
                travel: {speed: 30 km/h, detourFactor: 1.4}
                depots:
                  - {id: north, at: "48.3, 16.3"}
                  - id: south
                    at: 48.1, 16.3
                trucks:
                  - &big
                    id: big
                    depot: north
                    count: 2
                    capacity: {paper: 900, glass: 400}
                    compactionRatio: {paper: 50%}
                    shift: 06:30-15:00
                    maxDuration: 8h
                    breaks: [{start: 10:00-11:00, duration: 30min}]
                    payload: 700
                    maxPoints: 40
                    maxDailyLoad: 5000
                    costPerHour: 30
                  - {<<: *big, id: small, depot: south, capacity: {glass: 300}}
                sites:
                  - {id: mill, at: South, accepts: [Papier], timeWindows: [07:00-12:00, 13:00-17:00]}
                """;
        Problem problem = trial.csv(BINS);
        assertThat(problem.wasteDensity()).containsExactly(0.1, 0.3);
        assertThat(List.of(problem.speed(), problem.detourFactor())).containsExactly(0.5, 1.4);
        assertThat(problem.points().get(0).timeWindows()).containsExactly(new TimeWindow(420, 720));
        assertThat(problem.points().get(0).serviceTime()).isEqualTo(1.5);
        VehicleType small = problem.vehicleTypes().get(1);
        assertThat(problem.vehicleTypes()).map(VehicleType::depot).containsExactly("north", "south");
        assertThat(small.capacity()).containsExactly(0, 300);
        assertThat(small.compactionRatio()).containsExactly(0.5, 1);
        assertThat(small.shift()).isEqualTo(new TimeWindow(390, 900));
        assertThat(small.breaks()).containsExactly(new Break(new TimeWindow(600, 660), 30));
        assertThat(List.of(small.maxDuration(), small.payload(), small.maxDailyLoad(), small.costPerTime()))
                .containsExactly(480.0, 700.0, 5000.0, 0.5);
        assertThat(List.of(small.count(), small.maxPoints())).containsExactly(2, 40);
        SeparationSite mill = problem.separationSites().get(0);
        assertThat(mill.accepts()).contains(List.of("paper"));
        assertThat(mill.geoPosition()).contains(new GeoPosition(48.1, 16.3));
        assertThat(mill.timeWindows()).hasSize(2);
    }

    @Test
    void takesSitesAndStationsFromATable() {
        trial.write("yards.csv", """
                id;Ort;lat;lon;accepts;hours;tap
                a;Mill;48,2;16,4;paper;;yes
                b;Dump;48,3;16,4;;8:00-9:00;no
                """);
        trial.fleet += """
                sites: {table: yards.csv, columns: {name: Ort}, serviceTime: 15min, timeWindows: 7:00-18:00}
                stations: {table: yards.csv, where: tap=yes, refillCost: 3}
                """;
        Problem problem = trial.csv(BINS);
        assertThat(problem.separationSites())
                .map(site -> site.id() + " " + site.name().orElseThrow() + " "
                        + site.accepts().orElse(List.of()) + " "
                        + site.timeWindows().get(0).open() + " " + site.serviceTime())
                .containsExactly("site-a Mill [paper] 420.0 15.0", "site-b Dump [] 480.0 15.0");
        assertThat(problem.waterStations()).map(WaterStation::refillCost).containsExactly(3.0);
    }

    @Test
    void washesInsideAPolygonButNotInItsHole() {
        trial.write("area.geojson", """
                {"type": "Feature", "geometry": {"type": "Polygon", "coordinates": [
                  [[16.29, 48.19], [16.315, 48.19], [16.315, 48.23], [16.29, 48.23], [16.29, 48.19]],
                  [[16.305, 48.205], [16.312, 48.205], [16.312, 48.22], [16.305, 48.22], [16.305, 48.205]]]}}
                """);
        trial.fleet += "washing: {waterPerWash: 10, mustWash: area.geojson, maxUnwashed: 10%}";
        Problem problem = trial.csv(BINS);
        assertThat(problem.points()).map(Point::mustWash).containsExactly(true, false, false);
        assertThat(problem.washing()).contains(new Washing(10, 1));
    }

    @Test
    void theTemplateWorksAsItIsAndWithEveryLineSwitchedOn() {
        trial.fleet = Importer.template();
        assertThat(Globe.of(trial.csv(BINS).depots().get(0))).isEqualTo(new GeoPosition(48.21, 16.31));
        assertThat(trial.warnings).singleElement().asString().contains("middle of the bins");
        trial.write("sites.csv", "lat,lon\n48.2,16.4");
        trial.fleet = Importer.template()
                .replaceAll("(?m)^( *)# ( *(- )?\\w+:)", "$1$2")
                .replace("centre.geojson", "all")
                .replace("old-town.csv", "");
        Problem problem = trial.csv(BINS);
        assertThat(problem.separationSites()).hasSize(2);
        assertThat(problem.vehicleTypes().get(0).payload()).isEqualTo(9000);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "paylod: 5# line 5: trucks: unknown field \"paylod\"; the nearest known one is \"payload\"",
                "payload: 5# line 5: payload: the weight of paper is not known",
                "maxDuration: 8# line 5: maxDuration: expected a length of time with its unit",
                "capacity: 7# line 5: trucks: 'capacity' is given twice",
                "compactionRatio: {wood: 0.5}# line 5: wood: expected one of the waste types [paper, glass]",
                "depot: west# line 5: depot: expected one of the depots [yard]",
                "tank: 1,000# line 5: tank: expected a number without a thousands mark",
                "count: 1.5# line 5: count: expected a whole number",
                "shift: [# line 5: not valid YAML"
            })
    void namesTheLineAndCauseOfAFault(String line, String message) {
        trial.fleet = "depots: {id: yard, at: middle}\ntrucks:\n  - id: t\n    capacity: 900\n    " + line;
        assertThatThrownBy(() -> trial.csv(BINS))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("fleet.yaml, " + message);
    }
}
