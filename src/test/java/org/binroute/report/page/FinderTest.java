package org.binroute.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.binroute.report.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;

class FinderTest extends PageFixture {
    private static final Sample TOWN = Sample.addresses(
            "131 Mill Lane",
            "11 Mill Lane",
            "1 Mill Lane",
            "Große Straße 5",
            "Łódź Café",
            "1-3 Elm Row",
            "13 Elm Row",
            "Town hall",
            "Town hall");

    @ParameterizedTest
    @CsvSource({
        "1 Mill Lane, p2",
        "'  1  mill  LANE ', p2",
        "1 milllane, p2",
        "11 mill lane, p1",
        "grosse strasse 5, p3",
        "lodz cafe, p4",
        "13 elm row, p6",
        "1 - 3 elm row, p5",
        "P0, p0"
    })
    void opensThePlaceThatIsMeant(String typed, String id) {
        open(TOWN);
        browser.find("#finder input").sendKeys(typed, Keys.ENTER);

        assertThat(card()).contains("(" + id + ")");
    }

    @Test
    void listsSeveralMatchesInsteadOfGuessing() {
        open(TOWN);
        browser.find("#finder input").sendKeys("1 mill");
        assertThat(browser.text("#matches"))
                .isEqualTo(
                        "1 Mill Lane (p2) truck 1 at 3 11 Mill Lane (p1) truck 1 at 2 131 Mill Lane (p0) truck 1 at 1");

        browser.find("#finder input").clear();
        browser.find("#finder input").sendKeys("Town hall", Keys.ENTER);
        assertThat(browser.count(".place-card")).isZero();
        browser.press(Keys.ARROW_DOWN);
        browser.press(Keys.ENTER);
        assertThat(card()).contains("Town hall (p8)");
    }

    @Test
    void saysWhenNothingMatches() {
        open(TOWN);
        browser.find("#finder input").sendKeys("harbour", Keys.ENTER);

        assertThat(browser.text("#matches")).contains("No place has this name");
    }

    @Test
    void findsAPlaceWithoutCoordinatesWithOrWithoutAMap() {
        for (Sample sample : List.of(Sample.withoutCoordinates(), Sample.matrix(depot -> depot.at(5, 5)))) {
            open(sample);
            browser.find("#finder input").sendKeys("p", Keys.ENTER);

            assertThat(browser.text("dialog[open]")).contains("truck 1, stop 1 at 3");
        }
    }

    @Test
    void aPlaceIsFoundByNameAndByClickingOnIt() {
        open(Sample.streets());
        browser.find("#finder input").sendKeys("eglise", Keys.ENTER);

        assertThat(card()).contains("must be washed", "big 1, stop 1 at 06:20");

        // Finding a place centres it, and a click lands on the centre.
        browser.evaluate("document.querySelector('.place-card').remove()");
        browser.find("#map").click();
        assertThat(card()).contains("Rue de l'Église (p1)");
    }
}
