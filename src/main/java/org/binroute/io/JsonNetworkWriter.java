package org.binroute.io;

import java.io.IOException;
import java.util.BitSet;
import org.binroute.model.Network;
import org.binroute.model.Street;

/** Writes the {@code network} of a JSON problem, or one of its profiles. */
final class JsonNetworkWriter {
    /** Up to here plain links read in a moment, and people and other programs can read them too. */
    static final int MOST_PLAIN_LINKS = 1_000;

    private final JsonOutput out;
    private final Network network;

    JsonNetworkWriter(JsonOutput out, Network network) {
        this.out = out;
        this.network = network;
    }

    void write(boolean mayPack) throws IOException {
        out.beginTallObject();
        out.optional("kerb", network.kerb().map(Network.Kerb::label).orElse(null));
        out.number("walkingSpeed", network.walkingSpeed().orElse(0), 0);
        if (mayPack && network.linkCount() > MOST_PLAIN_LINKS) {
            JsonValues.writePacked(out.field("packed"), NetworkPacker.pack(network));
        } else {
            plain();
        }
        out.endObject();
    }

    private void plain() throws IOException {
        BitSet linked = new BitSet();
        out.field("links").beginTallList();
        for (int link = 0; link < network.linkCount(); link++) {
            link(link);
            linked.set(network.from(link));
            linked.set(network.to(link));
        }
        out.endList();
        out.field("nodes").beginTallObject();
        for (int node = 0; node < network.nodeCount(); node++) {
            if (network.hasPosition(node)) {
                out.field(name(node)).numbers(network.lat(node), network.lon(node));
            } else if (!linked.get(node)) {
                out.field(name(node)).any(null);
            }
        }
        out.endObject();
    }

    private void link(int link) throws IOException {
        out.beginObject();
        out.optional("id", network.linkId(link).orElse(null));
        out.field("from").text(name(network.from(link)));
        out.field("to").text(name(network.to(link)));
        out.field("distance").number(network.distance(link));
        out.number("duration", network.givenDuration(link), Network.DERIVED);
        out.number("weight", network.givenWeight(link), Network.DERIVED);
        if (network.street(link).isPresent()) {
            street(network.street(link).get());
        }
        int[] bends = network.bends(link);
        if (bends.length > 0) {
            out.field("bends").beginList();
            for (int i = 0; i < bends.length; i += 2) {
                out.numbers(bends[i] / Network.UNITS_PER_DEGREE, bends[i + 1] / Network.UNITS_PER_DEGREE);
            }
            out.endList();
        }
        out.endObject();
    }

    private void street(Street street) throws IOException {
        out.field("street").beginObject();
        out.optional("name", street.name().isEmpty() ? null : street.name());
        out.number("rank", street.rank(), 0);
        out.flag("roundabout", street.roundabout());
        out.flag("stopping", street.stopping());
        if (street.hours().isPresent()) {
            JsonValues.write(out.field("hours"), street.hours().get());
        }
        out.endObject();
    }

    /** The plain form needs a name for every node. One that is made up should not look like a place's id. */
    private String name(int node) {
        if (network.nodeName(node).isPresent()) {
            return network.nodeName(node).get();
        }
        String name = "~" + node;
        while (network.has(name)) {
            name = "~" + name;
        }
        return name;
    }
}
