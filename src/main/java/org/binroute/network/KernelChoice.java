package org.binroute.network;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Chooses the kernel. The vector kernel is loaded by name, because it cannot link without its module. */
final class KernelChoice {
    /** How often a kernel has been chosen for some tables. A process that is started to stay has a head start. */
    static final AtomicLong CHOICES =
            new AtomicLong(Boolean.getBoolean("binroute.warm") ? Kernel.MOST_COLD_CHOICES : 0);

    private KernelChoice() {}

    /** Why this JVM would run vector code slowly or not at all; null if it would not. */
    static @Nullable String obstacle() {
        // Only HotSpot's optimising compiler turns vector code into vector instructions.
        String mode = System.getProperty("java.vm.info", "");
        if (mode.contains("emulated-client")) {
            return "Java runs with its quick compiler alone, which suits a short run";
        }
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            return "Java was started without --add-modules jdk.incubator.vector";
        }
        boolean optimises = System.getProperty("java.vm.name", "").contains("Server VM")
                && !System.getProperty("java.vendor.version", "").contains("GraalVM")
                && !mode.contains("interpreted");
        return optimises ? null : "this Java has no compiler for vector code";
    }

    private static Kernel choose() {
        String obstacle = obstacle();
        if (obstacle != null) {
            return new ScalarKernel("scalar (" + obstacle + ")");
        }
        try {
            Kernel vector = Class.forName("org.binroute.network.VectorKernel")
                    .asSubclass(Kernel.class)
                    .getDeclaredConstructor()
                    .newInstance();
            return vector.isFast() ? vector : new ScalarKernel("scalar (the processor's vectors are narrow)");
        } catch (ReflectiveOperationException | LinkageError e) {
            return new ScalarKernel("scalar (the Vector API failed to load: " + e + ")");
        }
    }

    /** Holds the choice, so that it is made on first use. */
    static final class Loaded {
        static final Kernel BEST = choose();

        private Loaded() {}
    }
}
