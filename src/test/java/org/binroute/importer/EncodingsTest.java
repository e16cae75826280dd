package org.binroute.importer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lists of street names in every encoding that the manual names. */
class EncodingsTest {
    private Trial trial;

    @BeforeEach
    void start(@TempDir Path folder) {
        trial = new Trial(folder);
    }

    private Path saved(String heading, List<String> names, Charset charset) throws IOException {
        StringBuilder text = new StringBuilder(heading + ",name,lat,lon\r\n");
        for (int row = 0; row < names.size(); row++) {
            text.append(row + "," + names.get(row) + "," + (48.2 + row / 1e5) + ",16.3\r\n");
        }
        return Files.writeString(trial.write("bins.csv", ""), text, charset);
    }

    private List<String> names(Path file) {
        return trial.read(file).points().stream()
                .map(point -> point.name().orElseThrow())
                .toList();
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/import/streets.csv", delimiter = ';')
    void findsTheCodePageAndSaysWhich(Charset charset, String streets) throws IOException {
        List<String> names = List.of(streets.split("\\|", 0));
        // Romanian's code pages differ only in a cedilla or a comma below these two letters.
        assertThat(names(saved("id", names, charset)))
                .map(name -> name.replace('Ș', 'Ş').replace('ș', 'ş').replace('ț', 'ţ'))
                .isEqualTo(names);
        assertThat(trial.warnings).singleElement().asString().contains("not Unicode, so read as ", "--encoding");
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/import/streets.csv", delimiter = ';')
    void findsItFarDownALongList(Charset charset, String streets) throws IOException {
        List<String> names = new ArrayList<>(
                Collections.nCopies(40, "Container 1100 litres ".repeat(40).strip()));
        names.addAll(List.of(streets.split("\\|", 0)));
        assertThat(names(saved("id", names, charset)))
                .map(name -> name.replace('Ș', 'Ş').replace('ș', 'ş').replace('ț', 'ţ'))
                .isEqualTo(names);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "X-UTF-32LE-BOM"})
    void readsUnicodeWhateverItsFirstLetter(Charset charset) throws IOException {
        List<String> names = List.of("Łódzka", "さくら通り");
        assertThat(names(saved("id", names, charset))).isEqualTo(names);
        assertThat(trial.warnings).isEmpty();
        assertThat(names(saved("番号", names, charset))).isEqualTo(names);
    }

    @Test
    void damagedUtf8IsNotTakenForACodePage() throws IOException {
        Path file = saved("id", List.of("Müllerstraße", "Königsallee", "Gärtnerweg"), UTF_8);
        Files.write(file, new byte[] {'9', ',', (byte) 0xE9, ',', '4', '8', ',', '1', '6'}, StandardOpenOption.APPEND);
        assertThatThrownBy(() -> trial.read(file)).hasMessageContaining("line 5: is not valid UTF-8");
    }
}
