package dev.bracket.core.proof;

import dev.bracket.core.strategy.Limits;
import dev.bracket.core.strategy.Proof;
import dev.bracket.core.strategy.Samples;
import dev.bracket.core.strategy.Step;
import dev.bracket.core.strategy.Verdict;

/** Wraps a search that samples in one that also proves. */
public final class Prover {
    private final Oracle oracle;
    private final int order;
    private final Samples samples;

    /** A root is a zero of f, and an optimum one of its slope. For a maximum, {@code negated} turns f over. */
    public Prover(Bounds bounds, boolean root, boolean negated, Samples samples) {
        this.oracle = new Oracle(bounds, negated, samples.scales());
        this.order = root ? 0 : 1;
        this.samples = samples;
    }

    /** Samples first and then confirms, which is cheap and keeps the points that a script would get. */
    public Step<Verdict> local(Step<Verdict> sampling, boolean refine) {
        return sampling.then(sampled -> sampled.isCapped() || oracle.left() <= 0
                ? Step.done(sampled.with(
                        Proof.failed(sampled.isCapped() ? Proof.Obstacle.NO_CLAIM : Proof.Obstacle.BUDGET)))
                : new LocalProof(oracle, order, refine, samples).of(sampled));
    }

    /** Begins with the point that sampling would, so that a trace resumes with or without a proof. */
    public Step<Verdict> range(Step<Verdict> sampling, boolean all) {
        Limits limits = samples.plan().limits();
        if (limits.min() == limits.max() || oracle.left() <= 0) {
            return local(sampling, true);
        }
        RangeProof proof = new RangeProof(oracle, order, samples, sampling);
        return Step.look(limits.min(), () -> all ? proof.all() : proof.best());
    }
}
