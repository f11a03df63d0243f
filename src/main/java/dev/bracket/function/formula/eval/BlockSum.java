package dev.bracket.function.formula.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Adds up {@link BlockEvaluator} in order. Costly ones are computed on several processors while those are idle, and still added one
 * by one, so the sum is the same double either way.
 */
final class BlockSum {
    /** Fewer blocks than this for each thread are done before another would have woken. */
    private static final int FEWEST_EACH = 8;

    /** So much work is shared out at once, between two looks at the clock. */
    private static final int SHARED_WORK = 1 << 20;

    private final Supplier<BlockEvaluator.Filler> terms;
    private final int termWork;
    private final IntConsumer worked;
    private final IntSupplier processors;

    /** One for each thread, and one for each block that is computed at once. */
    private final List<BlockEvaluator.Filler> fillers = new ArrayList<>();

    private final List<double[]> computed = new ArrayList<>();

    /** {@code processors} says how many threads may work at this moment. */
    BlockSum(Supplier<BlockEvaluator.Filler> terms, int termWork, IntConsumer worked, IntSupplier processors) {
        this.terms = terms;
        this.termWork = termWork;
        this.worked = worked;
        this.processors = processors;
    }

    double over(int length, int first, double initial) {
        double total = initial;
        for (int from = first; from < length; ) {
            int most = Math.min(
                    (length - from - 1) / BlockEvaluator.BLOCK + 1, SHARED_WORK / BlockEvaluator.BLOCK / termWork);
            int threads = most < 2 * FEWEST_EACH ? 1 : Math.min(most / FEWEST_EACH, processors.getAsInt());
            int blocks = threads > 1 ? most : 1;
            int count = Math.min(blocks * BlockEvaluator.BLOCK, length - from);
            worked.accept(count * termWork);
            compute(length, from, blocks, threads);
            for (int block = 0; block < blocks; block++) {
                total = add(
                        computed.get(block),
                        Math.min(BlockEvaluator.BLOCK, count - block * BlockEvaluator.BLOCK),
                        total);
            }
            from += count;
        }
        return total;
    }

    private void compute(int length, int from, int blocks, int threads) {
        while (fillers.size() < threads) {
            fillers.add(terms.get());
        }
        while (computed.size() < blocks) {
            computed.add(new double[BlockEvaluator.BLOCK]);
        }
        if (threads == 1) {
            fill(0, length, from, 0);
            return;
        }
        AtomicInteger next = new AtomicInteger();
        IntStream.range(0, threads).parallel().forEach(thread -> {
            for (int block = next.getAndIncrement(); block < blocks; block = next.getAndIncrement()) {
                fill(thread, length, from + block * BlockEvaluator.BLOCK, block);
            }
        });
    }

    private void fill(int thread, int length, int from, int block) {
        fillers.get(thread).fill(from, Math.min(BlockEvaluator.BLOCK, length - from), computed.get(block));
    }

    private static double add(double[] block, int count, double before) {
        double total = before;
        for (int i = 0; i < count; i++) {
            total += block[i];
        }
        return total;
    }
}
