package org.binroute.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Disjoint sets of ids, each known by one of its members. */
final class DisjointSets {
    private final Map<String, String> parents = new HashMap<>();

    String of(String id) {
        String root = id;
        for (String parent = parents.get(root); parent != null; parent = parents.get(root)) {
            String above = parents.getOrDefault(parent, parent);
            parents.put(root, above);
            root = above;
        }
        return root;
    }

    void join(List<String> ids) {
        for (String id : ids) {
            String root = of(ids.get(0));
            if (!of(id).equals(root)) {
                parents.put(of(id), root);
            }
        }
    }
}
