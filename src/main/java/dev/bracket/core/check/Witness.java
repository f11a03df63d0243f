package dev.bracket.core.check;

import java.util.List;

/** Bounds that show, if they are {@link #isValid valid}, that a span holds a root (order 0) or a minimum (order 1). */
public sealed interface Witness {
    Span span();

    boolean isValid(int order);

    /** Bounds by x that show f continuous on the span. */
    List<Enclosure> continuity();

    /**
     * By Bolzano's theorem: f changes sign or is exactly zero, or for a minimum its slope goes from negative to positive.
     */
    record Bolzano(Enclosure left, Enclosure right, List<Enclosure> continuity) implements Witness {
        @Override
        public Span span() {
            return new Span(left.span().to(), right.span().from());
        }

        @Override
        public boolean isValid(int order) {
            boolean rises = left.sign(order) < 0 && right.sign(order) > 0;
            boolean crosses = left.sign(0) * right.sign(0) < 0 || left.isZero(0) || right.isZero(0);
            return (order == 0 ? crosses : rises) && span().width() >= 0 && span().isContinuousBy(continuity);
        }
    }

    /**
     * The interval Newton test of R. E. Moore, Interval Analysis (Prentice-Hall, 1966). Let g be f for a root, and its
     * slope for a minimum. Then g has a zero within |g(x)| / min |g′| of x, if the bound on g′ holds that far.
     */
    final class Newton implements Witness {
        private final Enclosure point;
        private final Enclosure around;
        private final int of;
        private final Span span;

        public Newton(Enclosure point, Enclosure around, int of) {
            this.point = point;
            this.around = around;
            this.of = of;
            double x = point.span().from();
            double size = Math.max(-point.lo(of), point.hi(of));
            double reach = Math.nextUp(size / Math.max(around.lo(of + 1), -around.hi(of + 1)) / (of + 1));
            span = size == 0 ? Span.at(x) : new Span(Math.nextDown(x - reach), Math.nextUp(x + reach));
        }

        @Override
        public List<Enclosure> continuity() {
            return List.of(around);
        }

        @Override
        public Span span() {
            return span;
        }

        @Override
        public boolean isValid(int order) {
            boolean monotone = order == 0 ? around.sign(1) != 0 : around.sign(2) > 0;
            boolean inside = around.span().from() < span.from()
                    && span.to() < around.span().to();
            return order == of && monotone && inside && point.isContinuous() && around.isContinuous();
        }
    }

    /** f is no higher at one point than at one on each side. */
    record Dip(Enclosure left, Enclosure middle, Enclosure right, List<Enclosure> continuity) implements Witness {
        @Override
        public Span span() {
            return new Span(left.span().to(), right.span().from());
        }

        @Override
        public boolean isValid(int order) {
            boolean ordered =
                    span().from() < middle.span().from() && middle.span().to() < span().to();
            return order == 1
                    && ordered
                    && middle.hi(0) <= Math.min(left.lo(0), right.lo(0))
                    && span().isContinuousBy(continuity);
        }
    }

    /** A minimum at a limit: f gets no lower on leaving x, to the left (-1) or the right (+1). */
    record Limit(double x, int direction, Enclosure there, Enclosure beside) implements Witness {
        @Override
        public List<Enclosure> continuity() {
            return List.of(there);
        }

        @Override
        public Span span() {
            return Span.at(x);
        }

        @Override
        public boolean isValid(int order) {
            boolean rises = leastSlope(there) > 0
                    || leastSlope(beside) >= 0
                    || beside.lo(0) >= there.hi(0)
                    || (leastSlope(there) >= 0 && beside.lo(2) >= 0);
            Span leaving = span().hull(Span.at(Math.nextAfter(x, direction * Double.POSITIVE_INFINITY)));
            return order == 1
                    && rises
                    && span().isContinuousBy(List.of(there))
                    && leaving.isContinuousBy(List.of(beside));
        }

        private double leastSlope(Enclosure bound) {
            return direction > 0 ? bound.lo(1) : -bound.hi(1);
        }
    }
}
