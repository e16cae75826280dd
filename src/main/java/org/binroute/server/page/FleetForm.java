package org.binroute.server.page;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import io.javalin.http.Context;
import java.util.Map;
import java.util.Optional;
import org.binroute.io.text.TextFiles;
import org.binroute.server.http.Json;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.representer.Representer;
import org.yaml.snakeyaml.resolver.Resolver;

/** Turns a fleet file into the tree that the page's form edits, and back. The import judges what they hold. */
final class FleetForm {
    /** Each alias is written out in the tree, so aliases of aliases make it grow exponentially. */
    private static final int MOST_ALIASES = 12;

    private FleetForm() {}

    /** Answers a file with its {@code text} and, unless that must first be mended, its {@code tree}. */
    static void read(Context ctx) {
        String text = TextFiles.decode(TextFiles.label("the fleet file"), ctx.bodyAsBytes(), null, null)
                .text();
        ObjectNode answer = Json.MAPPER.createObjectNode().put("text", text);
        tree(text).ifPresent(tree -> answer.putRawValue("tree", new RawValue(tree)));
        Json.send(ctx, answer);
    }

    static void write(Context ctx) {
        Json.send(ctx, Map.of("text", text(Json.parse(ctx.bodyAsBytes()))));
    }

    /** As JSON. */
    static Optional<String> tree(String text) {
        try {
            return yaml().load(text.replace('\u00A0', ' ')) instanceof Map<?, ?> fields
                    ? Optional.of(Json.MAPPER.writeValueAsString(fields))
                    : Optional.empty();
        } catch (YAMLException | JsonProcessingException e) {
            return Optional.empty();
        }
    }

    static String text(JsonNode tree) {
        return yaml().dump(Json.MAPPER.convertValue(tree, Object.class));
    }

    private static Yaml yaml() {
        LoaderOptions reading = new LoaderOptions();
        reading.setAllowDuplicateKeys(false);
        reading.setMaxAliasesForCollections(MOST_ALIASES);
        DumperOptions writing = new DumperOptions();
        writing.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
        return new Yaml(new SafeConstructor(reading), new Representer(writing), writing, reading, new AsTyped());
    }

    /** As for the import, 06:30 is no number and "off" no boolean. */
    private static final class AsTyped extends Resolver {
        @Override
        protected void addImplicitResolvers() {
            addImplicitResolver(Tag.MERGE, MERGE, "<");
            addImplicitResolver(Tag.NULL, NULL, "~nN\0");
            addImplicitResolver(Tag.NULL, EMPTY, null);
        }
    }
}
