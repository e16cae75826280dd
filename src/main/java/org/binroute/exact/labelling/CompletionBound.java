package org.binroute.exact.labelling;

/** A cost that finishing a partial plan cannot undercut; infinite if it cannot be finished. */
public interface CompletionBound {
    double of(Label label);
}
