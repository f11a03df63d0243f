package dev.bracket.core;

/** Takes a downhill triple (a, b, c) to the next one, in one or two evaluations. */
final class BracketStep {

    /** What the point being evaluated is for. */
    private enum Role {
        VERTEX_BEHIND_C,
        VERTEX_PAST_C,
        NEW_C
    }

    private Point a;
    private Point b;
    private Point c;
    private Role role;
    private double x;

    BracketStep(Point a, Point b, Point c, double growLimit) {
        this.a = a;
        this.b = b;
        this.c = c;
        double vertex = Parabola.vertex(a, b, c);
        double limit = b.x() + growLimit * (c.x() - b.x());
        double forward = Math.signum(c.x() - b.x());
        if (Line.isBetween(vertex, b.x(), c.x())) {
            role = Role.VERTEX_BEHIND_C;
            x = vertex;
        } else if (Line.isBetween(vertex, c.x(), limit)) {
            role = Role.VERTEX_PAST_C;
            x = vertex;
        } else {
            // A growLimit barely above 1 can round the limit onto c, which is already known.
            boolean heldBack = forward * vertex >= forward * limit && limit != c.x();
            role = Role.NEW_C;
            x = heldBack ? limit : Line.extend(b.x(), c.x());
        }
    }

    double nextX() {
        return x;
    }

    /** Takes the value at {@link #nextX()} and says whether the step is complete. */
    boolean accept(Point w) {
        return switch (role) {
            case VERTEX_BEHIND_C -> acceptBehindC(w);
            case VERTEX_PAST_C -> acceptPastC(w);
            case NEW_C -> complete(b, c, w);
        };
    }

    Triple triple() {
        return new Triple(a, b, c);
    }

    private boolean acceptBehindC(Point w) {
        if (w.fx() < c.fx()) {
            return complete(b, w, c);
        }
        if (w.fx() > b.fx()) {
            return complete(a, b, w);
        }
        // w lies on the slope from b to c and says nothing new.
        return extendPast(b, c);
    }

    private boolean acceptPastC(Point w) {
        return w.fx() < c.fx() ? extendPast(c, w) : complete(b, c, w);
    }

    private boolean extendPast(Point from, Point to) {
        b = from;
        c = to;
        role = Role.NEW_C;
        x = Line.extend(from.x(), to.x());
        return false;
    }

    private boolean complete(Point first, Point second, Point third) {
        a = first;
        b = second;
        c = third;
        return true;
    }
}
