package org.binroute.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
    private static final String TEXT = "id;name\n1;Große Straße\n2;l’Église, 5 €\n";

    @TempDir
    Path folder;

    private Path saved(String text, String encoding) throws IOException {
        return Files.writeString(folder.resolve("bins.csv"), text, Charset.forName(encoding));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aByteOrderMarkDecides(String encoding) throws IOException {
        assertThat(TextFiles.read(saved('\uFEFF' + TEXT, encoding), Charset.forName("windows-1250")))
                .isEqualTo(TEXT);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-16LE, false", "UTF-16BE, false", "windows-1252, true"})
    void detectsAnUnmarkedEncoding(String encoding, boolean guessed) throws IOException {
        assertThat(TextFiles.decode(saved(TEXT, encoding), null))
                .isEqualTo(new TextFiles.Decoded(TEXT, Charset.forName(encoding), guessed));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\r", "\r\r\n"})
    void evensOutLineEnds(String end) throws IOException {
        assertThat(TextFiles.read(saved(TEXT.replace("\n", end), "UTF-8"))).isEqualTo(TEXT);
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251, Улица",
        "windows-1250, Wrocław",
        "IBM850, Müller",
        "x-MacRoman, Opéra",
        "Shift_JIS, 東京都港区"
    })
    void asksForTheEncodingRatherThanGarbleNames(String encoding, String name) throws IOException {
        Path file = saved("name\n" + name, encoding);

        assertThatThrownBy(() -> TextFiles.read(file)).hasMessageContainingAll("line 2", "--encoding");
        assertThat(TextFiles.read(file, TextFiles.charset(encoding))).endsWith(name);
    }

    @Test
    void damagedUtf8IsNotTakenForACodePage() throws IOException {
        Path file = Files.write(saved(TEXT, "UTF-8"), new byte[] {(byte) 0xE9}, StandardOpenOption.APPEND);

        assertThatThrownBy(() -> TextFiles.read(file)).hasMessageContaining("line 4: is not valid UTF-8");
    }

    @Test
    void keepsAReplacementCharacterThatIsReallyThere() throws IOException {
        assertThat(TextFiles.read(saved("Stra\uFFFDe", "UTF-8"))).isEqualTo("Stra\uFFFDe");
    }

    @Test
    void refusesWhatIsNotAReadableText() throws IOException {
        Path zip = Files.write(folder.resolve("bins.zip"), "PK\3\4\0\0rest".getBytes(UTF_8));
        Path huge = folder.resolve("huge.json");
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(TextFiles.MAX_BYTES + 1L);
        }

        assertThatThrownBy(() -> TextFiles.read(zip)).hasMessage(zip + ": is not a text file");
        assertThatThrownBy(() -> TextFiles.read(huge)).hasMessage(huge + ": is larger than the limit of 512 MiB");
        assertThatThrownBy(() -> TextFiles.read(folder)).hasMessageEndingWith("is a folder, not a file");
        assertThatThrownBy(() -> TextFiles.read(folder.resolve("none"))).hasMessageEndingWith("no such file");
        assertThatThrownBy(() -> TextFiles.charset("windos-1252")).hasMessageEndingWith("\"windows-1252\"");
    }
}
