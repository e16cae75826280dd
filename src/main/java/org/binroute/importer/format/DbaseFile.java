package org.binroute.importer.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.linuxense.javadbf.DBFField;
import com.linuxense.javadbf.DBFReader;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.binroute.importer.table.Row;
import org.binroute.importer.table.Table;
import org.binroute.importer.value.Notes;
import org.binroute.model.InputException;
import org.jspecify.annotations.Nullable;

/** The fields of a shapefile, which are a dBASE table. */
final class DbaseFile {
    private static final int DBASE_III = 3;
    private static final int RECORD_LENGTH = 10;
    private static final int LANGUAGE_MARK = 29;

    /** The marks that name one code page. Western marks are left out: programs write them for any text. */
    private static final Map<Integer, String> CODE_PAGES = Map.of(
            0x13, "932", 0x4D, "936", 0x4E, "949", 0x4F, "950", 0x64, "852", 0x65, "866", 0xC8, "1250", 0xC9, "1251",
            0xCA, "1254", 0xCB, "1253");

    /** Windows saves the larger code page that contains the one that a file names. */
    private static final Map<String, String> WINDOWS_FORMS =
            Map.of("EUC-KR", "x-windows-949", "Shift_JIS", "windows-31j", "Big5", "x-windows-950");

    /** The headings, then the records. Each begins with the mark of deletion. Texts hold one character for a byte. */
    private final List<@Nullable Object[]> rows = new ArrayList<>();

    private final Charset charset;
    private final List<String> headings;

    DbaseFile(Source source, @Nullable Charset named, Notes notes) {
        int mark;
        try (InputStream start = source.open();
                InputStream in = new BufferedInputStream(source.open());
                DBFReader reader = new DBFReader(in, ISO_8859_1, true)) {
            ByteBuffer header = ByteBuffer.wrap(start.readNBytes(32)).order(ByteOrder.LITTLE_ENDIAN);
            mark = Byte.toUnsignedInt(header.get(LANGUAGE_MARK));
            Table.requireWithinLimits(source.name(), reader.getRecordCount(), reader.getFieldCount());
            List<DBFField> fields = IntStream.range(0, reader.getFieldCount())
                    .mapToObj(reader::getField)
                    .toList();
            // The library would read the padding that some programs put after a record as the next one.
            int padding = Short.toUnsignedInt(header.getShort(RECORD_LENGTH))
                    - fields.stream().mapToInt(DBFField::getLength).sum();
            rows.add(fields.stream().map(DBFField::getName).toArray());
            while (size() < reader.getRecordCount()) {
                rows.add(Optional.ofNullable(reader.nextRecord()).orElseThrow(EOFException::new));
                in.skipNBytes(header.get(0) == DBASE_III ? padding : 0);
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InputException(
                    source.name()
                            + (rows.isEmpty()
                                    ? ": is not a dBASE table"
                                    : ", record " + rows.size() + ": is damaged or cut short"),
                    e);
        }
        charset = Optional.ofNullable(named)
                .or(() -> source.sibling("cpg").map(Source::text).flatMap(DbaseFile::codePage))
                .or(() -> codePage(CODE_PAGES.getOrDefault(mark, "")))
                .orElseGet(() ->
                        CodePages.decode(source.name(), texts(), null, notes).charset());
        headings = Arrays.stream(rows.get(0))
                .map(name -> text(String.valueOf(name)))
                .toList();
    }

    int size() {
        return rows.size() - 1;
    }

    /** Copies a record's fields, unless it is marked as deleted. */
    boolean copy(int index, Records records) {
        @Nullable Object[] record = rows.get(index + 1);
        if (Boolean.TRUE.equals(record[0])) {
            return false;
        }
        for (int column = 1; column < headings.size(); column++) {
            records.put(headings.get(column), cell(record[column]));
        }
        return true;
    }

    private Row.Cell cell(@Nullable Object value) {
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            return Row.Cell.of(new BigDecimal(number.toString()));
        }
        if (value instanceof Boolean yes) {
            return Row.Cell.of(yes ? "yes" : "no");
        }
        if (value instanceof Date date) {
            LocalDate day = LocalDate.ofInstant(date.toInstant(), ZoneId.systemDefault());
            // Zeros stand for no date.
            return Row.Cell.of(day.getYear() > 0 ? day.toString() : "");
        }
        return Row.Cell.of(value instanceof String raw ? text(raw) : "");
    }

    /** A field of fixed width may be padded with zeros, or end in half a character. */
    private String text(String raw) {
        return new String(raw.getBytes(ISO_8859_1), charset)
                .replaceFirst("(?s)\0.*", "")
                .strip()
                .replaceFirst("\uFFFD$", "");
    }

    private byte[] texts() {
        return rows.stream()
                .flatMap(Arrays::stream)
                .filter(String.class::isInstance)
                .map(raw -> String.valueOf(raw).replace('\0', ' '))
                .collect(Collectors.joining("\n"))
                .getBytes(ISO_8859_1);
    }

    /** As a {@code .cpg} file names it: "UTF-8", "1252", "ANSI 1251" or "88591". */
    private static Optional<Charset> codePage(String name) {
        String number = name.replaceAll("\\D", "");
        return Stream.of(
                        number.equals("65001") ? "UTF-8" : "windows-" + number,
                        "x-windows-" + number,
                        WINDOWS_FORMS.getOrDefault(name, name),
                        "cp" + number,
                        number.replaceFirst("^8859", "ISO-8859-"))
                .filter(spelling -> spelling.matches("\\w[-\\w]*") && Charset.isSupported(spelling))
                .findFirst()
                .map(Charset::forName);
    }
}
