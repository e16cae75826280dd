package org.binroute.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.binroute.importer.value.DecimalMark;
import org.binroute.model.InputException;
import org.binroute.model.Problem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sizes that could be a thousandfold too small or too large. */
class UnitsTest {
    private Trial trial;

    @BeforeEach
    void start(@TempDir Path folder) {
        trial = new Trial(folder);
    }

    private List<Double> amounts(String heading, String cells) {
        return trial.csv("lat,lon," + heading + "\n48.2,16.3," + cells.replace("/", "\n48.2,16.3,")).points().stream()
                .map(point -> point.waste(0))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "l, volume, 1100/5 m3, 1100, 5000",
        "Litres, volume, 1100 Ltr./2.5m³, 1100, 2500",
        "l, Volume (m³), 1.1/240 l, 1100, 240",
        "l, volume in cubic metres, 1.1/3, 1100, 3000",
        "l, paper_m3, 2/3, 2000, 3000",
        "m3, litres, 240/1100, 0.24, 1.1",
        "kg, Amount (t), 0.5/80 kg, 500, 80",
        "gal, size, 96 gal/2 yd, 96, 403.948051948",
        "l, volume, 7 l/240, 7, 240"
    })
    void convertsToTheFleetsUnit(String unit, String heading, String cells, double first, double second) {
        trial.fleet += "units: {amount: " + unit + "}";
        assertThat(amounts(heading, cells)).containsExactly(first, second);
    }

    @Test
    void yardWasteIsNotInYards() {
        trial.fleet += "units: {amount: gal}\nwasteTypes: [leaf and yard waste]";
        assertThat(amounts("Leaf and yard waste", "96/64")).containsExactly(96.0, 64.0);
    }

    @Test
    void aFleetThatNamesNoUnitSharesThatOfTheList() {
        trial.fleet = Trial.FLEET.replace("000", "");
        assertThat(amounts("volume", "2.4 m3/3")).containsExactly(2.4, 3.0);
    }

    @ParameterizedTest
    @CsvSource({
        "'', Capacity, 1.100L/240L, --decimal",
        "'', Capacity, 1.100L/1.100L, --decimal",
        "'', Capacity (l), 1.100/2.500, --decimal",
        "'', amount, 1.100/240, --decimal",
        "'', volume, 1100/5 m3, units: {amount: l}",
        "'', volume (m3), 1.1/5, units: {amount: l}",
        "'', volume, 1100/3.2, too small beside 1100",
        "'', volume, 2.4/3.2/, holds 2.4 to 3.2",
        "'', amount, 2.4/3.2/, holds 2.4 to 3.2",
        "'', amount, 80%/70%, expected an amount",
        "l, volume, 2.4/3.2, a fleet in litres",
        "l, paper (kg), 40/50, weights and volumes are not converted"
    })
    void stopsWhereTheUnitIsInDoubt(String unit, String heading, String cells, String message) {
        trial.fleet += "units: {amount: " + unit + "}";
        assertThatThrownBy(() -> amounts(heading, cells))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(heading, message);
    }

    @Test
    void theDecimalMarkSettlesThousands() {
        assertThat(amounts("amount", "1.125/30")).containsExactly(1.125, 30.0);
        trial.decimal = DecimalMark.COMMA;
        assertThat(amounts("Capacity", "1.100L/240L")).containsExactly(1100.0, 240.0);
    }

    @Test
    void warnsOfBinsThatAreSpecksInAnyTruck() {
        amounts("volume", "2.4/3.2");
        assertThat(trial.warnings).singleElement().asString().contains("same unit");
    }

    @Test
    void theFleetFileMayNameUnitsToo() {
        trial.fleet = Trial.FLEET.replace("9000", "9 m3");
        assertThatThrownBy(() -> amounts("amount", "50")).hasMessageContainingAll("line 3", "units: {amount: l}");
        trial.fleet += "units: {amount: l}";
        assertThat(trial.csv("lat,lon", "48,16").vehicleTypes().get(0).capacity(0))
                .isEqualTo(9000);
        trial.fleet = Trial.FLEET.replace("1000", "1.100");
        assertThatThrownBy(() -> amounts("amount", "50")).hasMessageContainingAll("line 1", "thousands mark");
    }

    @Test
    void theTagsOfOneContainerAreOneBin() {
        String[] lines = {
            "lat,lon,recycling:cardboard,recycling:newspaper,recycling:paper,recycling:glass_bottles,capacity,location",
            "48.2,16.3,yes,yes,yes,,3000,underground",
            "48.2,16.3,yes,,,yes,2000,"
        };
        Problem problem = trial.csv(lines);
        assertThat(problem.wasteTypes()).containsExactly("paper", "glass");
        assertThat(Trial.waste(problem)).containsExactly(new double[] {3000, 0}, new double[] {2000, 2000});
        assertThat(problem.points()).allMatch(point -> point.name().isEmpty());
        trial.fleet += "wasteTypes: [paper, cardboard]";
        assertThat(Trial.waste(trial.csv(lines))).containsExactly(new double[] {1500, 1500}, new double[] {0, 2000});
    }
}
