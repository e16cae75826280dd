package org.binroute.importer.crew;

/**
 * One truck, which is the same on every day.
 *
 * @param number among those of its type, from 1; 0 for any of them
 */
record Crew(String type, int number) {}
