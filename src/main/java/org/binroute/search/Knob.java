package org.binroute.search;

final class Knob {
    static double of(String name, double value) {
        return Double.parseDouble(System.getProperty(name, "" + value));
    }
}
