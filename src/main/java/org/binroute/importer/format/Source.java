package org.binroute.importer.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.binroute.io.text.TextFiles;
import org.binroute.model.InputException;

/**
 * A file on disk or inside an archive, which can be read more than once.
 *
 * @param name what messages call it
 * @param siblings finds the file of the same name with another extension
 */
record Source(Path name, Content content, Function<String, Optional<Source>> siblings) {
    interface Content {
        InputStream open() throws IOException;
    }

    static Source onDisk(Path file) {
        return new Source(
                file,
                contentOf(file),
                extension -> Stream.of(extension, extension.toUpperCase(Locale.ROOT))
                        .map(spelling -> file.resolveSibling(TextFiles.stem(file) + "." + spelling))
                        .filter(Files::isRegularFile)
                        .findFirst()
                        .map(Source::onDisk));
    }

    private static Content contentOf(Path file) {
        if (Files.isRegularFile(file) && Files.isReadable(file)) {
            TextFiles.requireSize(file, file.toFile().length());
            return () -> Files.newInputStream(file);
        }
        // A pipe can be read only once.
        byte[] bytes = TextFiles.bytes(file);
        return () -> new ByteArrayInputStream(bytes);
    }

    /** What a {@code .gz} file holds. */
    Source unpacked() {
        return new Source(
                name.resolve(TextFiles.stem(name)), () -> new GZIPInputStream(open()), extension -> Optional.empty());
    }

    /** Packed data need not be of the size that it claims, so the limit is kept while reading. */
    InputStream open() throws IOException {
        return BoundedInputStream.builder()
                .setInputStream(content.open())
                .setMaxCount(TextFiles.MAX_BYTES + 1L)
                .setOnMaxCount((most, count) -> TextFiles.requireSize(name, count))
                .get();
    }

    byte[] bytes() {
        try (InputStream in = open()) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    InputException unreadable(IOException cause) {
        return new InputException(name + ": cannot be read: " + cause.getMessage(), cause);
    }

    Optional<Source> sibling(String extension) {
        return siblings.apply(extension);
    }

    /** The whole of a small file such as a {@code .prj}. */
    String text() {
        return TextFiles.decode(name, bytes(), null, null).text().strip();
    }
}
