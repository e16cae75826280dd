package org.binroute.importer.format;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.binroute.io.text.TextFiles;

/**
 * A file on disk or inside an archive.
 *
 * @param name what messages call it
 * @param siblings finds the file of the same name with another extension
 */
record Source(Path name, Supplier<byte[]> content, Function<String, Optional<Source>> siblings) {
    static Source onDisk(Path file) {
        return new Source(
                file,
                () -> TextFiles.bytes(file),
                extension -> Stream.of(extension, extension.toUpperCase(Locale.ROOT))
                        .map(spelling -> file.resolveSibling(TextFiles.stem(file) + "." + spelling))
                        .filter(Files::isRegularFile)
                        .findFirst()
                        .map(Source::onDisk));
    }

    byte[] bytes() {
        return content.get();
    }

    Optional<Source> sibling(String extension) {
        return siblings.apply(extension);
    }

    /** The whole of a small file such as a {@code .prj}. */
    String text() {
        return TextFiles.decode(name, bytes(), null, null).text().strip();
    }
}
