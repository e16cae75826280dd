package org.binroute.search.edit;

import java.util.Map;
import org.binroute.model.Route;

/**
 * A way to add a point to a plan.
 *
 * @param routes those that it joins, by their index, and still to be completed; new ones follow the plan's own
 */
public record Opening(Map<Integer, Route> routes) {}
