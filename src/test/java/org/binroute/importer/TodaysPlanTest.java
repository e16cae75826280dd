package org.binroute.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.binroute.check.Checker;
import org.binroute.model.Plan;
import org.binroute.model.Route;
import org.binroute.model.Stop;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TodaysPlanTest {
    private static final String FLEET = """
            depots: {id: yard, at: [48.2, 16.3]}
            trucks: [{id: big, capacity: 100}]
            sites: [{id: near, at: yard}, {id: far, at: [48.4, 16.3]}]
            """;

    private Trial trial;

    @BeforeEach
    void start(@TempDir Path folder) {
        trial = new Trial(folder);
        trial.fleet = FLEET;
    }

    private static String text(Route route) {
        return route.stops().stream()
                .map(stop -> stop instanceof Stop.Visit visit
                        ? visit.id()
                                + (visit.wash() ? "+wash" : "")
                                + (visit.compact().isEmpty() ? "" : "+compact")
                        : "break")
                .collect(Collectors.joining(" "));
    }

    private List<String> routes(String... lines) {
        return trial.today(lines).today().orElseThrow().routes().stream()
                .map(TodaysPlanTest::text)
                .toList();
    }

    @Test
    void keepsTheOrderAndUnloadsWhenFull() {
        assertThat(routes(
                        "id,lat,lon,amount,round,order",
                        "a,48.21,16.3,60,A,10",
                        "b,48.22,16.3,60,A,9",
                        "c,48.23,16.3,30,a,11",
                        "d,48.2,16.31,5,B,1",
                        "e,48.2,16.32,5,,"))
                .containsExactly("b near a c near", "d near");
        assertThat(trial.warnings).containsExactly("on no round today: e");
    }

    @Test
    void compactsRefillsAndRests() {
        trial.fleet = FLEET.replace(
                        "100}",
                        "100, compactionRatio: 0.5, tank: 10, shift: 06:00-08:30, breaks: [{start: 06:45-07:15, duration: 20min}]}")
                + "bins: {serviceTime: 30min}\nstations: [{id: tap, at: yard}]\nwashing: {waterPerWash: 10, maxUnwashed: 1}";
        assertThat(routes("id,lat,lon,amount,order", "a,48.201,16.3,60,1", "b,48.202,16.3,60,2", "c,48.203,16.3,60,3"))
                .containsExactly("a+wash near tap b+compact break c+wash near");
        assertThat(trial.warnings).isEmpty();

        // A longer shift has room for the round after the break's latest start, when none is due.
        trial.fleet = trial.fleet.replace("08:30", "14:00");
        assertThat(routes("id,lat,lon,amount,order", "a,48.201,16.3,60,1", "b,48.202,16.3,60,2", "c,48.203,16.3,60,3"))
                .containsExactly("a+wash near tap b+compact c+wash near");
    }

    @Test
    void writesARoundThatBreaksARuleAndNamesIt() {
        trial.fleet = FLEET.replace("100}", "100, maxDuration: 5min}");
        assertThat(routes("id,lat,lon,amount,round", "a,48.25,16.3,60,North")).containsExactly("a near");
        assertThat(trial.warnings)
                .singleElement()
                .asString()
                .contains("round \"North\" breaks a rule", "[max-duration]");
    }

    @Test
    void givesEachDayItsRoundAndEachRoundItsTruck() {
        trial.fleet = "days: Mon-Sun\n" + FLEET.replace("100}", "100}, {id: small, capacity: 100, rounds: [B]}");
        Plan plan = trial.today(
                        "id;lat;lon;amount;day;round;order",
                        "a;48.21;16.3;5;Thu,Mon;B,A;1,2",
                        "b;48.22;16.3;5;Mon;A;1",
                        "c;48.23;16.3;5;Thu;small 2;1")
                .today()
                .orElseThrow();
        assertThat(plan.routes())
                .map(route -> route.day() + " " + route.vehicleType() + " " + text(route))
                .containsExactly("Mon big b a near", "Thu small a near", "Thu small c near");
    }

    @Test
    void neverJoinsTheRoundsOfDifferentDays() {
        assertThatThrownBy(() -> routes("lat,lon,amount,day,round", "48.2,16.3,5,Mon,A", "48.3,16.3,5,Tue,A"))
                .hasMessageContaining("days: Mon-Sun");
    }

    /** With no limit on time, nothing stands in the way of a valid plan. */
    @Property(tries = 25, seed = "1")
    void whatIsFilledInKeepsEveryRule(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Path folder = Files.createTempDirectory("today");
        Trial town = new Trial(folder);
        town.fleet = """
                days: Mon-Sun
                wasteTypes: {paper: {density: 1}, glass: {density: 3}}
                bins: {serviceTime: 9min, keepDays: yes, washFrequency: 1}
                depots: {id: yard, at: [48.2, 16.3]}
                trucks: {capacity: 150, payload: 400, compactionRatio: {paper: 0.5}, tank: 35, openEnd: %s, breaks: [{start: 00:30-01:00, duration: 10min}]}
                sites: [{id: mill, at: yard, accepts: [paper]}, {id: works, at: [48.22, 16.3], accepts: [glass]}]
                stations: {id: tap, at: yard}
                washing: {waterPerWash: 10, maxUnwashed: 2}
                """.formatted(random.nextBoolean());
        List<String> lines = new ArrayList<>(List.of("lat;lon;paper per day;glass per day;day;round;order"));
        for (int row = 0; row < 40; row++) {
            lines.add("48.2%d;16.3%d;%d;%d;%s;%d;%d"
                    .formatted(
                            random.nextInt(10),
                            random.nextInt(10),
                            random.nextInt(12),
                            random.nextInt(12),
                            List.of("Mon", "Mon,Thu", "Thu,Fri").get(random.nextInt(3)),
                            random.nextInt(2),
                            random.nextInt(50)));
        }
        try {
            Importer.Result result = town.today(lines.toArray(String[]::new));
            assertThat(Checker.check(result.problem(), result.today().orElseThrow())
                            .faults())
                    .isEmpty();
        } finally {
            for (Path file : List.of(folder.resolve("bins.csv"), folder.resolve("fleet.yaml"), folder)) {
                Files.deleteIfExists(file);
            }
        }
    }
}
