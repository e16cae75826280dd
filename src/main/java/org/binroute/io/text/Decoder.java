package org.binroute.io.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.binroute.io.text.TextFiles.Decoded;
import org.binroute.model.InputException;
import org.jspecify.annotations.Nullable;

/** Finds the encoding of a file's bytes, and refuses where a guess would garble names. */
final class Decoder {
    private static final char UNDECODABLE = '\uFFFD';
    private static final String REMEDY = "save it as UTF-8, or name its encoding with --encoding (import, convert)";

    /** The signs beyond ASCII that Western text does put between two letters. */
    private static final String JOINERS = "’‘´·–—…°\u00A0\u00AD";

    /** Western words have no longer run of accented letters; Greek, Cyrillic or Japanese ones misread as such do. */
    private static final int LONGEST_ACCENTED_RUN = 3;

    private static final int SAMPLE_BYTES = 4096;

    private final Path file;
    private final byte[] bytes;

    Decoder(Path file, byte[] bytes) {
        this.file = file;
        this.bytes = bytes;
    }

    Decoded decode(@Nullable Charset named, @Nullable Function<byte[], Optional<Charset>> guesser) {
        Charset charset = marked();
        if (charset == null) {
            charset = named == null ? unmarkedUtf16() : named;
        }
        boolean certain = charset != null;
        if (charset == null) {
            charset = UTF_8;
        }
        String text = new String(bytes, charset);
        if (text.indexOf('\0') >= 0) {
            throw new InputException(file, "is not a text file");
        }
        int bad = text.indexOf(UNDECODABLE);
        if (bad < 0 || isSpeltOut(text, charset)) {
            return new Decoded(text, charset, false);
        }
        if (certain || holdsUtf8(text)) {
            throw new InputException(file, lineAt(text, bad), "is not valid " + charset.name() + "; " + REMEDY);
        }
        Charset guess = guesser == null ? null : guesser.apply(bytes).orElse(null);
        return guess == null ? western() : new Decoded(new String(bytes, guess), guess, true);
    }

    private @Nullable Charset marked() {
        if (startsWith(0xEF, 0xBB, 0xBF)) {
            return UTF_8;
        }
        if (startsWith(0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        if (startsWith(0xFF, 0xFE)) {
            return UTF_16LE;
        }
        return startsWith(0xFE, 0xFF) ? UTF_16BE : null;
    }

    private boolean startsWith(int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) mark[i]) {
                return false;
            }
        }
        return true;
    }

    /** Digits and punctuation in UTF-16 have a zero in every other byte. */
    private @Nullable Charset unmarkedUtf16() {
        int sample = Math.min(bytes.length, SAMPLE_BYTES);
        int[] zeros = new int[2];
        for (int i = 0; i < sample; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) <= sample / 8) {
            return null;
        }
        return zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE;
    }

    /** Whether the file really holds the replacement character, left there by some earlier program. */
    private boolean isSpeltOut(String text, Charset charset) {
        return charset.canEncode() && Arrays.equals(text.getBytes(charset), bytes);
    }

    /** Whether more of what lies beyond ASCII decoded than failed: then it is damaged UTF-8, not a code page. */
    private static boolean holdsUtf8(String text) {
        int balance = 0;
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 127) {
                balance += text.charAt(i) == UNDECODABLE ? -1 : 1;
            }
        }
        return balance >= 0;
    }

    private Decoded western() {
        Charset charset = Charset.forName("windows-1252");
        String text = new String(bytes, charset);
        int run = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            run = c > 127 && c != '\u00A0' ? run + 1 : 0;
            if (run > LONGEST_ACCENTED_RUN || c == UNDECODABLE || (run > 0 && splitsWord(text, i))) {
                throw new InputException(file, lineAt(text, i), "is in neither Unicode nor Windows-1252; " + REMEDY);
            }
        }
        return new Decoded(text, charset, true);
    }

    private static boolean splitsWord(String text, int i) {
        if (i == 0 || i + 1 == text.length() || !Character.isLetter(text.charAt(i + 1))) {
            return false;
        }
        char c = text.charAt(i);
        char before = text.charAt(i - 1);
        if (Character.isLetter(c)) {
            return Character.isUpperCase(c)
                    && Character.isLowerCase(before)
                    && Character.isLowerCase(text.charAt(i + 1));
        }
        return Character.isLetter(before) && JOINERS.indexOf(c) < 0;
    }

    private static int lineAt(String text, int index) {
        return (int) text.substring(0, index + 1).lines().count();
    }
}
