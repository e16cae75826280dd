package org.binroute.roads.graph;

import org.binroute.model.roads.Hand;

/**
 * What turns cost a truck.
 *
 * @param roundSeconds the time to turn round
 * @param acrossSeconds the wait to turn across oncoming traffic
 * @param traffic the side that traffic keeps to, if that wait makes it matter
 */
public record TurnTimes(double roundSeconds, double acrossSeconds, Hand traffic) {}
