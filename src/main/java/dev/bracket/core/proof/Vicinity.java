package dev.bracket.core.proof;

import dev.bracket.core.proof.Partition.Piece;
import dev.bracket.core.strategy.Gap;
import dev.bracket.core.strategy.Plan;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** The roots or minima around a search's starts, and how far each is from them. */
final class Vicinity {
    private final Oracle oracle;
    private final int order;
    private final Locator locator;
    private final Plan plan;
    private final double firstStart;
    private final double lastStart;

    Vicinity(Oracle oracle, int order, Locator locator, Plan plan) {
        this.oracle = oracle;
        this.order = order;
        this.locator = locator;
        this.plan = plan;
        double second = order == 0 && plan.starts().given().size() == 1
                ? plan.starts().first()
                : plan.starts().second();
        firstStart = Math.min(plan.starts().first(), second);
        lastStart = Math.max(plan.starts().first(), second);
    }

    boolean isBetweenStarts(Gap gap) {
        return firstStart <= gap.from().x() && gap.to().x() <= lastStart;
    }

    /** How far its far end is from the starts. */
    double reachOf(Span span) {
        return Math.max(firstStart - span.from(), span.to() - lastStart);
    }

    Zeros zerosWithin(double reach) {
        return zeros(firstStart - reach, lastStart + reach);
    }

    /** Nearest first, and none further than one that has been found. Part of the budget is kept for pinning that down. */
    Zeros zeros(double from, double to) {
        Partition.Interest nearFirst = new Partition.Interest() {
            private double reach = Double.POSITIVE_INFINITY;

            @Override
            public double rank(double low, double high) {
                double distance = Math.min(distance(new Span(low, high, 0)), Double.MAX_VALUE);
                return distance > reach ? Double.POSITIVE_INFINITY : distance;
            }

            @Override
            public void found(Piece piece) {
                int trend = order == 0 ? piece.trend() : Math.max(0, piece.trend());
                if (trend != 0
                        && oracle.sign(piece.from(), order) == -trend
                        && oracle.sign(piece.to(), order) == trend) {
                    reach = Math.min(reach, Math.max(0, Math.max(firstStart - piece.from(), piece.to() - lastStart)));
                }
            }
        };
        return Zeros.in(plan.limits().clamp(from), plan.limits().clamp(to), order, oracle, plan.limits(), nearFirst);
    }

    /** Narrowed. A limit is no new minimum: a search that falls the other way has none. */
    @Nullable
    Span nearest(Zeros zeros) {
        Span nearest = null;
        for (Span span : zeros.found().stream()
                .sorted(Comparator.comparingDouble(this::distance))
                .toList()) {
            if ((order == 0 || span.from() < span.to()) && (nearest == null || distance(span) < distance(nearest))) {
                Span narrow = locator.narrow(span, span.to() - span.from());
                nearest = nearest == null || distance(narrow) < distance(nearest) ? narrow : nearest;
            }
        }
        return nearest;
    }

    double distance(Span span) {
        return span.distanceTo(firstStart, lastStart);
    }
}
