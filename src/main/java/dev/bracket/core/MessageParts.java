package dev.bracket.core;

import static dev.bracket.core.Numbers.brief;

import dev.bracket.core.model.SearchSettings;
import dev.bracket.core.model.StopReason;
import dev.bracket.core.model.Verdict;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** The parts of a message that optima and roots share. */
record MessageParts(Report report) {
    String sought() {
        if (report.isForRoot()) {
            return "root";
        }
        return report.orientation() == Goal.MIN ? "minimum" : "maximum";
    }

    /** Where a range was given, one more sentence: what was found, and what could have been missed. */
    String coverage() {
        if (report.options().find() == Find.LOCAL) {
            return pointerToFind();
        }
        int count = report.verdict().all().size();
        String plural = report.isForRoot() ? "roots" : sought().replace("mum", "ma");
        String found = report.options().find() == Find.ALL
                ? " Found " + count + " " + (count == 1 ? sought() : plural)
                        + (report.verdict().isCapped() ? " so far." : " in all.")
                : "";
        double[] xs = report.points().stream().mapToDouble(Point::x).sorted().toArray();
        double widest = IntStream.range(1, xs.length)
                .mapToDouble(i -> xs[i] - xs[i - 1])
                .max()
                .orElse(0);
        if (report.proven()
                || widest <= (report.options().integer() ? 1 : 0)
                || report.verdict().reason() == StopReason.MAXFUN) {
            return found;
        }
        String feature = report.isForRoot()
                ? "Two roots closer"
                : (report.orientation() == Goal.MIN ? "A well" : "A peak") + " narrower";
        return found + " " + feature + " than " + Numbers.roughly(widest)
                + ", the widest gap between samples, could have been missed.";
    }

    /** Two limits and no start read as a wish for the best in the range. */
    private String pointerToFind() {
        SearchSettings settings = report.options().settings();
        boolean range = settings.limits().isTwoSided()
                && settings.limits().min() < settings.limits().max();
        if (!range
                || !settings.starts().given().isEmpty()
                || settings.scan() > 0
                || !report.options().known().isEmpty()
                || !report.converged()
                || report.isForRoot()) {
            return "";
        }
        String best = report.orientation() == Goal.MIN ? "lowest" : "highest";
        return " This search is local: find: \"best\" gives the " + best + " in the range.";
    }

    String interval() {
        List<Verdict.End> ends = report.verdict().ends();
        if (ends.isEmpty()) {
            return report.options().margin() > 0 && report.converged()
                    ? " The evaluations ran out before the interval was found. To get it, raise maxfun."
                    : "";
        }
        StringBuilder text = new StringBuilder(" f is within %s of that from x = %s to %s."
                .formatted(
                        brief(report.options()
                                .marginAt(report.refined().orElseThrow().fx())),
                        Numbers.resolving(
                                ends.get(0).x(), ends.get(1).x() - ends.get(0).x()),
                        Numbers.resolving(
                                ends.get(1).x(), ends.get(1).x() - ends.get(0).x())));
        for (int side = 0; side < 2; side++) {
            Verdict.End end = ends.get(side);
            String where = end.reason() == StopReason.NON_FINITE
                    ? "before it stops being finite"
                    : Double.isFinite(end.x()) ? "before the limit" : "however far it goes";
            text.append(
                    end.reason() == StopReason.ROOT || end.reason() == StopReason.JUMP
                            ? ""
                            : " On the %s it never gets that much worse, %s."
                                    .formatted(side == 0 ? "left" : "right", where));
        }
        return text.toString();
    }

    String pointsTried() {
        DoubleSummaryStatistics xs =
                report.points().stream().mapToDouble(Point::x).summaryStatistics();
        return xs.getCount() == 1
                ? "the one point tried"
                : "all " + xs.getCount() + " points tried between " + Numbers.interval(xs.getMin(), xs.getMax());
    }

    String neverFinite() {
        String advice = report.options().method() == Method.AUTO
                ? "Check f and its params, then start where f is finite."
                : "Start where f is finite, or use method auto, which looks further.";
        Point first = report.points().get(0);
        return "f(%s) is %s, and f is NaN or infinite at %s. %s"
                .formatted(brief(first.x()), brief(first.fx()), pointsTried(), advice);
    }

    String capped() {
        Options options = report.options();
        String cap = report.status();
        String progress = report.best()
                .map(best -> "the best so far is f = " + brief(best.fx()) + " at x = " + brief(best.x()))
                .orElse("no value so far is finite");
        boolean local = options.find() == Find.LOCAL;
        String advice = options.scan() >= options.maxfun()
                ? "Raise maxfun above scan (" + options.scan() + ")."
                : "Raise " + cap + (local ? ", or start nearer the " + sought() + "." : ", or narrow the range.");
        return "Reached %s = %s %s; %s. %s"
                .formatted(
                        cap,
                        report.verdict().reason() == StopReason.MAXFUN ? options.maxfun() : options.maxiter(),
                        local ? "without a bracket" : "before the whole range was searched",
                        progress,
                        advice);
    }

    /** Where a pole or a jump is, with digits enough to show it beside an offset. */
    String place() {
        double x = report.place().orElseThrow().x();
        return Numbers.resolving(x, Math.min(1e-5 * Math.abs(x), 1e-2));
    }
}
