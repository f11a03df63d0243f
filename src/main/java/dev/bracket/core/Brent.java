package dev.bracket.core;

import java.util.List;

/** Brent's minimisation, begun from a whole bracket so that its very first step can be parabolic. */
final class Brent {

    /** Near zero the tolerance stops shrinking at this fraction of the problem's scale, times xtol. */
    private static final double FLOOR = 1e-3;

    private final double xtol;
    private final double floor;
    private Point low;
    private Point high;
    private Point best;
    private Point second;
    private Point third;
    private double lastStep;
    private double stepBeforeLast;

    Brent(Triple bracket, List<Point> known, Options options) {
        low = bracket.a();
        best = bracket.b();
        high = bracket.c();
        second = high.fx() < low.fx() ? high : low;
        third = high.fx() < low.fx() ? low : high;
        lastStep = low.distanceTo(high);
        stepBeforeLast = lastStep;
        xtol = options.xtol();
        floor = xtol * FLOOR * Math.min(1, Math.min(lastStep, options.starts().span()));
        for (Point point : known) {
            if (Line.isBetween(point.x(), low.x(), high.x()) && point.x() != best.x()) {
                accept(point);
            }
        }
    }

    boolean isDone() {
        boolean narrow = Math.max(best.distanceTo(low), best.distanceTo(high)) <= 2 * tolerance();
        // Three equal values mean a level floor, or that f cannot resolve x any finer.
        return narrow || (best.fx() == second.fx() && best.fx() == third.fx());
    }

    double nextX() {
        double tolerance = tolerance();
        Point farEnd = best.distanceTo(high) > best.distanceTo(low) ? high : low;
        double vertex = Parabola.vertex(second, best, third);
        double step = vertex - best.x();
        boolean shrinking = stepBeforeLast > tolerance && Math.abs(step) < stepBeforeLast / 2;
        if (shrinking && Line.isBetween(vertex, low.x(), high.x())) {
            stepBeforeLast = lastStep;
            boolean crowdsAnEnd = Math.min(vertex - low.x(), high.x() - vertex) < 2 * tolerance;
            step = crowdsAnEnd ? Math.copySign(tolerance, farEnd.x() - best.x()) : step;
        } else {
            stepBeforeLast = best.distanceTo(farEnd);
            step = Line.partWay(best.x(), farEnd.x(), Line.GOLDEN_CUT) - best.x();
        }
        lastStep = Math.abs(step);
        return best.x() + Math.copySign(Math.max(lastStep, tolerance), step);
    }

    void accept(Point seen) {
        boolean improves = seen.isFinite() && seen.fx() < best.fx();
        Point newEnd = improves ? best : seen;
        if ((seen.x() < best.x()) == improves) {
            high = newEnd;
        } else {
            low = newEnd;
        }
        if (improves) {
            third = second;
            second = best;
            best = seen;
        } else if (seen.isFinite() && seen.fx() <= second.fx()) {
            third = second;
            second = seen;
        } else if (seen.isFinite() && seen.fx() <= third.fx()) {
            third = seen;
        }
    }

    /** Closing in on a non-finite end finds the edge of a hole, not a minimum. */
    Refined outcome(Goal goal) {
        return new Refined(best.x(), goal.orient(best.fx()), isDone() && low.isFinite() && high.isFinite());
    }

    private double tolerance() {
        return Math.max(xtol * Math.abs(best.x()) + floor, Math.ulp(best.x()));
    }
}
