package org.binroute.report.geo;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.binroute.io.text.AtomicFiles;
import org.binroute.model.Place;
import org.binroute.model.Position;
import org.binroute.report.content.Entry;
import org.binroute.report.content.Itinerary;
import org.binroute.report.content.Remark;
import org.binroute.report.content.Report;
import org.binroute.report.content.Wording;
import org.binroute.report.text.Decimals;
import org.binroute.report.text.XmlText;

/** GPX 1.1: for each truck a route of its stops to navigate by, and a track of its line with a segment a trip. */
public record GpxRoutes(Report report) implements AtomicFiles.Content {
    private static final String NAMESPACE = "http://www.topografix.com/GPX/1/1";

    @Override
    public void writeTo(OutputStream out) throws IOException {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            writeDocument(xml);
            xml.close();
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
        out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    }

    private void writeDocument(XMLStreamWriter xml) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        startLine(xml, "gpx");
        xml.writeDefaultNamespace(NAMESPACE);
        xml.writeAttribute("version", "1.1");
        xml.writeAttribute("creator", "binroute");
        startLine(xml, "metadata");
        writeText(xml, "name", report.problem().name());
        String about = Wording.joined(
                "; ",
                String.join("; ", report.unmarkedFaults()),
                report.cartography().credit());
        if (!about.isEmpty()) {
            writeText(xml, "desc", about);
        }
        xml.writeEndElement();
        // The schema wants all routes before the first track.
        for (Itinerary itinerary : report.itinerariesAhead()) {
            writeRoute(xml, itinerary);
        }
        for (Itinerary itinerary : report.itinerariesAhead()) {
            writeTrack(xml, itinerary);
        }
        xml.writeEndDocument();
    }

    private void writeRoute(XMLStreamWriter xml, Itinerary itinerary) throws XMLStreamException {
        startLine(xml, "rte");
        writeText(xml, "name", itinerary.title());
        writeText(xml, "type", itinerary.type().id());
        for (Entry entry : itinerary.ahead()) {
            Place place = entry.place();
            Position position = entry.kerb().spot();
            if (place != null && position != null) {
                startAt(xml, "rtept", position);
                writeText(xml, "name", (entry.number() > 0 ? entry.number() + " " : "") + Wording.name(place));
                writeText(xml, "cmt", place.id());
                writeText(xml, "desc", description(entry));
                writeText(xml, "type", entry.kind().label());
                xml.writeEndElement();
            }
        }
        xml.writeEndElement();
    }

    private String description(Entry entry) {
        String side =
                entry.kerb().side().isEmpty() ? "" : "Side: " + entry.kerb().side();
        return Wording.joined(
                "; ",
                report.time().show(entry.times().start()) + " " + entry.work().task(),
                Wording.stretch(entry.place()),
                Wording.bins(report.problem(), entry.place()),
                side,
                Wording.note(entry.place()),
                String.join("; ", Remark.texts(entry.remarks())));
    }

    private static void writeTrack(XMLStreamWriter xml, Itinerary itinerary) throws XMLStreamException {
        startLine(xml, "trk");
        writeText(xml, "name", itinerary.title());
        for (List<Entry> trip : Itinerary.tripsOf(itinerary.ahead())) {
            startLine(xml, "trkseg");
            for (Position position : Itinerary.lineThrough(trip)) {
                startAt(xml, "trkpt", position);
                xml.writeEndElement();
            }
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    private static void startAt(XMLStreamWriter xml, String element, Position position) throws XMLStreamException {
        startLine(xml, element);
        xml.writeAttribute("lat", Decimals.show(position.y(), Decimals.COORDINATE));
        xml.writeAttribute("lon", Decimals.show(position.x(), Decimals.COORDINATE));
    }

    private static void startLine(XMLStreamWriter xml, String element) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
    }

    private static void writeText(XMLStreamWriter xml, String element, String text) throws XMLStreamException {
        xml.writeStartElement(element);
        xml.writeCharacters(XmlText.clean(text));
        xml.writeEndElement();
    }
}
