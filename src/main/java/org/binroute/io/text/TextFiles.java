package org.binroute.io.text;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.binroute.model.InputException;
import org.jspecify.annotations.Nullable;

/** The one place that reads text files, in whatever encoding and with whatever line ends they were saved. */
public final class TextFiles {
    /** The largest file that is read. */
    public static final int MAX_BYTES = 512 << 20;

    private TextFiles() {}

    /**
     * A file's text, without a byte-order mark and with {@code \n} for every line end.
     *
     * @param guessed whether the file is not Unicode and was taken for the code page in which it reads well
     */
    public record Decoded(String text, Charset charset, boolean guessed) {}

    /** The text of a file whose encoding is to be detected. */
    public static String read(Path file) {
        return decode(file, null).text();
    }

    /** The text of a file in the given encoding, or in the detected one for null. A byte-order mark overrides both. */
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

    /**
     * Decodes bytes that were read elsewhere, such as from an archive.
     *
     * @param guesser is asked for the code page of what is not Unicode, before Windows-1252 is tried
     */
    public static Decoded decode(
            Path file, byte[] bytes, @Nullable Charset charset, @Nullable Function<byte[], Optional<Charset>> guesser) {
        Decoded raw = new Decoder(file, bytes).decode(charset, guesser);
        return new Decoded(tidy(raw.text()), raw.charset(), raw.guessed());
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
        if (!Files.exists(file)) {
            throw new InputException(file, "no such file");
        }
        if (Files.isDirectory(file)) {
            throw new InputException(file, "is a folder, not a file");
        }
        try (InputStream in = new FileInputStream(file.toFile())) {
            requireSize(file, Files.size(file));
            // A pipe has no size until it is read.
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            requireSize(file, bytes.length);
            return bytes;
        } catch (IOException e) {
            String cause = Files.isReadable(file) ? e.getMessage() : "permission denied";
            throw new InputException(file + ": cannot be read: " + cause, e);
        }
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
