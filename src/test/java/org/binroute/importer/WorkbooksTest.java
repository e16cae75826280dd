package org.binroute.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.binroute.importer.value.Times;
import org.binroute.model.Point;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks as other programs than Excel write them: these have no styles and no shared strings. */
class WorkbooksTest {
    private Trial trial;

    @BeforeEach
    void start(@TempDir Path folder) {
        trial = new Trial(folder);
    }

    private static String text(String text) {
        return "t=\"inlineStr\"><is><t>" + text + "</t></is>";
    }

    /** A sheet of places, whose column C has this heading and these cells. */
    private List<Point> read(String heading, String merged, String... cells) throws IOException {
        StringBuilder sheet = new StringBuilder("<worksheet><sheetData>");
        for (int row = 1; row <= cells.length + 1; row++) {
            List<String> values = row == 1
                    ? List.of(text("lat"), text("lon"), text(heading))
                    : List.of("><v>48.2</v>", "><v>16.3</v>", cells[row - 2]);
            sheet.append("<row r='" + row + "'>");
            for (int column = 0; column < values.size(); column++) {
                sheet.append("<c r='" + "ABC".charAt(column) + row + "' " + values.get(column) + "</c>");
            }
            sheet.append("</row>");
        }
        sheet.append("</sheetData>" + merged + "</worksheet>");
        return trial.read(trial.zip("bins.xlsx", Trial.workbook(sheet.toString())))
                .points();
    }

    @Test
    void aFormulaThatGivesNothingIsAnEmptyCell() throws IOException {
        assertThat(read("volume", "", "t='str'><f>IF(A2=1,1,\"\")</f><v></v>", "><f>2*120</f><v>240</v>"))
                .map(point -> point.waste(0))
                .containsExactly(1000.0, 240.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"volume", "paper", "note"})
    void aFormulaWithoutAResultIsNot(String heading) {
        assertThatThrownBy(() -> read(heading, "", "><f>2*120</f><v/>"))
                .hasMessageContainingAll("row 2", heading, "without its result");
    }

    @Test
    void suchAFormulaDoesNoHarmInAColumnThatIsNotUsed() throws IOException {
        assertThat(read("check", "", "><f>2*120</f>")).hasSize(1);
    }

    @Test
    void readsEscapedCharacters() throws IOException {
        assertThat(read("note", "", text("gate_x000D_\nring"), text("key_x005F_x000D_")))
                .map(point -> point.note().orElseThrow())
                .containsExactly("gate ring", "key_x000D_");
    }

    @Test
    void aMergedCellHoldsForEachOfItsRows() throws IOException {
        assertThat(read("hours", "<mergeCells><mergeCell ref='C2:C3'/></mergeCells>", text("06:00-08:00"), ">", ">"))
                .map(point -> Times.text(point.timeWindows()))
                .containsExactly("06:00-08:00", "06:00-08:00", "always");
    }

    @ParameterizedTest
    @ValueSource(strings = {"06:30:00", "06:29:59.99999999999680", "1899-12-30T06:30:00", "PT6H30M0S"})
    void readsTimesInIsoForm(String time) throws IOException {
        assertThat(read("open", "", "t=\"d\"><v>" + time + "</v>")
                        .get(0)
                        .timeWindows()
                        .get(0)
                        .open())
                .isEqualTo(390);
    }

    @Test
    void readsDatesInIsoForm() throws IOException {
        assertThat(read("installed", "", "t=\"d\"><v>2020-05-01T00:00:00</v>")).hasSize(1);
    }
}
