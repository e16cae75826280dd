package org.binroute.importer.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.binroute.model.InputException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** An element of an XML file. Namespaces are ignored, since exporters often leave them undeclared. */
record Xml(Element element) {
    private static final int MAX_DEPTH = 100;

    /** Refuses a DOCTYPE, and with it any entity that would read another file. */
    static Xml read(Source source) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", MAX_DEPTH);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return new Xml(
                    builder.parse(new ByteArrayInputStream(source.bytes())).getDocumentElement());
        } catch (SAXException | IOException | ParserConfigurationException e) {
            String place = e instanceof SAXParseException at ? ", line " + at.getLineNumber() : "";
            throw new InputException(source.name() + place + ": not valid XML: " + e.getMessage(), e);
        }
    }

    String name() {
        return element.getTagName().substring(element.getTagName().indexOf(':') + 1);
    }

    String text() {
        return element.getTextContent().strip();
    }

    String attribute(String name) {
        return element.getAttribute(name);
    }

    List<Xml> children() {
        List<Xml> children = new ArrayList<>();
        for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child) {
                children.add(new Xml(child));
            }
        }
        return children;
    }

    Optional<Xml> child(String name) {
        return children().stream().filter(child -> child.name().equals(name)).findFirst();
    }

    /** The elements of this name at any depth below. */
    List<Xml> all(String name) {
        return children().stream()
                .flatMap(child -> child.name().equals(name) ? Stream.of(child) : child.all(name).stream())
                .toList();
    }
}
