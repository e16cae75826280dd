package org.binroute.importer.visit;

/**
 * One visit as it is made today.
 *
 * @param day its number in the cycle; 0 in a plan of one day
 * @param round empty where the list names none
 * @param order its place in the round, lowest first
 * @param row the number of its row, which decides between equal places
 */
public record Call(int day, String round, double order, int row) {
    /** The round of each day, in a list that gives only an order. */
    public static final String ONLY_ROUND = "1";
}
