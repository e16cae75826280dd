package org.binroute.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.List;
import org.binroute.model.Depot;
import org.binroute.model.InputException;
import org.binroute.model.Plan;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.Progress;
import org.binroute.model.Route;
import org.binroute.model.VehicleType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgressFilesTest {
    private static final Problem PROBLEM = Problem.builder("week")
            .addWasteType("waste")
            .days(List.of("Mon", "Tue"))
            .addDepot(Depot.builder("yard").at(0, 0).build())
            .addVehicleType(VehicleType.builder("truck")
                    .capacity(1)
                    .names(List.of("North", "South"))
                    .build())
            .addPoint(Point.builder("a").at(1, 0).waste(1).build())
            .build();

    private static final Plan PLAN = Plan.builder("week")
            .addRoute(new Route("truck", 0, List.of(), "Mon"))
            .addRoute(new Route("truck", 0, List.of(), "Tue"))
            .addRoute(new Route("truck", 0, List.of(), "Tue"))
            .build();

    @Test
    void findsACrewsRouteOfTheDay() {
        assertThat(read("""
                        {"crew": "north", "delay": -2.5, "at": "yard", "done": ["a"], "retired": true},
                        {"route": 3, "missed": ["a"], "stranded": true}""", "Tue"))
                .containsExactly(
                        new Progress(2, -2.5, "yard", List.of("a"), List.of(), Progress.State.RETIRED),
                        Progress.of(3).withMissed(List.of("a")).withState(Progress.State.STRANDED));
    }

    @Test
    void aCrewThatStaysAtHomeIsNotCalledUnknown() {
        assertThatThrownBy(() -> read("{\"crew\": \"South\"}", "Mon"))
                .hasMessageContaining("no route in the start plan on Mon");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"crew": "Nort"}               | North
            {"crew": "North"}              | name the day
            {"crew": "South", "route": 1}  | drives another route
            {"delay": 5}                   | needs a "crew" or a "route"
            {"route": 4}                   | between 1 and 3
            {"route": 1, "dealy": 5}       | delay
            {"route": 1, "done": ["b"]}    | no place "b"
            {"route": 1}, {"route": 1}     | listed twice
            """)
    void namesTheFileAndTheCause(String trucks, String cause) {
        assertThatThrownBy(() -> read(trucks, null))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("news.json", cause);
    }

    private static List<Progress> read(String trucks, String day) {
        byte[] text = ("{\"trucks\": [" + trucks + "]}").getBytes(UTF_8);
        return ProgressFiles.read(new ByteArrayInputStream(text), "news.json", PROBLEM, PLAN, day);
    }
}
