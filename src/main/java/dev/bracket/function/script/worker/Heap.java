package dev.bracket.function.script.worker;

/** How full this process's heap is. */
final class Heap {

    private Heap() {}

    /** Cheap, and includes garbage. */
    static long usedBytes() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    /** Collects first, which can take a few tenths of a second. */
    static long liveBytes() {
        System.gc();
        return usedBytes();
    }
}
