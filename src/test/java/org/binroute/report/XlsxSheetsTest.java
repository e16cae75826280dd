package org.binroute.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XlsxSheetsTest {
    @TempDir
    Path folder;

    @Test
    void hasASummaryThePointsLeftOutAndASheetForEachDriver() throws IOException {
        try (ReadableWorkbook book = open(Sample.streets())) {
            assertThat(book.getSheets().map(Sheet::getName))
                    .containsExactly("Summary", "Not served", "Truck 1", "Truck 2");
            assertThat(texts(row(book, "Summary", 4)))
                    .startsWith("All")
                    .endsWith("4", "4", "1", "1", "1", "132", "207");
            assertThat(texts(row(book, "Not served", 2))).containsExactly("p5", "", "No truck can carry its waste");
        }
    }

    @Test
    void idsAreTextAndTimesAreFractionsOfADay() throws IOException {
        try (ReadableWorkbook book = open(Sample.streets())) {
            Row stop = row(book, "Truck 1", 4);

            assertThat(stop.getCell(2).asString()).isEqualTo("007");
            assertThat(stop.getCell(6).asNumber().doubleValue()).isCloseTo(6.5 / 24, within(1e-12));
        }
    }

    @Test
    void aNameIsNeverAFormulaAndCannotSpoilTheFile() throws IOException {
        try (ReadableWorkbook book = open(Sample.named("=1+1\b<&>🗑"))) {
            Cell name = row(book, "Truck 1", 3).getCell(3);

            assertThat(name.getType()).isEqualTo(CellType.STRING);
            assertThat(name.getFormula()).isNull();
            assertThat(name.asString()).isEqualTo("=1+1 <&>🗑");
        }
    }

    private ReadableWorkbook open(Sample sample) throws IOException {
        return new ReadableWorkbook(
                sample.writeTo(folder.resolve("sheets.xlsx")).toFile());
    }

    private static Row row(ReadableWorkbook book, String sheet, int index) throws IOException {
        return book.findSheet(sheet).orElseThrow().read().get(index);
    }

    private static List<String> texts(Row row) {
        return row.stream().map(cell -> cell == null ? "" : cell.getText()).toList();
    }
}
