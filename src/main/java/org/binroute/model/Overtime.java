package org.binroute.model;

/** Each unit of a route's duration beyond {@code after} costs {@code costPerTime} more. */
public record Overtime(double after, double costPerTime) {}
