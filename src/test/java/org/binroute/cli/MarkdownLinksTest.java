package org.binroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MarkdownLinksTest {
    @Test
    void findsMissingFilesAndHeadings(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("a.md"), """
                ## The `.sol` file
                [alive](#the-sol-file), [also](a.md), [elsewhere](https://example.org/b.md)
                [no file](b.md), [no heading](a.md#remark), [outside](..)
                ```
                # remark
                ```
                """);

        assertThat(MarkdownLinks.deadUnder(folder))
                .containsExactly("a.md: (b.md)", "a.md: (a.md#remark)", "a.md: (..)");
    }
}
