package dev.bracket.core;

import dev.bracket.core.check.Proof;
import dev.bracket.core.model.StopReason;

/** Says in one sentence what was proven, or why nothing was. */
final class ProofMessage {
    private ProofMessage() {}

    static String of(Report report) {
        Proof proof = report.verdict().proof();
        if (proof == null) {
            return "";
        }
        Proof.Obstacle obstacle = proof.obstacle();
        if (obstacle == null) {
            return " Proven: " + claim(report) + ".";
        }
        return " Not proven: "
                + switch (obstacle) {
                    case BREAK -> "f has a pole, a jump or an edge in the way.";
                    case ROUNDING -> "f is too level, or too blurred by rounding, for bounds to tell.";
                    case OVERFLOW -> "bounds on f overflow, or part of it has none.";
                    case BUDGET ->
                        report.verdict().isCapped()
                                ? "the search reached its cap before the proof was complete."
                                : "the proof needed more work than it was allowed. Set prove: true to lift that limit, or narrow the range.";
                    case NO_CLAIM -> "this rests on the values tried.";
                };
    }

    private static String claim(Report report) {
        Find find = report.options().find();
        if (report.verdict().reason() == StopReason.NO_ROOT) {
            return "f has no root"
                    + (report.options().xmin() > Double.NEGATIVE_INFINITY
                                    || report.options().xmax() < Double.POSITIVE_INFINITY
                            ? " within the limits"
                            : "");
        }
        if (find != Find.LOCAL) {
            String best = report.orientation() == Goal.MIN ? "lower" : "higher";
            return find == Find.ALL ? "there is no other" : "nothing in the range is " + best;
        }
        return report.verdict().reason() == StopReason.BOUNDARY
                ? "f gets no better just inside that limit"
                : "f is continuous there, and has a " + new MessageParts(report).sought();
    }
}
