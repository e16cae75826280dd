package org.binroute.importer.format;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.tika.parser.txt.CharsetDetector;
import org.apache.tika.parser.txt.CharsetMatch;
import org.binroute.importer.value.Notes;
import org.binroute.io.text.TextFiles;
import org.jspecify.annotations.Nullable;

/**
 * Finds the code page of text that is not Unicode. ICU's detector judges other scripts. Latin ones have too few accents
 * in a list of addresses for its statistics, so there the code page wins in which they all belong to one language.
 */
final class CodePages {
    private static final int SAMPLE_BYTES = 8000;

    /** ICU gives 10 to any bytes that are merely valid. */
    private static final int LEAST_CONFIDENCE = 15;

    private static final double LEAST_FIT = 0.95;

    /** Commonest first, since the first of equals is taken. */
    private static final List<Charset> LATIN = Stream.of(
                    "windows-1252",
                    "windows-1250",
                    "windows-1254",
                    "windows-1257",
                    "ISO-8859-2",
                    "IBM850",
                    "IBM852",
                    "x-MacRoman")
            .map(Charset::forName)
            .toList();

    /** The accented letters of each language, or of languages that share a country. */
    private static final List<String> ALPHABETS = List.of(
            "àâäçéèêëîïôöùûüÿœß",
            "áàçéèíïñóòúüºª",
            "áàâãçéêíóôõúºª",
            "àéèìíòóù",
            "åäæöøéü",
            "áæðéíóöúýþ",
            "äõöüšž",
            "ąćęłńóśźż",
            "áčďéěíňóřšťúůýž",
            "áäčďéíĺľňóôŕšťúýž",
            "áéíóöőúüű",
            "čćđšž",
            "ăâîşţ",
            "âçğıİîöşûü",
            "ąčęėįšųūž",
            "āčēģīķļņšūž");

    /** Windows saves the larger code page that contains the one that ICU names. */
    private static final Map<String, String> SUPERSETS = Map.of(
            "EUC-KR",
            "x-windows-949",
            "Shift_JIS",
            "windows-31j",
            "Big5",
            "x-windows-950",
            "ISO-8859-7",
            "windows-1253",
            "ISO-8859-8",
            "windows-1255",
            "ISO-8859-8-I",
            "windows-1255");

    private static final Pattern SIGNS =
            Pattern.compile("[’‘´·–—\u00A0\u00AD]|(?<!\\p{L})[…«»“”„€£§²³½×°]|[…«»“”„€²³°](?!\\p{L})");
    private static final Pattern GARBLED = Pattern.compile("[^\\p{ASCII}]{5}|\\p{Ll}[\\p{Lu}&&[^A-Z]]");
    private static final Pattern ACCENTED_WORD = Pattern.compile("\\p{L}{0,20}[\\p{L}&&[^\\p{ASCII}]]\\p{L}{0,20}");

    private CodePages() {}

    /** Decodes a file's bytes, and warns where the code page was a guess. */
    static TextFiles.Decoded decode(Path file, byte[] bytes, @Nullable Charset named, Notes notes) {
        TextFiles.Decoded decoded = TextFiles.decode(file, bytes, named, CodePages::guess);
        if (decoded.guessed()) {
            Matcher word = ACCENTED_WORD.matcher(decoded.text());
            notes.warn(file + ": not Unicode, so read as " + decoded.charset()
                    + (word.find() ? ", as in \"" + word.group() + '"' : "") + "; if names look wrong, add --encoding");
        }
        return decoded;
    }

    /** The code page that a {@code .cpg} file names, as in "UTF-8", "1252", "ANSI 1251" or "88591". */
    static Optional<Charset> named(String text) {
        String number = text.replaceAll("\\D", "");
        return Stream.of(
                        number.equals("65001") ? "UTF-8" : "windows-" + number,
                        "x-windows-" + number,
                        SUPERSETS.getOrDefault(text, text),
                        "cp" + number,
                        number.replaceFirst("^8859", "ISO-8859-"))
                .filter(name -> name.matches("\\w[-\\w]*") && Charset.isSupported(name))
                .findFirst()
                .map(Charset::forName);
    }

    private static Optional<Charset> guess(byte[] bytes) {
        byte[] sample = accentedWords(bytes);
        Charset latin = Collections.max(LATIN, Comparator.comparingDouble(charset -> fit(new String(sample, charset))));
        return (fit(new String(sample, latin)) >= LEAST_FIT ? Optional.of(latin) : otherScript(sample))
                .filter(charset -> decodes(bytes, charset));
    }

    /** The words with bytes beyond ASCII; numbers and English headings would drown them. */
    private static byte[] accentedWords(byte[] bytes) {
        ByteArrayOutputStream words = new ByteArrayOutputStream();
        int start = 0;
        boolean accented = false;
        for (int at = 0; at <= bytes.length && words.size() < SAMPLE_BYTES; at++) {
            // No code page uses a byte below '@' as the second half of a character.
            if (at < bytes.length && (bytes[at] < 0 || bytes[at] >= '@')) {
                accented |= bytes[at] < 0;
                continue;
            }
            if (accented) {
                words.write(bytes, start, at - start);
                words.write(' ');
            }
            start = at + 1;
            accented = false;
        }
        return words.toByteArray();
    }

    /** The share of words that are well formed in the language that fits best. */
    private static double fit(String sample) {
        List<String> words = Arrays.stream(sample.split(" ", 0))
                .map(word -> SIGNS.matcher(word).replaceAll(" "))
                .toList();
        return ALPHABETS.stream()
                .mapToDouble(alphabet ->
                        words.stream().filter(word -> isSpelt(word, alphabet)).count() / (double) words.size())
                .max()
                .orElse(0);
    }

    private static boolean isSpelt(String word, String alphabet) {
        return word.chars()
                        .allMatch(letter -> letter < 128
                                || alphabet.indexOf(letter) >= 0
                                || alphabet.indexOf(Character.toLowerCase(letter)) >= 0)
                && !GARBLED.matcher(word).find();
    }

    private static Optional<Charset> otherScript(byte[] sample) {
        for (CharsetMatch match : new CharsetDetector().setText(sample).detectAll()) {
            String name = SUPERSETS.getOrDefault(match.getName(), match.getName());
            if (match.getConfidence() >= LEAST_CONFIDENCE
                    && !name.matches("UTF.*|IBM(4..|500).*")
                    && Charset.isSupported(name)) {
                Charset charset = Charset.forName(name);
                if (decodes(sample, charset) && isMostlyNotLatin(new String(sample, charset))) {
                    return Optional.of(charset);
                }
            }
        }
        return Optional.empty();
    }

    private static boolean isMostlyNotLatin(String text) {
        return text.codePoints()
                        .filter(Character::isLetter)
                        .map(letter -> Character.UnicodeScript.of(letter) == Character.UnicodeScript.LATIN ? -1 : 1)
                        .sum()
                > 0;
    }

    private static boolean decodes(byte[] bytes, Charset charset) {
        return new String(bytes, charset).indexOf('\uFFFD') < 0;
    }
}
