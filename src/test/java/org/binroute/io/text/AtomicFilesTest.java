package org.binroute.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.binroute.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
    @TempDir
    Path folder;

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() {
        Path file = folder.resolve("plan.json");
        AtomicFiles.write(file, "old");

        assertThatThrownBy(() -> AtomicFiles.write(file, out -> {
                    out.write(new byte[1 << 20]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(InputException.class)
                .hasMessage(file + ": cannot be written: No space left on device");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("plan.json");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void keepsLinksAndPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("plan.json"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("latest.json"), file);

        AtomicFiles.write(link, "new");

        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void followsALinkToAFileThatIsNotThereYet() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("latest.json"), Path.of("plan.json"));
        Path circle = Files.createSymbolicLink(folder.resolve("circle"), Path.of("circle"));

        AtomicFiles.write(link, "new");

        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("plan.json")).hasContent("new");
        assertThatThrownBy(() -> AtomicFiles.requireWritable(circle)).hasMessageEndingWith("round in a circle");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void refusesAWritableFileInAFolderThatIsNot() throws IOException {
        Path file = Files.writeString(folder.resolve("plan.json"), "old");
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("r-x------"));
        assumeFalse(Files.isWritable(folder), "permissions do not hold for root");

        assertThatThrownBy(() -> AtomicFiles.requireWritable(file))
                .hasMessageContaining("no new file can be made in the folder " + folder);
    }

    @Test
    void askingLeavesNothingBehind() {
        AtomicFiles.requireWritable(folder.resolve("plan.json"));

        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void anInterruptedThreadStillWrites() {
        Thread.currentThread().interrupt();
        AtomicFiles.write(folder.resolve("plan.json"), "best so far");

        assertThat(Thread.interrupted()).isTrue();
        assertThat(folder.resolve("plan.json")).hasContent("best so far");
    }

    @Test
    void refusesAHopelessPathAtOnce() {
        assertThatThrownBy(() -> AtomicFiles.requireWritable(folder)).hasMessageEndingWith("it is a folder");
        assertThatThrownBy(() -> AtomicFiles.requireWritable(folder.resolve("none/plan.json")))
                .hasMessageContaining("there is no folder");
    }
}
