package org.binroute.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.binroute.importer.value.DecimalMark;
import org.binroute.importer.waste.AmountOptions;
import org.binroute.model.InputException;
import org.binroute.model.Point;
import org.binroute.model.Problem;
import org.binroute.model.TimeWindow;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmountsTest {
    private Trial trial;

    @BeforeEach
    void start(@TempDir Path folder) {
        trial = new Trial(folder);
    }

    private static double[] of(double... amounts) {
        return amounts;
    }

    @Test
    void tellsWhatBinsAreMadeOfFromWhatTheyHold() {
        assertThat(trial.csv("lat,lon,material", "48,16,Plastic", "48,16,Metal").wasteTypes())
                .containsExactly("waste");
        assertThat(trial.warnings).singleElement().asString().contains("--column type=");
        assertThat(trial.csv("lat,lon,material", "48,16,Plastic", "48,16,Glass").wasteTypes())
                .containsExactly("Plastic", "Glass");
    }

    @Test
    void saysWhichDefaultsWereUsed() {
        trial.csv("lat,lon,volume", "48,16,240", "48,16,", "48,16,");
        assertThat(trial.facts)
                .anyMatch(fact -> fact.contains("assumed for 2 rows: a full bin holds 1000"))
                .anyMatch(fact -> fact.contains("assumed for 3 rows: bins are 100% full"));
    }

    @Test
    void tellsTheDriverWhatToLift() {
        trial.groupWithin = 0.0;
        Point point = trial.csv(
                        "lat,lon,type,count,note",
                        "48.2,16.3,paper,2,Key at no. 4",
                        "48.2,16.3,glass,1,",
                        "48.2,16.3,paper,1,Dog")
                .points()
                .get(0);
        assertThat(point.bins()).containsExactly(3, 1);
        assertThat(point.note()).contains("Key at no. 4; Dog");
        assertThat(trial.csv("lat,lon,amount", "48.2,16.3,700").points().get(0).bins())
                .isEmpty();
    }

    @Test
    void flagsStandForOneBinEach() {
        trial.fleet += "wasteTypes: {paper: {names: F_PA, amount: 700}, glass: {names: [F_W, F_B]}}";
        Problem problem = trial.csv("lat,lon,F_PA,F_W,F_B", "48,16,1,0,", "48,16,0,0,0", "48,16,no,x,1");
        assertThat(Trial.waste(problem)).containsExactly(of(700, 0), of(0, 2000));
        assertThat(trial.warnings).singleElement().asString().contains("left out 1 row", "line 3");
    }

    @Test
    void findsFlagsOfFractionsWithoutBeingTold() {
        Problem problem = trial.csv("lat,lon,fraction_a,fraction_b,fraction_c,lit", "48,16,1,0,0,1", "48,16,1,1,0,0");
        assertThat(problem.wasteTypes()).containsExactly("a", "b");
    }

    @Test
    void smallWholeNumbersAreCountsUnlessTheUserSaysOtherwise() {
        String[] lines = {"lat,lon,glass", "48,16,3"};
        assertThat(Trial.waste(trial.csv(lines))).containsExactly(of(3000));
        trial.typeColumns = AmountOptions.TypeColumns.AMOUNTS;
        assertThat(Trial.waste(trial.csv(lines))).containsExactly(of(3));
    }

    @Test
    void aCellMayListTypesInAnotherLanguage() {
        trial.fleet += "wasteTypes: [glass, paper]\n";
        String[] lines = {"lat;lon;déchets", "48;16;Papier, verre", "48;16;verre, huile"};
        assertThatThrownBy(() -> trial.csv(lines)).hasMessageContainingAll("\"huile\"", "ignoreTypes");
        trial.fleet += "ignoreTypes: huile";
        assertThat(Trial.waste(trial.csv(lines))).containsExactly(of(1000, 1000), of(1000, 0));
    }

    @Test
    void aTypeOfBinIsNotATypeOfWaste() {
        assertThat(trial.csv("lat,lon,type", "48,16,underground").wasteTypes()).containsExactly("waste");
    }

    @Test
    void rowsOfBinsJoinByAColumnWithVolumeTimesFill() {
        trial.groupBy = "site";
        Problem problem = trial.csv(
                "site,lat,lon,waste type,volume,fill rate,count",
                "s,48,16,Can / Plastic,770,57,",
                "t,48.1,16,Glass,500,,2",
                "s,48,16,Glass,500,10,",
                "s,48,16,glass,500,20%,");
        assertThat(problem.wasteTypes()).containsExactly("Can / Plastic", "Glass");
        assertThat(problem.points()).map(Point::id).containsExactly("s", "t");
        assertThat(Trial.waste(problem)).containsExactly(of(438.9, 150), of(0, 1000));
    }

    @Test
    void aRadiusDoesNotChainAlongAStreet() {
        trial.groupWithin = 15.0;
        // A ten-thousandth of a degree is 11 m.
        Problem problem = trial.csv("lat,lon", "48.0000,16", "48.0001,16", "48.0002,16", "48.0003,16");
        assertThat(problem.points()).map(Point::id).containsExactly("1", "3");
        assertThat(Trial.waste(problem)).containsExactly(of(2000), of(2000));
    }

    @Test
    void aJoinedPointKeepsEveryRowsRules() {
        trial.groupWithin = 0.0;
        trial.fleet += "washing: {waterPerWash: 5}";
        Point point = trial.csv(
                        "lat,lon,hours,trucks,must wash,service time (s)",
                        "48,16,06:00-09:00; 14:00-16:00,big|small,,90",
                        "48,16,8:00-15:00,Small,yes,2min")
                .points()
                .get(0);
        assertThat(point.timeWindows()).containsExactly(new TimeWindow(480, 540), new TimeWindow(840, 900));
        assertThat(point.allowedVehicleTypes()).contains(List.of("small"));
        assertThat(point.mustWash()).isTrue();
        assertThat(point.serviceTime()).isEqualTo(3.5);
    }

    @Test
    void fillIsAFractionWhenNoValueSaysOtherwise() {
        String[] lines = {"lat,lon,fill", "48,16,0.5", "48,16,1"};
        assertThat(Trial.waste(trial.csv(lines))).containsExactly(of(500), of(1000));
        trial.fillScale = AmountOptions.FillScale.PERCENT;
        assertThat(Trial.waste(trial.csv(lines))).containsExactly(of(5), of(10));
    }

    @Test
    void anAmbiguousMarkIsSettledByItsColumnOrByTheUser() {
        assertThat(Trial.waste(trial.csv("lat;lon;amount", "48;16;1.100", "48;16;2,5")))
                .containsExactly(of(1100), of(2.5));
        String[] lines = {"lat;lon;amount", "48;16;1.100"};
        assertThatThrownBy(() -> trial.csv(lines)).hasMessageContainingAll("line 2", "\"1.100\"", "--decimal");
        trial.decimal = DecimalMark.POINT;
        assertThat(Trial.waste(trial.csv(lines))).containsExactly(of(1.1));
    }

    @ParameterizedTest
    @CsvSource({
        "amount, -5, a number from 0 up",
        "amount, lots, expected a number",
        "volume, 2 kg, mixes the units kg and l",
        "trucks, tiny, one of the trucks",
        "hours, 9:00-5:00, write 26:00",
        "must wash, perhaps, yes or no"
    })
    void refusesACellItCannotTrust(String heading, String cell, String message) {
        String other = heading.equals("amount") || heading.equals("volume") ? "5 l" : "";
        assertThatThrownBy(() -> trial.csv("lat,lon," + heading, "48,16," + cell, "48,16," + other))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(heading, message);
    }

    @Test
    void warnsOfAPointThatFitsNoTruck() {
        trial.csv("id,lat,lon,amount", "heap,48,16,9001");
        assertThat(trial.warnings).singleElement().asString().contains("any truck", "heap");
    }
}
