package org.binroute.roads.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.ByteString;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.binroute.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OsmFileTest {
    private static final Path XML = Path.of("src/test/resources/cases/roads/tags.osm");
    private static final Path PBF = Path.of("src/test/resources/cases/roads/tags.osm.pbf");

    @TempDir
    Path folder;

    private static List<Object> content(Path file) {
        OsmFile map = OsmFile.read(file);
        List<String> ways = map.ways.stream()
                .map(way -> way.id()
                        + way.name()
                        + Arrays.stream(way.nodes()).mapToObj(map::position).toList())
                .toList();
        return List.of(ways, map.ways.stream().map(OsmFile.Way::tags).toList(), map.restrictions, map.nodeTags);
    }

    @Test
    void aPbfFileHoldsWhatItsXmlDoes() {
        assertThat(content(PBF)).isEqualTo(content(XML));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "bz2", "zip"})
    void readsPackedXmlOnlyIfItIsWhole(String extension) throws IOException {
        Path file = folder.resolve("map.osm." + extension);
        try (OutputStream out = packer(extension, Files.newOutputStream(file))) {
            Files.copy(XML, out);
        }
        assertThat(content(file)).isEqualTo(content(XML));

        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) / 2));
        assertThatThrownBy(() -> OsmFile.read(file)).isInstanceOf(InputException.class);
    }

    private static OutputStream packer(String extension, OutputStream out) throws IOException {
        if (!extension.equals("zip")) {
            return extension.equals("gz") ? new GZIPOutputStream(out) : new BZip2CompressorOutputStream(out);
        }
        ZipOutputStream zip = new ZipOutputStream(out);
        zip.putNextEntry(new ZipEntry("map.osm"));
        return zip;
    }

    @Test
    void aPbfFileThatEndsWithinABlockIsRefused() throws IOException {
        byte[] whole = Files.readAllBytes(PBF);
        for (int length : new int[] {2, 10, whole.length / 2, whole.length - 1, whole.length + 2}) {
            assertRefused(Arrays.copyOf(whole, length), "cut short in block");
        }
    }

    @Test
    void aDamagedPbfFileIsRefused() throws IOException {
        for (int fromEnd = 1; fromEnd <= 40; fromEnd++) {
            byte[] bytes = Files.readAllBytes(PBF);
            bytes[bytes.length - fromEnd] ^= 0x55;
            assertRefused(bytes, " in block ");
        }
    }

    @Test
    void aHistoryIsRefusedSinceItHoldsDeletedStreets() throws IOException {
        ByteString header = Osmformat.HeaderBlock.newBuilder()
                .addRequiredFeatures("HistoricalInformation")
                .build()
                .toByteString();
        assertRefused(headerBlock(Fileformat.Blob.newBuilder().setRaw(header)), "holds HistoricalInformation");
    }

    @Test
    void namesAPackingThatItCannotUndo() throws IOException {
        assertRefused(headerBlock(Fileformat.Blob.newBuilder().setLz4Data(ByteString.EMPTY)), "other than zlib");
    }

    private static byte[] headerBlock(Fileformat.Blob.Builder blob) {
        byte[] body = blob.build().toByteArray();
        byte[] head = Fileformat.BlobHeader.newBuilder()
                .setType("OSMHeader")
                .setDatasize(body.length)
                .build()
                .toByteArray();
        return ByteBuffer.allocate(Integer.BYTES + head.length + body.length)
                .putInt(head.length)
                .put(head)
                .put(body)
                .array();
    }

    private void assertRefused(byte[] bytes, String cause) throws IOException {
        Path file = Files.write(folder.resolve("map.osm.pbf"), bytes);
        assertThatThrownBy(() -> OsmFile.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(file.toString(), cause);
    }
}
