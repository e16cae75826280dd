package org.binroute.server.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.binroute.importer.Importer;
import org.binroute.model.InputException;
import org.junit.jupiter.api.Test;

class FleetFormTest {
    @Test
    void valuesStayAsTheyWereTyped() {
        Map<?, ?> tree = FleetForm.tree("{open: 06:30, keep: no, count: 010, names: ['null', 'a: b', '#1']}");

        assertThat(tree)
                .isEqualTo(
                        Map.of("open", "06:30", "keep", "no", "count", "010", "names", List.of("null", "a: b", "#1")));
        assertThat(FleetForm.tree(FleetForm.text(tree))).isEqualTo(tree);
    }

    @Test
    void theTemplateSurvivesTheForm() {
        Map<?, ?> tree = FleetForm.tree(Importer.template());

        assertThat(FleetForm.tree(FleetForm.text(tree))).isEqualTo(tree);
    }

    @Test
    void oneTruckMayTakeItsFieldsFromAnother() {
        assertThat(FleetForm.tree("a: &big {id: a, tank: 9}\nb: {<<: *big, id: b}")
                        .get("b"))
                .isEqualTo(Map.of("id", "b", "tank", "9"));
    }

    @Test
    void whatIsNoFleetFileIsRefused() {
        for (String text : List.of("a: [", "just words", "a: 1\na: 2", "a: !!java.io.File x")) {
            assertThatThrownBy(() -> FleetForm.tree(text)).isInstanceOf(InputException.class);
        }
    }
}
