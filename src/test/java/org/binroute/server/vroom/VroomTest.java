package org.binroute.server.vroom;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.IntStream;
import org.binroute.model.GeoPosition;
import org.binroute.model.InputException;
import org.binroute.server.http.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Requests whose replies can be worked out on paper. Four places lie on a line, 100 s and 1 km apart. */
class VroomTest {
    private static final String LINE = """
            {'car': {'durations': [[0,100,200,300], [100,0,100,200], [200,100,0,100], [300,200,100,0]],
                     'distances': [[0,1000,2000,3000], [1000,0,1000,2000], [2000,1000,0,1000], [3000,2000,1000,0]]}}""";

    @Test
    void theReplyHasAllOfVroomsFigures() {
        JsonNode reply = solve("""
                {'id': 7, 'description': 'Van', 'start_index': 0, 'end_index': 0, 'capacity': [5], 'time_window': [0, 9000],
                 'costs': {'fixed': 10, 'per_task_hour': 7200},
                 'breaks': [{'id': 3, 'service': 60, 'time_windows': [[1090, 1090]]}]}""", """
                {'id': 1, 'location_index': 2, 'location': [2.5, 47.5], 'delivery': [2], 'setup': 10, 'service': 30,
                 'priority': 4, 'time_windows': [[1000, 1000]]},
                {'id': 2, 'description': 'Crane', 'location_index': 1, 'skills': [9]}""");

        // It leaves at 800 for the job at 1000, and rests after 50 s of the way home. Cost: 10 + 400 + 2 * 40.
        String sums = """
                'cost': 490, 'setup': 10, 'service': 90, 'duration': 400, 'waiting_time': 0, 'priority': 4,
                'distance': 4000, 'delivery': [2], 'amount': [2], 'pickup': [0], 'violations': []""";
        assertThat(reply)
                .isEqualTo(json("""
                {'code': 0, 'summary': {'routes': 1, 'unassigned': 1, SUMS},
                 'unassigned': [{'id': 2, 'type': 'job', 'description': 'Crane', 'location_index': 1}],
                 'routes': [{'vehicle': 7, 'description': 'Van', SUMS, 'steps': [
                  {'type': 'start', 'location_index': 0, 'arrival': 800, 'duration': 0, 'distance': 0, 'load': [2],
                   'setup': 0, 'service': 0, REST},
                  {'type': 'job', 'id': 1, 'job': 1, 'location_index': 2, 'location': [2.5, 47.5], 'arrival': 1000,
                   'duration': 200, 'distance': 2000, 'load': [0], 'setup': 10, 'service': 30, REST},
                  {'type': 'break', 'id': 3, 'arrival': 1090, 'duration': 250, 'distance': 2500, 'load': [0],
                   'setup': 0, 'service': 60, REST},
                  {'type': 'end', 'location_index': 0, 'arrival': 1300, 'duration': 400, 'distance': 4000, 'load': [0],
                   'setup': 0, 'service': 0, REST}]}]}""".replace("SUMS", sums).replace("REST", "'waiting_time': 0, 'violations': []")));
    }

    @Test
    void twoLowerPrioritiesOutweighAHigherOne() {
        JsonNode reply = solve("{'id': 1, 'start_index': 0, 'capacity': [2]}", """
                {'id': 1, 'location_index': 1, 'pickup': [2], 'priority': 5},
                {'id': 2, 'location_index': 2, 'pickup': [1], 'priority': 3},
                {'id': 3, 'location_index': 3, 'pickup': [1], 'priority': 3}""");

        assertThat(reply.at("/summary/priority").asInt()).isEqualTo(6);
    }

    @Test
    void aShortFleetTakesTheHighestOfManyPriorities() {
        String jobs = IntStream.range(0, 80)
                .mapToObj(id ->
                        "{'id': %d, 'location_index': %d, 'pickup': [1], 'priority': %d}".formatted(id, id % 4, id % 4))
                .collect(joining(","));

        JsonNode reply = solve(
                "{'id': 1, 'start_index': 0, 'capacity': [25]}, {'id': 2, 'end_index': 0, 'capacity': [25]}", jobs);

        assertThat(reply.at("/summary/priority").asInt()).isEqualTo(20 * 3 + 20 * 2 + 10);
    }

    @Test
    void aBreakIsTakenEvenAfterTheLastJob() {
        JsonNode reply = solve(
                "{'id': 1, 'start_index': 0, 'breaks': [{'id': 1, 'service': 9, 'time_windows': [[500, 600]]}]}",
                "{'id': 1, 'location_index': 1, 'time_windows': [[0, 100]]}");

        assertThat(reply.at("/routes/0/steps").findValuesAsText("arrival")).containsExactly("0", "100", "100", "509");
    }

    @Test
    void aBreakCannotBeDodgedByLeavingLate() {
        JsonNode reply = solve(
                "{'id': 1, 'start_index': 0, 'breaks': [{'id': 1, 'service': 900, 'time_windows': [[0, 0]]}]}",
                "{'id': 1, 'location_index': 1, 'time_windows': [[200, 300]]}, {'id': 2, 'location_index': 2}");

        assertThat(reply.get("unassigned").findValuesAsText("id")).containsExactly("1");
    }

    @Test
    void aJobThatABreakRulesOutGoesToADearerVehicle() {
        JsonNode reply = solve(
                "{'id': 1, 'start_index': 0, 'breaks': [{'id': 1, 'service': 900, 'time_windows': [[0, 0]]}]},"
                        + " {'id': 2, 'start_index': 0, 'costs': {'fixed': 5000}}",
                "{'id': 1, 'location_index': 1, 'time_windows': [[200, 300]]}");

        assertThat(reply.get("routes").findValuesAsText("vehicle")).containsExactly("2");
    }

    @Test
    void aJobThatWouldNeedABreakSkippedComesLater() {
        JsonNode reply = solve(
                "{'id': 1, 'start_index': 0, 'breaks': [{'id': 1, 'service': 900, 'time_windows': [[0, 0]]}]}",
                "{'id': 1, 'location_index': 1, 'service': 500},"
                        + " {'id': 2, 'location_index': 2, 'time_windows': [[0, 1200]]}");

        assertThat(reply.get("unassigned")).isEmpty();
    }

    @Test
    void aLimitOnDistanceHoldsWhileTimeIsPaidFor() {
        JsonNode reply = solve(
                "{'id': 1, 'start_index': 0, 'end_index': 0, 'max_distance': 4000}",
                "{'id': 2, 'location_index': 2, 'service': 50}, {'id': 3, 'location_index': 3}");

        assertThat(reply.get("unassigned").findValuesAsText("id")).containsExactly("3");
        assertThat(reply.at("/summary/cost").asInt()).isEqualTo(400);
    }

    @Test
    void eachProfileHasItsOwnTimesAndCosts() {
        JsonNode reply = VroomPropertyTest.solve(json("""
                {'vehicles': [{'id': 1, 'start_index': 0}, {'id': 2, 'start_index': 0, 'profile': 'bike'}],
                 'jobs': [{'id': 1, 'location_index': 1}],
                 'matrices': {'car': {'durations': [[0, 10], [10, 0]]},
                              'bike': {'durations': [[0, 50], [50, 0]], 'costs': [[0, 7], [7, 0]]}}}"""));

        assertThat(reply.at("/routes/0/vehicle").asInt()).isEqualTo(2);
        assertThat(reply.at("/summary/cost").asInt()).isEqualTo(7);
        assertThat(reply.at("/summary/duration").asInt()).isEqualTo(50);
        assertThat(reply.findValues("distance")).isEmpty();
    }

    @Test
    void stepsAreTheStartOfTheSearch() {
        JsonNode reply = solve(
                "{'id': 1, 'start_index': 0}, {'id': 2, 'start_index': 0, 'steps': [{'type': 'job', 'id': 1}]}",
                "{'id': 1, 'location_index': 1}");

        assertThat(reply.get("routes").findValuesAsText("vehicle")).containsExactly("2");
    }

    /** Each case adds fields to the request, to its first vehicle or to its first job. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``          | 'shipments': [{}]                       | shipments: binroute cannot express
            ``          | 'options': {'c': true}                  | options.c: binroute cannot express plan mode
            ``          | 'options': {'g': true}                  | geometry (options.g)
            ``          | 'jobs': []                              | jobs: must not be empty
            ``          | 'matrices': {}                          | serve --osm
            ``          | 'matrices': {'car': {'durations': [[0]]}} | has no row for the index 1
            ``          | 'matrices': {'car': {'durations': [[0, null], [1, 0]]}} | durations[0][1]: must be a whole number
            /jobs/0     | 'delivery': [1]                         | pickup and delivery
            /jobs/0     | 'pickup': [1, 2]                        | jobs[0].pickup: has 2 numbers
            /jobs/0     | 'service_per_type': {'a': 1}            | jobs[0].service_per_type: binroute cannot express
            /jobs/0     | 'setup': 1, 'time_windows': [[0, 9]]    | setup at a shared location
            /jobs/0     | 'time_window': [0, 9]                   | the nearest known one is "time_windows"
            /jobs/0     | 'priority': 101                         | jobs[0].priority: must be a whole number from 0 to 100
            /jobs/0     | 'id': 2                                 | jobs[1]: the id 2 is used twice
            /vehicles/0 | 'start_index': null                     | needs a start or an end
            /vehicles/0 | 'max_travel_time': 1, 'max_distance': 1 | max_travel_time together with max_distance
            /vehicles/0 | 'costs': {'per_task_hour': 1}           | per_task_hour
            /vehicles/0 | 'breaks': [1, 2, 3, 4, 5, 6, 7, 8, 9]   | breaks: binroute cannot express more than 8
            /vehicles/0 | 'breaks': [{'id': 1, 'max_load': [1]}]  | breaks[0].max_load: binroute cannot express
            /vehicles/0 | 'breaks': [{'id': 1, 'time_windows': [[0, 1], [2, 3]]}] | several windows for one break
            /vehicles/0 | 'breaks': [{'id': 1, 'service': 9}], 'time_window': [0, 8] | breaks[0]: does not fit
            /vehicles/0 | 'capacity': [0], 'steps': [{'type': 'job', 'id': 2}] | vehicles[0].steps: the route
            """)
    void whatCannotBeDoneIsRefusedByName(String place, String fields, String message) {
        JsonNode request = request(
                "{'id': 1, 'start_index': 0, 'capacity': [5]}, {'id': 2, 'start_index': 0, 'capacity': [5]}",
                "{'id': 1, 'location_index': 1}, {'id': 2, 'location_index': 1, 'pickup': [1]}");
        ((ObjectNode) request.at(place)).setAll((ObjectNode) json("{" + fields + "}"));

        assertThatThrownBy(() -> VroomPropertyTest.solve(request))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    /** The worked example of the format's description. */
    @Test
    void aLineIsEncodedAsGoogleDoes() {
        List<GeoPosition> line = List.of(
                new GeoPosition(38.5, -120.2), new GeoPosition(40.7, -120.95), new GeoPosition(43.252, -126.453));

        assertThat(Polyline.of(line)).isEqualTo("_p~iF~ps|U_ulLnnqC_mqNvxq`@");
    }

    private static JsonNode solve(String vehicles, String jobs) {
        return VroomPropertyTest.solve(request(vehicles, jobs));
    }

    private static JsonNode request(String vehicles, String jobs) {
        return json("{'vehicles': [" + vehicles + "], 'jobs': [" + jobs + "], 'matrices': " + LINE + "}");
    }

    private static JsonNode json(String text) {
        return Json.parse(text.replace('\'', '"').getBytes(UTF_8));
    }
}
