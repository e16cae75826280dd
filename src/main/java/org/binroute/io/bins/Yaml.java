package org.binroute.io.bins;

import java.io.StringReader;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.binroute.io.text.Spelling;
import org.binroute.model.InputException;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** A value in a YAML file that knows its line. Scalars stay as typed, so 06:30 is no base-60 number. */
record Yaml(Path file, String name, Node node) {

    static Yaml parse(Path file, String text) {
        try {
            LoaderOptions options = new LoaderOptions();
            options.setMergeOnCompose(true);
            Node root = new org.yaml.snakeyaml.Yaml(options).compose(new StringReader(text.replace('\u00A0', ' ')));
            if (root == null) {
                throw new InputException(file + ": the file is empty");
            }
            return new Yaml(file, "", root);
        } catch (MarkedYAMLException e) {
            throw new InputException(
                    file + ": line " + (e.getProblemMark().getLine() + 1) + ": not valid YAML: " + e.getProblem(), e);
        } catch (YAMLException e) {
            throw new InputException(file + ": not valid YAML: " + e.getMessage(), e);
        }
    }

    boolean isMapping() {
        return node instanceof MappingNode;
    }

    private boolean isBlank() {
        return node.getTag().equals(Tag.NULL);
    }

    Map<String, Yaml> fields() {
        Map<String, Yaml> fields = new LinkedHashMap<>();
        if (isBlank()) {
            return fields;
        }
        if (!(node instanceof MappingNode mapping)) {
            throw error("expected fields, each written as \"name: value\"");
        }
        for (NodeTuple field : mapping.getValue()) {
            Yaml key = new Yaml(file, name, field.getKeyNode());
            if (fields.put(key.text(), new Yaml(file, key.text(), field.getValueNode())) != null) {
                throw key.error("\"" + key.text() + "\" is given twice");
            }
        }
        return fields;
    }

    /** Refuses any other field, so that a misspelt limit cannot vanish. */
    Yaml allowing(String names) {
        List<String> known = List.of(names.split(" ", -1));
        fields().keySet().forEach(field -> {
            if (!known.contains(field)) {
                throw new Yaml(file, name, keyOf(field)).error(Spelling.unknown("field", field, known));
            }
        });
        return this;
    }

    private Node keyOf(String field) {
        return ((MappingNode) node)
                .getValue().stream()
                        .map(NodeTuple::getKeyNode)
                        .filter(key -> new Yaml(file, name, key).text().equals(field))
                        .findFirst()
                        .orElse(node);
    }

    Optional<Yaml> get(String field) {
        return Optional.ofNullable(fields().get(field)).filter(value -> !value.isBlank());
    }

    Yaml require(String field) {
        return get(field).orElseThrow(() -> error("\"" + field + "\" is missing"));
    }

    <T> Optional<T> read(String field, Function<String, T> parser) {
        return get(field).map(value -> value.as(parser));
    }

    <T> T as(Function<String, T> parser) {
        try {
            return parser.apply(text());
        } catch (BadValue e) {
            throw error(e.reason());
        }
    }

    /** The items of a list; a lone value is a list of one. */
    List<Yaml> items() {
        return node instanceof SequenceNode list
                ? list.getValue().stream()
                        .map(item -> new Yaml(file, name, item))
                        .toList()
                : List.of(this);
    }

    List<Yaml> items(String field) {
        return get(field).map(Yaml::items).orElse(List.of());
    }

    /** A scalar, or a list of them joined by semicolons, as a cell of a table would hold it. */
    String text() {
        return items().stream().map(Yaml::scalar).collect(Collectors.joining("; "));
    }

    private String scalar() {
        if (node instanceof ScalarNode scalar) {
            return Words.trim(scalar.getValue());
        }
        throw error("expected a plain value");
    }

    /** A file named here, relative to the YAML file itself. */
    Path path() {
        try {
            return file.resolveSibling(text());
        } catch (InvalidPathException e) {
            throw error("not a file name");
        }
    }

    InputException error(String cause) {
        return new InputException(file + ": line " + (node.getStartMark().getLine() + 1) + ": "
                + (name.isEmpty() ? "" : name + ": ") + cause);
    }
}
