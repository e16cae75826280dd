package org.binroute.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.binroute.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigFilesTest {
    @TempDir
    Path folder;

    @Test
    void readsWhatItWrites() {
        Path file = folder.resolve("config.json");
        for (Config config : List.of(
                new Config(4, 8, "paper", Map.of("topology", "ring", "neighbours", "12")),
                new Config(null, null, null, Map.of()))) {
            ConfigFiles.write(config, file);

            assertThat(ConfigFiles.read(file)).isEqualTo(config);
            assertThat(file).content().contains("\"format\": \"binroute-config/1\"");
        }
    }

    @Test
    void settingsMayBeBareNumbers() throws IOException {
        assertThat(read("{\"settings\": {\"a\": 12, \"b\": 0.5}}").settings()).isEqualTo(Map.of("a", "12", "b", "0.5"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{\"thraeds\": 2}                    | \"threads\"",
                "{\"threads\": 1.5}                  | whole number",
                "{\"format\": \"binroute-config/2\"} | binroute-config/1",
                "{\"format\": \"binroute-plan/1\"}   | binroute-config/1",
                "{\"settings\": {\"a\": null}}       | settings.a",
                "{\"settings\": []}                  | an object",
            })
    void refusesWithFileLineAndCause(String text, String cause) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("config.json, line 1", cause);
    }

    private Config read(String text) throws IOException {
        return ConfigFiles.read(Files.writeString(folder.resolve("config.json"), text));
    }
}
