package org.binroute.roads.osm;

import crosby.binary.BinaryParser;
import crosby.binary.Osmformat;
import crosby.binary.file.BlockInputStream;
import crosby.binary.file.FileBlock;
import crosby.binary.file.FileBlockPosition;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.commons.io.input.BoundedInputStream;
import org.binroute.model.InputException;

/** Reads a map in PBF with OpenStreetMap's own library, which leaves the sums of differences to its caller. */
final class OsmPbf extends BinaryParser {
    private static final Set<String> FEATURES = Set.of("OsmSchema-V0.6", "DenseNodes");

    private final BoundedInputStream in;
    private final boolean nodes;
    private final OsmElements elements;
    private long wholeBytes;

    private OsmPbf(BoundedInputStream in, boolean nodes, OsmElements elements) {
        this.in = in;
        this.nodes = nodes;
        this.elements = elements;
    }

    /** Decodes either the nodes alone, or all but them. */
    static void read(InputStream file, boolean nodes, OsmElements elements) throws IOException {
        OsmPbf parser =
                new OsmPbf(BoundedInputStream.builder().setInputStream(file).get(), nodes, elements);
        try {
            new BlockInputStream(parser.in, parser).process();
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InputException(
                    parser.wholeBytes == 0 ? "it does not begin as one" : "it is damaged after byte " + parser.wholeBytes);
        }
    }

    /** The library would print a line for a block of an unknown kind; {@link #handleBlock} passes over it. */
    @Override
    public boolean skipBlock(FileBlockPosition block) {
        return false;
    }

    @Override
    public void handleBlock(FileBlock block) {
        if (block.getData() == null) {
            throw new InputException("it is packed with something other than zlib; osmium cat repacks it");
        }
        super.handleBlock(block);
        wholeBytes = in.getCount();
    }

    /** The library takes an end within a block for the end of the map. */
    @Override
    public void complete() {
        if (in.getCount() > wholeBytes) {
            throw new InputException("it is cut short at byte " + in.getCount() + "; download it again");
        }
    }

    @Override
    protected void parse(Osmformat.HeaderBlock header) {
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
