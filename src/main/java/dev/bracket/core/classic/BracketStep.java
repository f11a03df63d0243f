package dev.bracket.core.classic;

import dev.bracket.core.model.Abscissas;
import dev.bracket.core.model.Sample;
import dev.bracket.core.model.SampleTriple;
import dev.bracket.core.model.Vertex;

/**
 * One iteration of method {@code parabolic}. It takes a downhill triple (a, b, c) to the next, in one or two evaluations.
 * It tries the vertex of the parabola through the three, and where that does not help, a golden-ratio step past c.
 */
public final class BracketStep {

    /** What the point being evaluated is for. */
    private enum Role {
        VERTEX_BEHIND_C,
        VERTEX_PAST_C,
        NEW_C
    }

    private Sample a;
    private Sample b;
    private Sample c;
    private Role role;
    private double x;

    public BracketStep(SampleTriple downhill, double growLimit) {
        a = downhill.a();
        b = downhill.b();
        c = downhill.c();
        double vertex = Vertex.of(a, b, c);
        double limit = b.x() + growLimit * (c.x() - b.x());
        double forward = Math.signum(c.x() - b.x());
        if (Abscissas.isBetween(vertex, b.x(), c.x())) {
            role = Role.VERTEX_BEHIND_C;
            x = vertex;
        } else if (Abscissas.isBetween(vertex, c.x(), limit)) {
            role = Role.VERTEX_PAST_C;
            x = vertex;
        } else {
            // A growLimit barely above 1 can round the limit onto c, which is already known.
            boolean heldBack = forward * vertex >= forward * limit && limit != c.x();
            role = Role.NEW_C;
            x = heldBack ? limit : Abscissas.extend(b.x(), c.x());
        }
    }

    public double nextX() {
        return x;
    }

    /** Takes the value at {@link #nextX()} and says whether the step is complete. */
    public boolean accept(Sample w) {
        return switch (role) {
            case VERTEX_BEHIND_C -> acceptBehindC(w);
            case VERTEX_PAST_C -> acceptPastC(w);
            case NEW_C -> complete(b, c, w);
        };
    }

    public SampleTriple triple() {
        return new SampleTriple(a, b, c);
    }

    private boolean acceptBehindC(Sample w) {
        if (w.fx() < c.fx()) {
            return complete(b, w, c);
        }
        if (w.fx() > b.fx()) {
            return complete(a, b, w);
        }
        // w lies on the slope from b to c and says nothing new.
        return extendPast(b, c);
    }

    private boolean acceptPastC(Sample w) {
        return w.fx() < c.fx() ? extendPast(c, w) : complete(b, c, w);
    }

    private boolean extendPast(Sample from, Sample to) {
        b = from;
        c = to;
        role = Role.NEW_C;
        x = Abscissas.extend(from.x(), to.x());
        return false;
    }

    private boolean complete(Sample first, Sample second, Sample third) {
        a = first;
        b = second;
        c = third;
        return true;
    }
}
