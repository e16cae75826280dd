package org.binroute.study.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReferenceFileTest {
    @TempDir
    Path directory;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "file,cost,kind\nb.vrp,1,optimal\na.vrp,12.5,best-known\n",
                "\uFEFFCost;File\r\n12.5;a.vrp\r\n",
                "Best known\n\nfile\tcost\n\n a.vrp \t\"12.5\"\n"
            })
    void readsTablesAsPeopleSaveThem(String text) throws IOException {
        assertThat(lookUp(text)).contains(new BestKnown(12.5, 0, true));
    }

    @Test
    void countsUnservedPointsFromANumberOrFromTheirReasons() throws IOException {
        assertThat(lookUp("file,cost,unserved\na.vrp,5,2")).contains(new BestKnown(5, 2, true));
        assertThat(lookUp("file,cost,unserved\na.vrp,5,fleet water")).contains(new BestKnown(5, 2, true));
    }

    @Test
    void knowsNothingOfAnInstanceThatItDoesNotList() throws IOException {
        assertThat(lookUp("file,cost\nb.vrp,5")).isEmpty();
    }

    @Test
    void doesNotGuessAtACost() {
        assertThatThrownBy(() -> lookUp("file;cost\na.vrp;1,234")).hasMessageContainingAll("row 2", "'1,234'");
        assertThatThrownBy(() -> lookUp("file,cost\na.vrp,12,5")).hasMessageContaining("more cells");
        assertThatThrownBy(() -> lookUp("name,value\na.vrp,12")).hasMessageContaining("'file' and 'cost'");
    }

    private Optional<BestKnown> lookUp(String text) throws IOException {
        Files.writeString(directory.resolve("reference.csv"), text);
        return ReferenceFile.lookUp(directory.resolve("a.vrp"));
    }
}
