package dev.bracket.core.root;

import static java.util.Objects.requireNonNull;

import dev.bracket.core.check.Span;
import dev.bracket.core.model.Abscissas;
import dev.bracket.core.model.Limits;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.Starts;
import dev.bracket.core.model.StopReason;
import dev.bracket.core.model.Verdict;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The roots, poles and jumps that a search has found so far, and which of them is its answer. */
final class FoundRoots {
    private final Samples samples;
    private final Starts starts;
    private final boolean all;
    private final List<Verdict> roots = new ArrayList<>(1);
    private final List<Verdict> breaks = new ArrayList<>(0);

    FoundRoots(Samples samples, boolean all) {
        this.samples = samples;
        this.starts = samples.settings().starts();
        this.all = all;
    }

    void add(Verdict verdict) {
        if (verdict.isAnswer()) {
            roots.add(verdict);
        } else if (verdict.crossing() != null) {
            breaks.add(verdict.withoutEstimate());
        }
    }

    /** The number of roots. */
    int size() {
        return roots.size();
    }

    boolean isEmpty() {
        return roots.isEmpty();
    }

    /** Whether zero, a pole or a jump lies between a root and the starts that the caller gave. */
    boolean isAcrossBarrier(Verdict root) {
        double x = requireNonNull(root.location()).x();
        return starts.side() * x < 0
                || (!breaks.isEmpty()
                        && !starts.given().isEmpty()
                        && !starts.preferred().holds(Span.at(x))
                        && breaks.stream()
                                .anyMatch(gap -> Abscissas.isBetween(gap.span().middle(), x, starts.first())));
    }

    /** A range that reaches as far past the nearest pole as the starts are from it, and equally far the other way; or null. */
    @Nullable
    Limits aroundNearestPole() {
        Limits limits = samples.settings().limits();
        return breaks.stream()
                .filter(gap -> gap.reason() == StopReason.POLE)
                .map(pole -> 2 * Math.max(distance(pole), starts.span()))
                .min(Comparator.naturalOrder())
                .map(reach -> new Limits(limits.clamp(starts.first() - reach), limits.clamp(starts.first() + reach)))
                .orElse(null);
    }

    Verdict nearest() {
        return roots.size() == 1
                ? roots.get(0)
                : Collections.min(
                        roots, Comparator.comparing(this::isAcrossBarrier).thenComparingDouble(this::distance));
    }

    double distance(Verdict root) {
        return Math.abs(requireNonNull(root.location()).x() - starts.first());
    }

    Verdict conclude() {
        if (roots.isEmpty()) {
            Verdict none = Verdict.of(samples.best() == null ? StopReason.NON_FINITE : StopReason.NO_ROOT, null);
            return listed(breaks.stream()
                    .min(Comparator.comparing(gap -> gap.reason() == StopReason.NON_FINITE))
                    .orElse(none));
        }
        Verdict chosen = all
                ? Collections.min(roots, Comparator.comparing(root -> root.reason() != StopReason.ROOT))
                : nearest();
        return listed(samples.settings().refine() ? chosen : chosen.withoutEstimate());
    }

    Verdict listed(Verdict verdict) {
        return all ? verdict.listing(roots.stream().map(root -> requireNonNull(root.estimate()))) : verdict;
    }
}
