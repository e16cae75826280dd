package org.binroute.network;

/** Chooses the kernel once. The vector kernel is loaded by name, because it cannot link without its module. */
final class KernelChoice {
    static final Kernel BEST = choose();

    private KernelChoice() {}

    private static Kernel choose() {
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            return new ScalarKernel("scalar (Java was started without --add-modules jdk.incubator.vector)");
        }
        // Only the optimising compiler turns vector code into vector instructions.
        if (System.getProperty("java.vm.info", "").contains("emulated-client")) {
            return new ScalarKernel("scalar (Java runs with its quick compiler alone, which suits a short run)");
        }
        try {
            return Class.forName("org.binroute.network.VectorKernel")
                    .asSubclass(Kernel.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | LinkageError e) {
            return new ScalarKernel("scalar (the Vector API failed to load: " + e + ")");
        }
    }
}
