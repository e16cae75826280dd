package org.binroute.search.solution;

/**
 * Which nodes have a current summary of their route up to them, and which from them on.
 *
 * <p>Summaries are made when asked for and forgotten only as far as they were known, so changes near one another do
 * not walk the whole route.
 */
public final class KnownSummaries {
    public final boolean[] prefix;
    public final boolean[] suffix;
    private final Nodes nodes;

    public KnownSummaries(Nodes nodes) {
        this.nodes = nodes;
        prefix = new boolean[nodes.compacting.length];
        suffix = new boolean[prefix.length];
    }

    /** Drops the summaries that hold this node. */
    void forget(Route route, int node) {
        prefix[node] = false;
        suffix[node] = false;
        for (int later = node; later != route.end && prefix[nodes.next[later]]; ) {
            later = nodes.next[later];
            prefix[later] = false;
        }
        for (int earlier = node; earlier != route.start && suffix[nodes.prev[earlier]]; ) {
            earlier = nodes.prev[earlier];
            suffix[earlier] = false;
        }
    }
}
