package dev.bracket.core.check;

import dev.bracket.core.check.Proof.Obstacle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A claim, with the numbers that will be reported and the bounds that are offered as its evidence. */
public sealed interface Certificate {
    /** Claims that a root or a minimum lies within {@code error} of x. Without refinement the error is infinite. */
    record Entry(double x, double error, Witness witness) {}

    /** A part of a cover. {@code obstacle} is why the prover left it open, if it did. */
    record Piece(Enclosure bound, @Nullable Obstacle obstacle) {}

    /**
     * Claims the entry, and that f is continuous on the bracket. The bracket holds the entry too, except for a refined
     * root.
     */
    record Local(int order, Span limits, Entry entry, Span bracket, List<Enclosure> continuity)
            implements Certificate {}

    /**
     * Claims that f is nowhere below {@code bound}, and that the answer, if there is one, is the lowest or ties with it.
     */
    record Best(@Nullable Local answer, Span limits, List<Piece> cover, double bound, double fatol)
            implements Certificate {}

    /** Claims that there is no root or minimum but these entries, by x. */
    record All(int order, @Nullable Local answer, List<Entry> entries, Span limits, List<Piece> cover)
            implements Certificate {}
}
