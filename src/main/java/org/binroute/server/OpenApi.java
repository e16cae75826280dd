package org.binroute.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.io.IOUtils;
import org.binroute.io.text.BuildInfo;
import org.binroute.server.http.Json;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;

/** The description of the API, in one piece: {@code openapi.yaml} with the schemas of our files put in. */
final class OpenApi {
    private OpenApi() {}

    static byte[] description() throws IOException {
        LoaderOptions ours = new LoaderOptions();
        ours.setMaxAliasesForCollections(Integer.MAX_VALUE);
        ObjectNode api = Json.MAPPER.valueToTree(new Yaml(ours).load(resource("openapi.yaml")));
        api.withObject("/info").put("version", BuildInfo.version());
        api.withObject("/components/schemas").set("Problem", schema("problem", "Problem"));
        api.withObject("/components/schemas").set("Plan", schema("plan", "Plan"));
        return Json.bytes(api);
    }

    private static JsonNode schema(String file, String name) throws IOException {
        String text = resource("/org/binroute/schemas/" + file + ".schema.json")
                .replace("\"#/", "\"#/components/schemas/" + name + "/");
        return Json.MAPPER.readValue(text, ObjectNode.class).remove(List.of("$schema", "$id"));
    }

    private static String resource(String name) throws IOException {
        return IOUtils.toString(OpenApi.class.getResource(name), StandardCharsets.UTF_8);
    }
}
