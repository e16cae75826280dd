package org.binroute.server.page;

import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.util.List;
import java.util.Map;
import org.binroute.model.InputException;
import org.binroute.server.http.Json;
import org.binroute.server.http.Value;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.representer.Representer;
import org.yaml.snakeyaml.resolver.Resolver;

/** Answers a fleet file's {@code text} with the {@code tree} that the page's form edits, and a tree with its text. */
final class FleetForm implements Handler {
    /** Each alias is written out in the tree, so aliases of aliases make it grow exponentially. */
    private static final int MOST_ALIASES = 12;

    @Override
    public void handle(Context ctx) {
        Value body = Value.of(ctx.bodyAsBytes()).only(List.of("text", "tree"));
        Json.send(
                ctx,
                body.find("text").isPresent()
                        ? Map.of("tree", tree(body.get("text").text()))
                        : Map.of(
                                "text",
                                text(Json.MAPPER.convertValue(body.get("tree").node(), Object.class))));
    }

    static Map<?, ?> tree(String text) {
        try {
            if (yaml().load(text.replace('\u00A0', ' ')) instanceof Map<?, ?> fields) {
                return fields;
            }
            throw new InputException("a fleet file has entries of the form 'name: value'");
        } catch (YAMLException e) {
            throw new InputException("not valid YAML: " + e.getMessage(), e);
        }
    }

    static String text(Object tree) {
        return yaml().dump(tree);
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
