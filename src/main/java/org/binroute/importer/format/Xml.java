package org.binroute.importer.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.binroute.model.InputException;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** An element of an XML file. Namespaces are ignored, since exporters often leave them undeclared. */
final class Xml {
    private static final int MAX_DEPTH = 100;

    private final String name;
    private final @Nullable Xml parent;
    private final Map<String, String> attributes = new HashMap<>();
    private final StringBuilder text = new StringBuilder(0);
    private final List<Xml> children = new ArrayList<>();

    private Xml(String name, @Nullable Xml parent) {
        this.name = name;
        this.parent = parent;
    }

    /** Hands over each element of these names, with all that is in it. Nothing else of the file is kept. */
    static void forEach(Source source, Set<String> names, Consumer<Xml> action) {
        try (InputStream in = source.open()) {
            parser().parse(in, new Collector(names, action));
        } catch (SAXException | ParserConfigurationException e) {
            String place = e instanceof SAXParseException at ? ", line " + at.getLineNumber() : "";
            throw new InputException(source.name() + place + ": not valid XML: " + e.getMessage(), e);
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }

    /** Without a DOCTYPE no entity can grow or read a file, so Java's limits on them would only count each "&lt;". */
    private static SAXParser parser() throws ParserConfigurationException, SAXException {
        SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
        factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
        SAXParser parser = factory.newSAXParser();
        parser.setProperty("jdk.xml.maxElementDepth", MAX_DEPTH);
        parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        parser.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        return parser;
    }

    String name() {
        return name;
    }

    /** The elements around it, innermost first. They have their attributes, but no text and no children. */
    Stream<Xml> ancestors() {
        return parent == null ? Stream.of() : Stream.concat(Stream.of(parent), parent.ancestors());
    }

    String text() {
        return text.toString().strip();
    }

    /** Empty if it is missing. */
    String attribute(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    Optional<Xml> child(String wanted) {
        return children.stream().filter(child -> child.name.equals(wanted)).findFirst();
    }

    /** The elements of this name at any depth below. */
    List<Xml> all(String wanted) {
        List<Xml> found = new ArrayList<>();
        children.forEach(child -> found.addAll(child.name.equals(wanted) ? List.of(child) : child.all(wanted)));
        return found;
    }

    private static final class Collector extends DefaultHandler {
        private final Set<String> names;
        private final Consumer<Xml> action;
        private final Deque<Xml> open = new ArrayDeque<>();

        /** How many of the open elements are being kept. */
        private int kept;

        Collector(Set<String> names, Consumer<Xml> action) {
            this.names = names;
            this.action = action;
        }

        @Override
        public void startElement(String uri, String localName, String tag, Attributes attributes) {
            Xml element = new Xml(tag.substring(tag.indexOf(':') + 1), open.peek());
            for (int at = 0; at < attributes.getLength(); at++) {
                element.attributes.put(attributes.getQName(at), attributes.getValue(at));
            }
            if (kept > 0) {
                open.element().children.add(element);
            }
            if (kept > 0 || names.contains(element.name)) {
                kept++;
            }
            open.push(element);
        }

        @Override
        public void characters(char[] characters, int start, int length) {
            if (kept > 0) {
                open.element().text.append(characters, start, length);
            }
        }

        @Override
        public void endElement(String uri, String localName, String tag) {
            Xml element = open.pop();
            if (kept > 1) {
                open.element().text.append(element.text);
            }
            if (kept > 0 && --kept == 0) {
                action.accept(element);
            }
        }
    }
}
