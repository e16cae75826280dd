package org.binroute.roads.osm;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Format;
import java.text.ParsePosition;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.binroute.model.InputException;

/** Reads a map in XML, also as an editor saves it: new streets have negative ids, and deleted ones a mark. */
final class OsmXml {
    private static final int SNIFFED_BYTES = 64;
    private static final Format DATE = DateTimeFormatter.ISO_LOCAL_DATE.toFormat(LocalDate::from);

    private final XMLStreamReader xml;
    private final Map<String, String> tags = new HashMap<>();
    private final List<Long> nodes = new ArrayList<>();
    private final List<OsmElements.Member> members = new ArrayList<>();

    private OsmXml(XMLStreamReader xml) {
        this.xml = xml;
    }

    /** Goes by the content, since a download may have any name. A byte order mark may come first. */
    static boolean isXml(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(SNIFFED_BYTES), StandardCharsets.ISO_8859_1)
                    .matches("(?s)[\\s\\x00\\xEF\\xBB\\xBF\\xFE\\xFF]*<.*");
        }
    }

    static void read(InputStream in, OsmElements elements) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        // Java counts each "&amp;" against these. Without a DTD no entity can grow.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        OsmXml reader = new OsmXml(factory.createXMLStreamReader(in));
        while (reader.xml.hasNext()) {
            if (reader.xml.next() == XMLStreamConstants.START_ELEMENT) {
                reader.element(elements);
            }
        }
    }

    private void element(OsmElements elements) throws XMLStreamException {
        String kind = xml.getLocalName();
        boolean deleted = "delete".equals(xml.getAttributeValue(null, "action"))
                || "false".equals(xml.getAttributeValue(null, "visible"));
        if (!kind.equals("node") && !kind.equals("relation")) {
            readDate(kind.equals("meta") ? "osm_base" : "timestamp", elements);
        }
        if (deleted || !(kind.equals("node") || kind.equals("way") || kind.equals("relation"))) {
            refuseAPart(kind);
            return;
        }
        long id = id("id");
        double lat = kind.equals("node") ? degrees("lat", 90) : 0;
        double lon = kind.equals("node") ? degrees("lon", 180) : 0;
        readChildren();
        switch (kind) {
            case "node" -> elements.node(id, lat, lon, tags);
            case "way" ->
                elements.way(id, nodes.stream().mapToLong(Long::longValue).toArray(), tags);
            default -> elements.relation(members, tags);
        }
    }

    /** Only the date counts, since programs spell the time in several ways. */
    private void readDate(String attribute, OsmElements elements) {
        if (DATE.parseObject(text(attribute), new ParsePosition(0)) instanceof LocalDate day) {
            elements.dated(day);
        }
    }

    /** Overpass and the main API end their answer with a note when they fail partway, and still close the XML. */
    private void refuseAPart(String kind) throws XMLStreamException {
        String sign =
                switch (kind) {
                    case "remark", "error" -> xml.getElementText().strip().replaceAll("\\s+", " ");
                    case "osmChange", "action" -> "it lists changes";
                    default -> null;
                };
        if (sign != null && (!kind.equals("remark") || sign.contains("error"))) {
            throw new InputException("says that it is only a part of a map (" + sign + "); download the whole map");
        }
    }

    private void readChildren() throws XMLStreamException {
        tags.clear();
        nodes.clear();
        members.clear();
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (event == XMLStreamConstants.START_ELEMENT && ++depth == 2) {
                switch (xml.getLocalName()) {
                    case "tag" -> tags.put(text("k"), text("v"));
                    case "nd" -> nodes.add(id("ref"));
                    case "member" -> members.add(new OsmElements.Member(text("type"), id("ref"), text("role")));
                    default -> {}
                }
            }
        }
    }

    private String text(String attribute) {
        String value = xml.getAttributeValue(null, attribute);
        return value == null ? "" : value;
    }

    private long id(String attribute) throws XMLStreamException {
        try {
            return Long.parseLong(text(attribute));
        } catch (NumberFormatException e) {
            throw new XMLStreamException(fault(attribute));
        }
    }

    private double degrees(String attribute, int most) throws XMLStreamException {
        try {
            double degrees = Double.parseDouble(text(attribute));
            if (Math.abs(degrees) <= most) {
                return degrees;
            }
        } catch (NumberFormatException e) {
            throw new XMLStreamException(fault(attribute));
        }
        throw new XMLStreamException(fault(attribute));
    }

    private String fault(String attribute) {
        return "line " + xml.getLocation().getLineNumber() + ": " + attribute + " cannot be \"" + text(attribute)
                + "\"";
    }
}
