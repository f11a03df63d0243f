package dev.bracket.core.root;

import static dev.bracket.core.root.SignChangeSearch.NOTHING;

import dev.bracket.core.diagnosis.AsymptoteCheck;
import dev.bracket.core.model.Sample;
import dev.bracket.core.model.SamplePair;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.Scales;
import dev.bracket.core.model.Starts;
import dev.bracket.core.model.Step;
import dev.bracket.core.model.Tolerances;
import dev.bracket.core.model.Verdict;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Finds out what each change of sign is. In a search for all roots, those that look like jumps are put off until the end. */
final class SignChangeSolver {
    /** Telling a jump from a steep root takes a bisection to the last bit and a probe on each side. */
    private static final int COST_OF_JUMP = 64;

    private final Samples samples;
    private final boolean all;
    private final Queue<SamplePair> putOff = new ArrayDeque<>(0);

    SignChangeSolver(Samples samples, boolean all) {
        this.samples = samples;
        this.all = all;
    }

    /** Far out on an asymptote, a change of sign may be rounding error. If so, that stretch is hidden, and else it is narrowed. */
    Step<Verdict> solve(SamplePair change) {
        Starts starts = samples.settings().starts();
        double start = starts.first();
        double travelled = Math.max(
                Math.abs(change.from().x() - start), Math.abs(change.to().x() - start));
        if (!Scales.isOtherScale(travelled, starts.span())) {
            return narrow(change);
        }
        return new AsymptoteCheck(samples.magnitudes())
                .lastTrustedOutward(change.from())
                .then(trusted -> {
                    if (trusted.isEmpty() || Math.abs(trusted.get().x() - start) >= travelled) {
                        return narrow(change);
                    }
                    samples.hide(
                            trusted.get().x(),
                            Math.copySign(
                                    Double.POSITIVE_INFINITY, trusted.get().x() - start));
                    return Step.done(NOTHING);
                });
    }

    private Step<Verdict> narrow(SamplePair change) {
        return RootRefinement.until(change, samples.settings().refine(), all ? this::isPutOff : null, samples);
    }

    /** Puts off a narrow change of sign if f is level on both sides of it. */
    private boolean isPutOff(SamplePair crossing) {
        return crossing.width() <= samples.scales().fine(crossing.from().x())
                && isLevel(crossing.from(), -1, crossing.width())
                && isLevel(crossing.to(), 1, crossing.width())
                && putOff.add(crossing);
    }

    private boolean isLevel(Sample end, int direction, double width) {
        Sample further = samples.beyond(end, Tolerances.FAR_APART * width, direction);
        return further != null && Math.abs(further.fx() - end.fx()) < Tolerances.IN_LINE * Math.abs(end.fx());
    }

    /** Narrows the next suspected jump to the end; null if there is none, or {@code maxfun} would not allow it. */
    @Nullable
    Step<Verdict> finishNext() {
        return putOff.isEmpty() || samples.budgetLeft() < COST_OF_JUMP
                ? null
                : RootRefinement.of(putOff.remove(), true, samples);
    }

    int unfinished() {
        return putOff.size();
    }
}
