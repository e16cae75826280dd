package org.binroute.importer.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.tika.detect.EncodingResult;
import org.apache.tika.ml.chardetect.MojibusterEncodingDetector;
import org.binroute.importer.value.Notes;
import org.binroute.io.text.TextFiles;
import org.jspecify.annotations.Nullable;

/** Decodes a list, with Apache Tika's choice of code page if it is not Unicode. */
final class CodePages {
    private static final Pattern PLAIN_STRETCH = Pattern.compile("(?<=[\\s -~]{12})[\\s -~]+(?=[\\s -~]{12})");
    private static final Pattern ACCENTED_WORD = Pattern.compile("\\p{L}{0,20}[\\p{L}&&[^\\p{ASCII}]]\\p{L}{0,20}");

    private CodePages() {}

    /** Decodes a file's bytes, and warns where the code page was a guess. */
    static TextFiles.Decoded decode(Path file, byte[] bytes, @Nullable Charset named, Notes notes) {
        TextFiles.Decoded decoded = TextFiles.decode(file, bytes, named, CodePages::detect);
        if (decoded.guessed()) {
            Matcher word = ACCENTED_WORD.matcher(decoded.text());
            notes.warn(file + ": not Unicode, so read as " + decoded.charset()
                    + (word.find() ? ", as in \"" + word.group() + '"' : "") + "; if names look wrong, add --encoding");
        }
        return decoded;
    }

    private static Charset detect(byte[] bytes) {
        // The detector reads only the start, which numbers and plain names could fill.
        String sample = PLAIN_STRETCH.matcher(new String(bytes, ISO_8859_1)).replaceAll(" ");
        try {
            return new MojibusterEncodingDetector()
                    .detect(sample.getBytes(ISO_8859_1)).stream()
                            .map(EncodingResult::getDecodeAs)
                            .findFirst()
                            .orElse(UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
