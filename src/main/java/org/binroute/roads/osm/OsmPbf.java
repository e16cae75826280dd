package org.binroute.roads.osm;

import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderRelation;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.OSMInputFile;
import com.graphhopper.reader.osm.SkipOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.xml.stream.XMLStreamException;

/** Reads a map in PBF, or in compressed XML, with GraphHopper. */
final class OsmPbf {
    private OsmPbf() {}

    /** Decodes either the nodes alone, or all but them. */
    static void read(Path file, boolean nodes, OsmElements elements) throws IOException, XMLStreamException {
        try (OSMInputFile in = new OSMInputFile(file.toFile())
                .setWorkerThreads(Runtime.getRuntime().availableProcessors())
                .setSkipOptions(new SkipOptions(!nodes, nodes, nodes))
                .open()) {
            for (ReaderElement element = in.getNext(); element != null; element = in.getNext()) {
                if (element instanceof ReaderNode node) {
                    elements.node(node.getId(), node.getLat(), node.getLon(), node.getTags());
                } else if (element instanceof ReaderWay way) {
                    elements.way(way.getId(), way.getNodes().toArray(), way.getTags());
                } else if (element instanceof ReaderRelation relation) {
                    elements.relation(members(relation), relation.getTags());
                }
            }
        }
    }

    private static List<OsmElements.Member> members(ReaderRelation relation) {
        return relation.getMembers().stream()
                .map(member -> new OsmElements.Member(
                        member.getType().name().toLowerCase(Locale.ROOT), member.getRef(), member.getRole()))
                .toList();
    }
}
