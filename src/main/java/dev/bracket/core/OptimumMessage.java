package dev.bracket.core;

import static dev.bracket.core.Numbers.brief;

import dev.bracket.core.model.Caveat;

/** Puts the outcome of a search for an optimum into words: the numbers, and on failure a next step that fits the cause. */
record OptimumMessage(Report report, Result result, MessageParts parts, Options options) {
    OptimumMessage(Report report) {
        this(report, new Result(report), new MessageParts(report), report.options());
    }

    String text() {
        return switch (result.status()) {
            case BRACKETED -> bracketed(result.bracket().orElseThrow());
            case BOUNDARY -> boundary(best());
            case FLAT -> flat(best());
            case UNBOUNDED -> result.cause().map(this::runsOff).orElseGet(() -> unbounded(best()));
            case NON_FINITE -> result.best().isEmpty() ? parts.neverFinite() : blocked(best(), place());
            case MAXITER, MAXFUN -> parts.capped();
        };
    }

    private String bracketed(Triple bracket) {
        String found = "A " + extremum() + " lies between "
                + Numbers.interval(bracket.a().x(), bracket.c().x());
        String refinement = result.refined().map(this::refinement).orElse("");
        if (!bracket.hasTie()
                || options.method() == Method.AUTO
                || result.refined().isPresent()) {
            return found + refinement + ".";
        }
        return found + refinement + "; f is " + brief(bracket.b().fx())
                + " at both the middle and one end, so it may be level there, or nearing an asymptote.";
    }

    private String refinement(Refined refined) {
        double error = result.refinedError().orElseThrow();
        // Every point of a level stretch is an optimum, and its warning gives the ends.
        boolean wideLevel = report.verdict().caveat() instanceof Caveat.Level && error > Math.abs(refined.x());
        String x = wideLevel ? brief(refined.x()) : Numbers.withError(refined.x(), error);
        if (refined.converged()) {
            return ", at x = " + x;
        }
        String stopped = ", but refining stopped at x = " + x;
        if (result.fncalls() >= options.maxfun()) {
            return stopped + " on reaching maxfun: raise it, or loosen xtol";
        }
        boolean blocked = report.points().stream()
                .anyMatch(point -> !point.isFinite() && Math.abs(point.x() - refined.x()) <= error);
        return stopped
                + (blocked
                        ? " beside a value that is not finite: check f there"
                        : ", since f gets no clearly worse on one side: there may be no " + extremum());
    }

    private String boundary(Point limit) {
        String x = Numbers.exact(limit.x());
        if (options.xmin() == options.xmax()) {
            return "xmin and xmax leave only x = %s, where f = %s.".formatted(x, brief(limit.fx()));
        }
        return "The %s is at the limit %s = %s, where f = %s; f gets no better away from it."
                .formatted(extremum(), limit.x() == options.xmin() ? "xmin" : "xmax", x, brief(limit.fx()));
    }

    private String flat(Point level) {
        String advice = options.method() == Method.AUTO
                ? "Check that f depends on x, then start nearer the " + extremum() + ", or scan between xmin and xmax."
                : "Start elsewhere, or use method auto, which looks further.";
        boolean allFinite = report.points().stream().allMatch(Point::isFinite);
        return "f is %s %s %s. %s"
                .formatted(brief(level.fx()), allFinite ? "at" : "or not finite at", parts.pointsTried(), advice);
    }

    private String runsOff(Cause cause) {
        Point place = place();
        if (cause == Cause.POLE) {
            return "There is no %s here: f has a pole at x = %s, where it %s without bound. Keep away from it with xmin and xmax%s."
                    .formatted(
                            extremum(),
                            parts.place(),
                            improves(),
                            options.method() == Method.AUTO ? "" : " under method auto");
        }
        return "There is no %s: f %s ever less, towards an asymptote near %s, and by x = %s its values show no more gain. Check the model, or %s."
                .formatted(
                        extremum(),
                        improves(),
                        brief(place.fx()),
                        brief(place.x()),
                        setLimit(place.x() - options.settings().starts().first()));
    }

    private String unbounded(Point last) {
        return "f still %s at x = %s, and the next step leaves the range of a double. Check the sign of f, or %s."
                .formatted(improves(), brief(last.x()), setLimit(last.x()));
    }

    private String blocked(Point best, Point nonFinite) {
        if (options.method() != Method.AUTO) {
            return "f is %s at x = %s; the best finite value is %s at x = %s. Use method auto, which steps around it."
                    .formatted(brief(nonFinite.fx()), brief(nonFinite.x()), brief(best.fx()), brief(best.x()));
        }
        boolean poleAtLimit = options.settings().limits().isLimit(nonFinite.x());
        String advice = poleAtLimit
                ? "Move the limit at " + Numbers.exact(nonFinite.x()) + " to where f is finite."
                : "If f overflows, compute it in log space; else " + setLimit(nonFinite.x() - best.x()) + ".";
        return "f still %s at x = %s, beyond which it is not finite (%s). %s"
                .formatted(improves(), brief(best.x()), brief(nonFinite.fx()), advice);
    }

    private String setLimit(double direction) {
        String limit = direction > 0 ? "set xmax" : "set xmin";
        return options.method() == Method.AUTO ? limit : "use method auto and " + limit;
    }

    private Point best() {
        return result.best().orElseThrow();
    }

    private Point place() {
        return report.place().orElseThrow();
    }

    private String extremum() {
        return parts.sought();
    }

    private String improves() {
        return result.goal() == Goal.MIN ? "falls" : "rises";
    }
}
