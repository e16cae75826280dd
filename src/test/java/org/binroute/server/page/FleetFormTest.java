package org.binroute.server.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.binroute.importer.Importer;
import org.binroute.server.http.Json;
import org.junit.jupiter.api.Test;

class FleetFormTest {
    @Test
    void valuesStayAsTheyWereTyped() {
        String text = "{open: 06:30, keep: no, count: 010, names: ['null', 'a: b', '#1']}";

        assertThat(tree(text)).isEqualTo("{'open':'06:30','keep':'no','count':'010','names':['null','a: b','#1']}");
        assertThat(tree(throughTheForm(text))).isEqualTo(tree(text));
    }

    @Test
    void theTemplateSurvivesTheForm() {
        assertThat(tree(throughTheForm(Importer.template()))).isEqualTo(tree(Importer.template()));
    }

    @Test
    void oneTruckMayTakeItsFieldsFromAnother() {
        assertThat(tree("a: &big {id: a, tank: 9}\nb: {<<: *big, id: b}")).endsWith("'b':{'id':'b','tank':'9'}}");
    }

    @Test
    void whatIsNoFleetFileHasNoForm() {
        for (String text : List.of("a: [", "just words", "a: 1\na: 2", "a: !!java.io.File x", "a: &a [*a]")) {
            assertThat(FleetForm.tree(text)).as(text).isEmpty();
        }
    }

    private static String tree(String text) {
        return FleetForm.tree(text).orElseThrow().replace('"', '\'');
    }

    private static String throughTheForm(String text) {
        return FleetForm.text(Json.parse(FleetForm.tree(text).orElseThrow().getBytes(UTF_8)));
    }
}
