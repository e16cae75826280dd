package org.binroute.study.campaign;

import java.io.Serializable;

/** What a {@link Worker} sends back. */
public sealed interface Outcome extends Serializable {
    /** The run gave a plan that passed the checker; {@code plan} is the text of its file. */
    record Solved(Measurement measurement, String plan) implements Outcome {}

    /** The run gave no plan, or one that breaks a rule. */
    record Failed(String reason) implements Outcome {}
}
