package org.binroute.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.linuxense.javadbf.DBFDataType;
import com.linuxense.javadbf.DBFField;
import com.linuxense.javadbf.DBFWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.binroute.model.Point;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The four points of {@code layer.shp}, with other fields beside them. */
class DbaseTest {
    @TempDir
    Path folder;

    private Trial trial;

    @BeforeEach
    void start() throws IOException {
        trial = new Trial(folder);
        trial.fleet = Files.readString(Path.of("src/test/resources/import/fleet.yaml"));
        for (String part : List.of("layer.shp", "layer.prj")) {
            Files.copy(Path.of("src/test/resources/import", part), folder.resolve(part));
        }
    }

    private static ByteBuffer table(String name, Charset charset) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DBFWriter out = new DBFWriter(bytes, StandardCharsets.ISO_8859_1)) {
            out.setFields(new DBFField[] {
                new DBFField("name", DBFDataType.CHARACTER, 60), new DBFField("amount", DBFDataType.NUMERIC, 8, 1)
            });
            for (int row = 1; row <= 4; row++) {
                out.addRecord(
                        new Object[] {new String(name.getBytes(charset), StandardCharsets.ISO_8859_1), row * 1.5});
            }
        }
        return ByteBuffer.wrap(bytes.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
    }

    private List<Point> read(ByteBuffer table) throws IOException {
        Files.write(folder.resolve("layer.dbf"), table.array());
        return trial.read(folder.resolve("layer.shp")).points();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, 0x57, , Łódź",
        "UTF-8, 0, 65001, Łódź",
        "windows-1251, 0x57, ANSI 1251, Мир",
        "ISO-8859-2, 0, 88592, Śląska",
        "x-windows-949, 0, EUC-KR, 똠방",
        "windows-1250, 0xC8, , Příčná",
        "GBK, 0x4D, , 中山路",
        "windows-31j, 0x13, , ①表通り",
        "windows-1251, 0x57, , улица Ленина"
    })
    void findsTheCodePage(Charset charset, int mark, @Nullable String cpg, String name) throws IOException {
        if (cpg != null) {
            trial.write("layer.cpg", cpg);
        }
        assertThat(read(table(name, charset).put(29, (byte) mark)).get(0).name())
                .contains(name);
    }

    @Test
    void leavesOutADeletedRecordWithItsShape() throws IOException {
        ByteBuffer table = table("Ring", StandardCharsets.UTF_8);
        List<Point> all = read(table);
        List<Point> kept = read(table.put(table.getShort(8), (byte) '*'));

        assertThat(kept).map(point -> point.waste(0)).containsExactly(3.0, 4.5, 6.0);
        assertThat(kept.get(0).geoPosition()).isEqualTo(all.get(1).geoPosition());
    }

    @Test
    void skipsPaddingAfterEachRecord() throws IOException {
        ByteBuffer table = table("Ring", StandardCharsets.UTF_8);
        int start = table.getShort(8);
        int length = table.getShort(10);
        ByteBuffer padded = ByteBuffer.allocate(start + 4 * (length + 3)).order(ByteOrder.LITTLE_ENDIAN);
        padded.put(0, table, 0, start).putShort(10, (short) (length + 3));
        for (int row = 0; row < 4; row++) {
            padded.put(start + row * (length + 3), table, start + row * length, length);
        }
        assertThat(read(padded)).map(point -> point.waste(0)).containsExactly(1.5, 3.0, 4.5, 6.0);
    }

    @Test
    void refusesTooManyRecordsFromTheHeaderAlone() {
        assertThatThrownBy(() -> read(table("Ring", StandardCharsets.UTF_8).putInt(4, 5_000_000)))
                .hasMessageContainingAll("layer.dbf", "the limit is");
    }
}
