package dev.bracket.formula;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;

/**
 * Adds up {@link Terms} in order. Costly ones are computed on several processors while those are idle, and still added one
 * by one, so the sum is the same double either way.
 */
record Sum(Terms.Filler terms, int termWork, boolean costly, IntConsumer worked, BooleanSupplier spare) {
    /** Fewer blocks are done before another thread would have woken. */
    private static final int FEWEST_SHARED = 16;

    /** So much work is shared out at once, between two looks at the clock. */
    private static final int SHARED_WORK = 1 << 20;

    double over(double[] list, int first, double initial) {
        double total = initial;
        for (int from = first; from < list.length; ) {
            int blocks = Math.min((list.length - from - 1) / Terms.BLOCK + 1, SHARED_WORK / Terms.BLOCK / termWork);
            boolean shared = costly && blocks >= FEWEST_SHARED && spare.getAsBoolean();
            int count = Math.min((shared ? blocks : 1) * Terms.BLOCK, list.length - from);
            worked.accept(count * termWork);
            total = shared ? addShared(list, from, blocks, total) : add(block(list, from), total);
            from += count;
        }
        return total;
    }

    private double addShared(double[] list, int from, int blocks, double before) {
        double[][] computed = new double[blocks][];
        Arrays.parallelSetAll(computed, index -> block(list, from + index * Terms.BLOCK));
        double total = before;
        for (double[] block : computed) {
            total = add(block, total);
        }
        return total;
    }

    private double[] block(double[] list, int from) {
        double[] block = new double[Math.min(Terms.BLOCK, list.length - from)];
        terms.fill(list, from, block.length, block);
        return block;
    }

    private static double add(double[] block, double before) {
        double total = before;
        for (double term : block) {
            total += term;
        }
        return total;
    }
}
