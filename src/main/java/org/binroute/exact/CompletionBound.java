package org.binroute.exact;

/** A cost that finishing a partial plan cannot undercut; infinite if it cannot be finished. */
interface CompletionBound {
    double of(Label label);
}
