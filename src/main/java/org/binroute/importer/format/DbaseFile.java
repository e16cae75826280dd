package org.binroute.importer.format;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.binroute.importer.table.Row;
import org.binroute.importer.value.Notes;
import org.binroute.model.InputException;
import org.jspecify.annotations.Nullable;

/** The fields of a shapefile, which are a dBASE table. */
final class DbaseFile {
    private static final int BLOCK = 32;
    private static final int NAME_BYTES = 11;
    private static final byte END_OF_FIELDS = 0x0D;

    /** The marks at byte 29 that name one code page. Western marks are left out: programs write them for any text. */
    private static final Map<Integer, String> LANGUAGE_MARKS = Map.of(
            0x13,
            "windows-31j",
            0x4D,
            "GBK",
            0x4E,
            "x-windows-949",
            0x4F,
            "x-windows-950",
            0x64,
            "IBM852",
            0x65,
            "IBM866",
            0xC8,
            "windows-1250",
            0xC9,
            "windows-1251",
            0xCA,
            "windows-1254",
            0xCB,
            "windows-1253");

    private final byte[] bytes;
    private final int size;
    private final int firstRecord;
    private final int recordBytes;
    private final List<Field> fields = new ArrayList<>();
    private final Charset charset;
    private final List<String> headings;

    private record Field(int descriptor, char type, int offset, int length) {}

    DbaseFile(Source source, @Nullable Charset named, Notes notes) {
        bytes = source.bytes();
        ByteBuffer header = ByteBuffer.wrap(Arrays.copyOf(bytes, BLOCK)).order(ByteOrder.LITTLE_ENDIAN);
        size = header.getInt(4);
        firstRecord = Short.toUnsignedInt(header.getShort(8));
        recordBytes = Short.toUnsignedInt(header.getShort(10));
        boolean whole = firstRecord > BLOCK && size >= 0 && firstRecord + (long) size * recordBytes <= bytes.length;
        int offset = 1;
        for (int at = BLOCK; whole && at + BLOCK <= firstRecord && bytes[at] != END_OF_FIELDS; at += BLOCK) {
            int length = Byte.toUnsignedInt(bytes[at + 16]);
            fields.add(new Field(at, (char) bytes[at + NAME_BYTES], offset, length));
            offset += length;
        }
        if (!whole || offset > recordBytes) {
            throw new InputException(source.name(), "is not a dBASE table, or is cut short");
        }
        charset = named == null ? charset(source, notes) : named;
        headings = fields.stream()
                .map(field -> text(field.descriptor(), NAME_BYTES))
                .toList();
    }

    int size() {
        return size;
    }

    /** Copies a record's fields, unless it is marked as deleted. */
    boolean copy(int index, Records records) {
        int start = firstRecord + index * recordBytes;
        if (bytes[start] == '*') {
            return false;
        }
        for (int column = 0; column < fields.size(); column++) {
            Field field = fields.get(column);
            records.put(headings.get(column), cell(field.type(), text(start + field.offset(), field.length())));
        }
        return true;
    }

    private static Row.Cell cell(char type, String text) {
        return switch (type) {
            // Stars stand for no value.
            case 'N', 'F' ->
                text.matches("[-+]?\\d*\\.?\\d+([eE][-+]?\\d{1,3})?")
                        ? Row.Cell.of(new BigDecimal(text))
                        : Row.Cell.of(text.replace("*", ""));
            case 'L' -> Row.Cell.of(text.matches("[TtYy]") ? "yes" : text.matches("[FfNn]") ? "no" : "");
            case 'D' ->
                Row.Cell.of(text.replaceFirst("^0+$", "").replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3"));
            default -> Row.Cell.of(text);
        };
    }

    /** A field of fixed width may end in half a character. */
    private String text(int from, int length) {
        return new String(bytes, from, length, charset)
                .replaceFirst("(?s)\0.*", "")
                .strip()
                .replaceFirst("\uFFFD$", "");
    }

    private Charset charset(Source source, Notes notes) {
        Optional<Charset> declared = source.sibling("cpg")
                .map(Source::text)
                .flatMap(CodePages::named)
                .or(() -> Optional.ofNullable(LANGUAGE_MARKS.get(Byte.toUnsignedInt(bytes[29])))
                        .map(Charset::forName));
        if (declared.isPresent()) {
            return declared.get();
        }
        ByteArrayOutputStream lines = new ByteArrayOutputStream();
        for (Field field : fields) {
            lines.write(bytes, field.descriptor(), NAME_BYTES);
            for (int index = 0; field.type() == 'C' && index < size; index++) {
                lines.write(' ');
                lines.write(bytes, firstRecord + index * recordBytes + field.offset(), field.length());
            }
            lines.write('\n');
        }
        byte[] text = lines.toByteArray();
        for (int at = 0; at < text.length; at++) {
            text[at] = text[at] == 0 ? (byte) ' ' : text[at];
        }
        return CodePages.decode(source.name(), text, null, notes).charset();
    }
}
