package org.binroute.server.http;

import crosby.binary.Fileformat;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.function.IORunnable;
import org.apache.commons.io.input.BoundedInputStream;

/** What the packed parts of one request may unpack to. They are measured before anything holds them. */
public final class Room {
    private final long most;
    private long taken;

    public Room(Quota quota) {
        most = quota.unpackedBytes();
    }

    public void take(long bytes) {
        taken += bytes;
        if (taken > most) {
            throw Refusal.tooLarge("a request may unpack to at most " + (most >> 20) + " MiB");
        }
    }

    /** Takes a problem's {@code roadNetwork}, which is unpacked only for a report. */
    public void takeStreets(List<String> base64) {
        attempt(() -> drain(new InflaterInputStream(
                new ByteArrayInputStream(Base64.getDecoder().decode(String.join("", base64))))));
    }

    /** Tries each kind of packing, since readers go by a file's content as well as by its name. */
    public void takeFile(Path file) {
        attempt(() -> takeZip(file));
        attempt(() -> takeMap(file));
        attempt(() -> {
            try (InputStream in = open(file)) {
                drain(new GZIPInputStream(in));
            }
        });
        attempt(() -> {
            try (InputStream in = open(file)) {
                drain(new BZip2CompressorInputStream(in, true));
            }
        });
    }

    private void takeZip(Path file) throws IOException {
        try (ZipFile zip = ZipFile.builder().setPath(file).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                attempt(() -> drain(zip.getInputStream(entry)));
            }
        }
    }

    /** The reader of a PBF file holds each block to the size that it states. */
    private void takeMap(Path file) throws IOException {
        try (DataInputStream in = new DataInputStream(open(file))) {
            while (in.available() > 0) {
                int length = Fileformat.BlobHeader.parseFrom(in.readNBytes(in.readInt()))
                        .getDatasize();
                take(Math.max(
                        0, Fileformat.Blob.parseFrom(in.readNBytes(length)).getRawSize()));
            }
        }
    }

    /** A list that comes out of an archive may be a gzip file itself. */
    private void drain(InputStream unpacked) throws IOException {
        try (InputStream in = new BufferedInputStream(BoundedInputStream.builder()
                .setInputStream(unpacked)
                .setAfterRead(count -> take(Math.max(0, count)))
                .get())) {
            in.mark(2);
            byte[] head = in.readNBytes(2);
            in.reset();
            if (GzipCompressorInputStream.matches(head, head.length)) {
                drain(new GZIPInputStream(in));
            } else {
                in.transferTo(OutputStream.nullOutputStream());
            }
        }
    }

    private static InputStream open(Path file) throws IOException {
        return new BufferedInputStream(Files.newInputStream(file));
    }

    private static void attempt(IORunnable measure) {
        try {
            measure.run();
        } catch (IOException | IllegalArgumentException otherOrDamaged) {
            // Its reader has the better words for that.
        }
    }
}
