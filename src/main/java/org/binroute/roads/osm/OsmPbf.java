package org.binroute.roads.osm;

import crosby.binary.BinaryParser;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.zip.InflaterInputStream;
import org.binroute.model.InputException;

/**
 * Reads a map in PBF with OpenStreetMap's own library. Its {@code BlockInputStream} is not used, since that takes a file
 * that is cut short for whole, and lets a block pass that does not unpack to its end.
 */
final class OsmPbf extends BinaryParser {
    private static final Set<String> FEATURES = Set.of("OsmSchema-V0.6", "DenseNodes");
    private static final int MOST_BLOCK_BYTES = 32 << 20;

    private final boolean nodes;
    private final OsmElements elements;

    private OsmPbf(boolean nodes, OsmElements elements) {
        this.nodes = nodes;
        this.elements = elements;
    }

    /** Decodes either the nodes alone, or all but them. */
    static void read(InputStream file, boolean nodes, OsmElements elements) {
        OsmPbf parser = new OsmPbf(nodes, elements);
        DataInputStream in = new DataInputStream(file);
        int block = 1;
        try {
            for (; in.available() > 0; block++) {
                Fileformat.BlobHeader head = Fileformat.BlobHeader.parseFrom(take(in, in.readInt()));
                byte[] body = unpack(Fileformat.Blob.parseFrom(take(in, head.getDatasize())));
                switch (head.getType()) {
                    case "OSMHeader" -> parser.parse(Osmformat.HeaderBlock.parseFrom(body));
                    case "OSMData" -> parser.parse(Osmformat.PrimitiveBlock.parseFrom(body));
                    default -> throw new IOException("a block of an unknown kind");
                }
            }
        } catch (EOFException e) {
            throw new InputException("it is cut short in block " + block + "; download it again");
        } catch (IOException | IndexOutOfBoundsException e) {
            throw new InputException(block == 1 ? "it does not begin as one" : "it is damaged in block " + block);
        }
    }

    private static byte[] take(DataInputStream in, int length) throws IOException {
        if (length < 0 || length > MOST_BLOCK_BYTES) {
            throw new IOException("a length beyond the format's limit");
        }
        byte[] bytes = new byte[length];
        in.readFully(bytes);
        return bytes;
    }

    private static byte[] unpack(Fileformat.Blob blob) throws IOException {
        if (blob.hasRaw()) {
            return blob.getRaw().toByteArray();
        }
        if (!blob.hasZlibData()) {
            throw new InputException("it is packed with something other than zlib; osmium cat repacks it");
        }
        try (InputStream in = new InflaterInputStream(blob.getZlibData().newInput())) {
            byte[] bytes = in.readNBytes(MOST_BLOCK_BYTES);
            if (bytes.length != blob.getRawSize()) {
                throw new IOException("the block has another size than it says");
            }
            return bytes;
        }
    }

    @Override
    public void complete() {}

    @Override
    protected void parse(Osmformat.HeaderBlock header) {
        elements.dated(LocalDate.EPOCH.plusDays(TimeUnit.SECONDS.toDays(header.getOsmosisReplicationTimestamp())));
        for (String feature : header.getRequiredFeaturesList()) {
            if (!FEATURES.contains(feature)) {
                throw new InputException("it holds " + feature + ", which a plain extract does not");
            }
        }
    }

    @Override
    protected void parseNodes(List<Osmformat.Node> plain) {
        if (!nodes) {
            return;
        }
        for (Osmformat.Node node : plain) {
            Map<String, String> tags = tags(node.getKeysList(), node.getValsList());
            elements.node(node.getId(), parseLat(node.getLat()), parseLon(node.getLon()), tags);
        }
    }

    @Override
    protected void parseDense(Osmformat.DenseNodes dense) {
        long id = 0;
        long lat = 0;
        long lon = 0;
        int next = 0;
        Map<String, String> tags = new HashMap<>();
        for (int node = 0; nodes && node < dense.getIdCount(); node++) {
            id += dense.getId(node);
            lat += dense.getLat(node);
            lon += dense.getLon(node);
            tags.clear();
            // Keys and values alternate, and a 0 ends each node's.
            for (; next < dense.getKeysValsCount() && dense.getKeysVals(next) != 0; next += 2) {
                tags.put(getStringById(dense.getKeysVals(next)), getStringById(dense.getKeysVals(next + 1)));
            }
            next++;
            elements.node(id, parseLat(lat), parseLon(lon), tags);
        }
    }

    @Override
    protected void parseWays(List<Osmformat.Way> ways) {
        if (nodes) {
            return;
        }
        for (Osmformat.Way way : ways) {
            elements.dated(LocalDate.EPOCH.plusDays(
                    TimeUnit.MILLISECONDS.toDays(way.getInfo().getTimestamp() * date_granularity)));
            elements.way(way.getId(), sums(way.getRefsList()), tags(way.getKeysList(), way.getValsList()));
        }
    }

    @Override
    protected void parseRelations(List<Osmformat.Relation> relations) {
        if (nodes) {
            return;
        }
        for (Osmformat.Relation relation : relations) {
            long[] ids = sums(relation.getMemidsList());
            List<OsmElements.Member> members = new ArrayList<>();
            for (int at = 0; at < ids.length; at++) {
                String type = relation.getTypes(at).name().toLowerCase(Locale.ROOT);
                members.add(new OsmElements.Member(type, ids[at], getStringById(relation.getRolesSid(at))));
            }
            elements.relation(members, tags(relation.getKeysList(), relation.getValsList()));
        }
    }

    private static long[] sums(List<Long> differences) {
        long[] sums = new long[differences.size()];
        for (int at = 0; at < sums.length; at++) {
            sums[at] = differences.get(at) + (at == 0 ? 0 : sums[at - 1]);
        }
        return sums;
    }

    private Map<String, String> tags(List<Integer> keys, List<Integer> values) {
        Map<String, String> tags = new HashMap<>();
        for (int at = 0; at < keys.size(); at++) {
            tags.put(getStringById(keys.get(at)), getStringById(values.get(at)));
        }
        return tags;
    }
}
