package org.binroute.search.util;

/** A request to stop, which any thread may make and long loops read. */
public final class StopFlag {
    private volatile boolean requested;

    public void request() {
        requested = true;
    }

    public boolean isRequested() {
        return requested;
    }
}
