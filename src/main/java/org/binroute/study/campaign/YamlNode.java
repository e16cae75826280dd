package org.binroute.study.campaign;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.binroute.io.text.Spelling;
import org.binroute.io.text.TextFiles;
import org.binroute.model.InputException;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** A part of a YAML file that knows its line. Values stay as they were typed: {@code off} is text, not a boolean. */
public final class YamlNode {
    private static final int MAX_BYTES = 1 << 20;

    private final Path file;
    private final Node node;

    private YamlNode(Path file, Node node) {
        this.file = file;
        this.node = node;
    }

    public static YamlNode read(Path file) {
        if (file.toFile().length() > MAX_BYTES) {
            throw new InputException(file, "is larger than the limit of 1 MiB");
        }
        Node root;
        try {
            root = new Yaml().compose(new StringReader(TextFiles.read(file)));
        } catch (MarkedYAMLException e) {
            throw new InputException(file, e.getProblemMark().getLine() + 1, "not valid YAML: " + e.getProblem());
        } catch (YAMLException e) {
            throw new InputException(file + ": not valid YAML: " + e.getMessage(), e);
        }
        if (root == null) {
            throw new InputException(file, "is empty");
        }
        return new YamlNode(file, root);
    }

    public Path file() {
        return file;
    }

    /** The entries of a mapping, in the file's order. A name that is not among {@code known} is an error. */
    public Map<String, YamlNode> fields(Collection<String> known) {
        Map<String, YamlNode> fields = new LinkedHashMap<>();
        for (NodeTuple entry : entries()) {
            YamlNode key = new YamlNode(file, entry.getKeyNode());
            String name = key.text();
            if (!known.contains(name)) {
                throw key.error(Spelling.unknown("field", name, known));
            }
            if (fields.put(name, new YamlNode(file, entry.getValueNode())) != null) {
                throw key.error("'" + name + "' is given twice");
            }
        }
        return fields;
    }

    public Optional<YamlNode> field(String name) {
        return entries().stream()
                .filter(entry -> new YamlNode(file, entry.getKeyNode()).text().equals(name))
                .map(entry -> new YamlNode(file, entry.getValueNode()))
                .findFirst();
    }

    /** The items of a list; anything else is a list of one. */
    public List<YamlNode> items() {
        if (!(node instanceof SequenceNode list)) {
            return List.of(this);
        }
        if (list.getValue().isEmpty()) {
            throw error("the list is empty");
        }
        return list.getValue().stream().map(item -> new YamlNode(file, item)).toList();
    }

    public String text() {
        if (!(node instanceof ScalarNode scalar) || scalar.getValue().isBlank()) {
            throw error("expected one value");
        }
        return scalar.getValue().strip();
    }

    /** Reads the value, and gives any complaint its place. */
    public <T> T as(Function<String, T> reader) {
        String text = text();
        try {
            return reader.apply(text);
        } catch (InputException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }

    public <T> T asCount(IntFunction<T> reader) {
        if (!text().matches("\\d{1,9}")) {
            throw error("'" + text() + "' is not a whole number");
        }
        return as(text -> reader.apply(Integer.parseInt(text)));
    }

    public InputException error(String cause) {
        return new InputException(file, node.getStartMark().getLine() + 1, cause);
    }

    private List<NodeTuple> entries() {
        if (!(node instanceof MappingNode mapping)) {
            throw error("expected entries of the form 'name: value'");
        }
        return mapping.getValue();
    }
}
