package org.binroute.io.yaml;

import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.binroute.io.text.Pipes;
import org.binroute.io.text.Spelling;
import org.binroute.io.text.TextFiles;
import org.binroute.model.InputException;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** A part of a YAML file that knows its line. Values stay as typed: 06:30 is no number, and "off" no boolean. */
public final class YamlNode {
    private static final int MAX_BYTES = 1 << 20;

    private final Path file;
    private final String name;
    private final Node node;

    private YamlNode(Path file, String name, Node node) {
        this.file = file;
        this.name = name;
        this.node = node;
    }

    public static YamlNode read(Path file) {
        return read(file, null);
    }

    /** The encoding is that of a file which is not Unicode; a legacy bin list usually comes with a fleet file in UTF-8. */
    public static YamlNode read(Path file, @Nullable Charset encoding) {
        if (file.toFile().length() > MAX_BYTES) {
            throw new InputException(file, "is larger than the limit of 1 MiB");
        }
        // Text pasted from a web page has no-break spaces where YAML needs plain ones.
        String text = TextFiles.decode(file, TextFiles.bytes(file), null, encoding == null ? null : bytes -> encoding)
                .text()
                .replace('\u00A0', ' ');
        try {
            LoaderOptions options = new LoaderOptions();
            options.setMergeOnCompose(true);
            Node root = new Yaml(options).compose(new StringReader(text));
            if (root == null) {
                throw new InputException(file, "is empty");
            }
            return new YamlNode(file, "", root);
        } catch (MarkedYAMLException e) {
            throw new InputException(file, e.getProblemMark().getLine() + 1, "not valid YAML: " + e.getProblem());
        } catch (YAMLException e) {
            throw new InputException(file + ": not valid YAML: " + e.getMessage(), e);
        }
    }

    public Path file() {
        return file;
    }

    public boolean isMapping() {
        return node instanceof MappingNode;
    }

    private boolean isBlank() {
        return node.getTag().equals(Tag.NULL);
    }

    private List<NodeTuple> entries() {
        if (node instanceof MappingNode mapping) {
            return mapping.getValue();
        }
        throw error("expected entries of the form 'name: value'");
    }

    private YamlNode key(NodeTuple entry) {
        return new YamlNode(file, name, entry.getKeyNode());
    }

    /** The entries of a mapping, in the file's order. */
    public Map<String, YamlNode> fields() {
        Map<String, YamlNode> fields = new LinkedHashMap<>();
        for (NodeTuple entry : isBlank() ? List.<NodeTuple>of() : entries()) {
            String field = key(entry).text();
            if (fields.put(field, new YamlNode(file, field, entry.getValueNode())) != null) {
                throw key(entry).error("'" + field + "' is given twice");
            }
        }
        return fields;
    }

    /** Refuses a name that is not known, so that a misspelt limit cannot vanish. */
    public Map<String, YamlNode> fields(Collection<String> known) {
        for (NodeTuple entry : isBlank() ? List.<NodeTuple>of() : entries()) {
            if (!known.contains(key(entry).text())) {
                throw key(entry).error(Spelling.unknown("field", key(entry).text(), known));
            }
        }
        return fields();
    }

    /** This mapping, once it is known to have no other fields than these, which are parted by spaces. */
    public YamlNode allowing(String names) {
        fields(List.of(names.split(" ", -1)));
        return this;
    }

    /** Absent when the field is missing or left blank. */
    public Optional<YamlNode> field(String field) {
        return Optional.ofNullable(fields().get(field)).filter(value -> !value.isBlank());
    }

    public <T> Optional<T> field(String field, Function<String, T> reader) {
        return field(field).map(value -> value.as(reader));
    }

    public YamlNode require(String field) {
        return field(field).orElseThrow(() -> error("'" + field + "' is missing"));
    }

    /** The items of a list that may not be empty; anything else is a list of one. */
    public List<YamlNode> items() {
        if (itemsOrNone().isEmpty()) {
            throw error("the list is empty");
        }
        return itemsOrNone();
    }

    /** The items of a field that may be missing or empty. */
    public List<YamlNode> items(String field) {
        return field(field).map(YamlNode::itemsOrNone).orElse(List.of());
    }

    private List<YamlNode> itemsOrNone() {
        return node instanceof SequenceNode list
                ? list.getValue().stream()
                        .map(item -> new YamlNode(file, name, item))
                        .toList()
                : List.of(this);
    }

    public String text() {
        if (!(node instanceof ScalarNode scalar) || scalar.getValue().isBlank()) {
            throw error("expected one value");
        }
        return scalar.getValue().strip();
    }

    /** Reads the value, or a list of them joined by semicolons, and gives any complaint its place. */
    public <T> T as(Function<String, T> reader) {
        String text = items().stream().map(YamlNode::text).collect(Collectors.joining("; "));
        try {
            return reader.apply(text);
        } catch (IllegalArgumentException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }

    public <T> T asCount(IntFunction<T> reader) {
        if (!text().matches("\\d{1,9}")) {
            throw error("'" + text() + "' is not a whole number");
        }
        return as(text -> reader.apply(Integer.parseInt(text)));
    }

    /** A file named here, relative to the YAML file itself or, if that is a pipe, to the working folder. */
    public Path path() {
        try {
            return Pipes.isPipe(file) ? Path.of(text()) : file.resolveSibling(text());
        } catch (InvalidPathException e) {
            throw error("not a file name");
        }
    }

    public InputException error(String cause) {
        return new InputException(where() + ": " + (name.isEmpty() ? cause : name + ": " + cause));
    }

    /** Its file and line. */
    public String where() {
        return file + ", line " + (node.getStartMark().getLine() + 1);
    }
}
