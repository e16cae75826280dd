package org.binroute.model;

/** Bins are washed; at most {@code maxUnwashed} points of a plan are not ({@link Integer#MAX_VALUE}: any number). */
public record Washing(double waterPerWash, int maxUnwashed) {}
