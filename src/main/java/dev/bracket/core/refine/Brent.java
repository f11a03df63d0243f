package dev.bracket.core.refine;

import dev.bracket.core.strategy.Line;
import dev.bracket.core.strategy.Plan;
import dev.bracket.core.strategy.Sample;
import dev.bracket.core.strategy.Trio;
import dev.bracket.core.strategy.Vertex;
import java.util.List;

/** Brent's minimisation, begun from a whole bracket so that its very first step can be parabolic. */
public final class Brent {

    /** Near zero the tolerance stops shrinking at this fraction of the problem's scale, times xtol. */
    private static final double FLOOR = 1e-3;

    private final double xtol;
    private final double floor;
    private Sample low;
    private Sample high;
    private Sample best;
    private Sample second;
    private Sample third;
    private double lastStep;
    private double stepBeforeLast;

    public Brent(Trio bracket, List<Sample> known, Plan plan) {
        low = bracket.a();
        best = bracket.b();
        high = bracket.c();
        second = high.fx() < low.fx() ? high : low;
        third = high.fx() < low.fx() ? low : high;
        lastStep = low.distanceTo(high);
        stepBeforeLast = lastStep;
        xtol = plan.xtol();
        floor = xtol * FLOOR * Math.min(1, Math.min(lastStep, plan.starts().span()));
        for (Sample point : known) {
            if (Line.isBetween(point.x(), low.x(), high.x()) && point.x() != best.x()) {
                accept(point);
            }
        }
    }

    public boolean isDone() {
        boolean narrow = Math.max(best.distanceTo(low), best.distanceTo(high)) <= 2 * tolerance();
        // Three equal values mean a level floor, or that f cannot resolve x any finer.
        return narrow || (best.fx() == second.fx() && best.fx() == third.fx());
    }

    public double nextX() {
        double tolerance = tolerance();
        Sample farEnd = best.distanceTo(high) > best.distanceTo(low) ? high : low;
        double vertex = Vertex.of(second, best, third);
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

    public void accept(Sample seen) {
        boolean improves = seen.isFinite() && seen.fx() < best.fx();
        Sample newEnd = improves ? best : seen;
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

    public Sample best() {
        return best;
    }

    /** Closing in on a non-finite end finds the edge of a hole, not a minimum. */
    public boolean hasConverged() {
        return isDone() && low.isFinite() && high.isFinite();
    }

    private double tolerance() {
        return Math.max(xtol * Math.abs(best.x()) + floor, Math.ulp(best.x()));
    }
}
