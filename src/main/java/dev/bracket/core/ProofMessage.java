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
                    case BREAK ->
                        "f has a pole, a jump or an edge of its domain, where bounds cannot tell what it does.";
                    case ROUNDING ->
                        "f is too level there, or too blurred by rounding, for bounds on it to confirm the answer.";
                    case OVERFLOW -> "part of f overflows or cannot be bounded. Narrower limits may avoid that.";
                    case BUDGET ->
                        report.verdict().isCapped()
                                ? "the search was stopped before the proof was complete."
                                : "the proof needed more work than it was allowed. Set prove: true to lift that limit, or narrow the range.";
                    case NO_CLAIM -> "this answer rests only on the values tried.";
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
