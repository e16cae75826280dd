package org.binroute.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.ErrorReportConfiguration;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.io.ContentReference;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.core.json.ByteSourceJsonBootstrapper;
import com.fasterxml.jackson.core.util.BufferRecycler;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.binroute.model.InputException;
import org.jspecify.annotations.Nullable;

/** The one place that reads text files, in whatever encoding and with whatever line ends they were saved. */
public final class TextFiles {
    /** The largest file that is read. */
    public static final int MAX_BYTES = 512 << 20;

    /** What other code pages turn into as Windows-1252: runs of accents, and capitals or signs within a word. */
    private static final String NOT_WESTERN =
            "[^\\p{ASCII}\u00A0]{4}|\\p{Ll}[\\p{Lu}&&[^A-Z]]\\P{Lu}|\\p{L}[^\\p{L}\\p{ASCII}’‘´·–—…°\u00A0\u00AD]\\p{L}";

    private TextFiles() {}

    /**
     * A file's text, without a byte-order mark and with {@code \n} for every line end.
     *
     * @param guessed whether the file is not Unicode and its code page was not named
     */
    public record Decoded(String text, Charset charset, boolean guessed) {}

    /** The text of a file in Unicode or Windows-1252. */
    public static String read(Path file) {
        return decode(file, null).text();
    }

    /** The text of a file in the given encoding, if any. A byte-order mark overrides it. */
    public static String read(Path file, @Nullable Charset charset) {
        return decode(file, charset).text();
    }

    /**
     * As {@link #read(Path, Charset)}, and tells which encoding was used.
     *
     * @throws InputException if the file is missing, too large, not text, or in an encoding that cannot be told
     */
    public static Decoded decode(Path file, @Nullable Charset charset) {
        return decode(file, bytes(file), charset, null);
    }

    /** The text of a stream, which stays open. The {@link #label} is for messages. */
    public static Decoded decode(InputStream in, Path label) {
        try {
            return decode(label, bytes(label, in), null, null);
        } catch (IOException e) {
            throw new InputException(label + ": cannot be read: " + e.getMessage(), e);
        }
    }

    /** What stands for a stream where readers take a file. It is never opened. */
    public static Path label(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            return Path.of(name.replaceAll("[^\\w.-]", "_"));
        }
    }

    /**
     * Decodes bytes that were read elsewhere, such as from an archive.
     *
     * @param detector tells the code page of what is not Unicode; without one, that must be Windows-1252
     */
    public static Decoded decode(
            Path file, byte[] bytes, @Nullable Charset named, @Nullable Function<byte[], Charset> detector) {
        Charset charset = unicode(bytes);
        byte[] mark = "\uFEFF".getBytes(charset);
        if (named != null && !Arrays.equals(mark, Arrays.copyOf(bytes, mark.length))) {
            charset = named;
        }
        String text = new String(bytes, charset);
        int fault = fault(text, charset, bytes);
        if (fault < 0) {
            return new Decoded(tidy(text), charset, false);
        }
        if (named == null && charset.equals(UTF_8)) {
            Charset page = detector == null ? Charset.forName("windows-1252") : detector.apply(bytes);
            String other = new String(bytes, page);
            if (fault(other, page, bytes) < 0
                    && (detector != null
                            || !Pattern.compile(NOT_WESTERN).matcher(other).find())) {
                return new Decoded(tidy(other), page, true);
            }
        }
        if (text.indexOf('\0') >= 0) {
            throw new InputException(file, "is not a text file");
        }
        throw new InputException(
                file,
                (int) text.substring(0, fault + 1).lines().count(),
                "is not valid " + charset
                        + "; save it as UTF-8, or name its encoding with --encoding (import, convert)");
    }

    /** Which of UTF-8, 16 and 32 the first bytes show. */
    private static Charset unicode(byte[] bytes) {
        try (IOContext context = new IOContext(
                StreamReadConstraints.defaults(),
                StreamWriteConstraints.defaults(),
                ErrorReportConfiguration.defaults(),
                new BufferRecycler(),
                ContentReference.unknown(),
                false)) {
            return Charset.forName(new ByteSourceJsonBootstrapper(context, bytes, 0, bytes.length)
                    .detectEncoding()
                    .getJavaName());
        } catch (IOException e) {
            return UTF_8;
        }
    }

    /** Where the first character is that is no text, or -1. An earlier program may have left a real U+FFFD. */
    private static int fault(String text, Charset charset, byte[] bytes) {
        int bad = text.indexOf('\uFFFD');
        return bad < 0 || (charset.canEncode() && Arrays.equals(text.getBytes(charset), bytes))
                ? text.indexOf('\0')
                : bad;
    }

    /** The encoding that a user named, such as {@code windows-1250}. */
    public static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    Spelling.unknown(
                            "encoding", name, Charset.availableCharsets().keySet()),
                    e);
        }
    }

    /** What follows the last dot of a file's name, in lower case; empty without one. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot <= 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** A file's name without its extension. */
    public static String stem(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot <= 0 ? name : name.substring(0, dot);
    }

    /** All of a file, up to {@link #MAX_BYTES}. */
    public static byte[] bytes(Path file) {
        boolean pipe = Pipes.isPipe(file);
        if (!pipe && !Files.exists(file)) {
            throw new InputException(file, "no such file");
        }
        if (!pipe && Files.isDirectory(file)) {
            throw new InputException(file, "is a folder, not a file");
        }
        try (InputStream in = Pipes.open(file)) {
            requireSize(file, pipe ? 0 : Files.size(file));
            return bytes(file, in);
        } catch (IOException e) {
            String cause = Files.isReadable(file) ? e.getMessage() : "permission denied";
            throw new InputException(file + ": cannot be read: " + cause, e);
        }
    }

    /** A pipe or a stream has no size until it is read. */
    private static byte[] bytes(Path file, InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(MAX_BYTES + 1);
        requireSize(file, bytes.length);
        return bytes;
    }

    /** Refuses a file beyond {@link #MAX_BYTES}. */
    public static void requireSize(Path file, long bytes) {
        if (bytes > MAX_BYTES) {
            throw new InputException(file, "is larger than the limit of " + (MAX_BYTES >> 20) + " MiB");
        }
    }

    /** Drops byte-order marks, which re-saving can double, and the end-of-file mark of DOS. */
    private static String tidy(String text) {
        int from = 0;
        while (from < text.length() && text.charAt(from) == '\uFEFF') {
            from++;
        }
        String body = text.substring(from, text.length() - (text.endsWith("\032") ? 1 : 0));
        return body.indexOf('\r') < 0
                ? body
                : body.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    }
}
