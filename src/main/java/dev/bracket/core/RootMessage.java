package dev.bracket.core;

import static dev.bracket.core.Numbers.brief;

import dev.bracket.core.model.Caveat;

/** Puts the outcome of a root search into words. */
record RootMessage(Report report, MessageParts parts) {
    RootMessage(Report report) {
        this(report, new MessageParts(report));
    }

    String text() {
        Caveat caveat = report.verdict().caveat();
        if (caveat instanceof Caveat.Jumps jumps) {
            return outcome() + " Of the other changes of sign, " + jumps.count()
                    + " looked like jumps and were narrowed to six digits only. Raise maxfun to tell them from very steep roots.";
        }
        return outcome()
                + (caveat instanceof Caveat.Another root
                        ? " There is another root, near x = " + brief(root.x()) + "."
                        : "");
    }

    private String outcome() {
        return switch (report.verdict().reason()) {
            case ROOT -> root(report.bracket().get(0), report.bracket().get(1));
            case TOUCHING -> touching(report.place().orElseThrow());
            case POLE ->
                "f changes sign at x = " + parts.place()
                        + ", but that is a pole and not a root. No other change of sign was found: start elsewhere, or widen the limits.";
            case JUMP ->
                "f changes sign at x = %s, but by a jump from %s to %s, and not at a root. No other change of sign was found."
                        .formatted(
                                parts.place(),
                                brief(report.bracket().get(0).fx()),
                                brief(report.bracket().get(1).fx()));
            case NON_FINITE ->
                report.bracket().isEmpty()
                        ? parts.neverFinite()
                        : "f changes sign between " + interval()
                                + ", but is not finite there. Check f in that stretch.";
            case MAXITER, MAXFUN -> parts.capped();
            default -> noRoot(report.best().orElseThrow());
        };
    }

    private String root(Point lo, Point hi) {
        if (lo.equals(hi)) {
            return "f is exactly 0 at x = " + Numbers.exact(lo.x()) + ".";
        }
        if (report.refined().isEmpty() || (report.options().integer() && hi.x() - lo.x() == 1)) {
            return "f changes sign between " + interval()
                    + (report.options().refine() ? "." : ", so a root lies there if f is continuous.");
        }
        Refined refined = report.refined().get();
        String x = Numbers.withError(refined.x(), report.refinedError().orElseThrow());
        return refined.converged()
                ? "A root lies at x = " + x + "."
                : "f changes sign at x = " + x
                        + ", where refining stopped on reaching maxfun: raise it, or loosen xtol.";
    }

    private String touching(Point place) {
        return place.fx() != 0 && report.options().settings().limits().isLimit(place.x())
                ? "f reaches zero at the limit x = " + Numbers.exact(place.x())
                        + ", to within the rounding of that limit."
                : "f touches zero at x = " + touchingPlace() + ", without a change of sign.";
    }

    private String touchingPlace() {
        double x = report.place().orElseThrow().x();
        return report.refined().isEmpty()
                ? brief(x)
                : Numbers.withError(x, report.refinedError().orElseThrow());
    }

    private String noRoot(Point nearest) {
        String tried =
                "No change of sign was found among " + parts.pointsTried().replaceFirst("^all", "the");
        if (report.verdict().caveat() instanceof Caveat.Rounded rounded) {
            return "No root was found. f is computed as 0 or changes sign near x = " + brief(rounded.x())
                    + ", but bounds on f show that to be rounding error. Check f and its params.";
        }
        if (nearest.fx() == 0) {
            return tried + ". f is 0 at x = " + brief(nearest.x())
                    + ", but nothing shows that to be more than underflow. Rescale f, or compute it in log space.";
        }
        Options options = report.options();
        boolean atLimit = options.settings().limits().isLimit(nearest.x()) && options.xmin() < options.xmax();
        String limit = nearest.x() == options.xmin() ? "lower xmin" : "raise xmax";
        return tried
                + "; nearest to zero is f = %s at x = %s. %s"
                        .formatted(
                                brief(nearest.fx()),
                                brief(nearest.x()),
                                atLimit
                                        ? "That is a limit, and a root may lie past it: " + limit + "."
                                        : "Check f and its params, or start nearer the root.");
    }

    private String interval() {
        return Numbers.interval(
                report.bracket().get(0).x(), report.bracket().get(1).x());
    }
}
