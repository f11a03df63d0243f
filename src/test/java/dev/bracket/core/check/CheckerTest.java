package dev.bracket.core.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bracket.core.check.Certificate.Entry;
import dev.bracket.core.check.Certificate.Local;
import dev.bracket.core.check.Certificate.Piece;
import dev.bracket.function.formula.interval.BoundsPrinter;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each test has the checker take a true certificate, and then refuse forgeries of it. The bounds are real ones. */
class CheckerTest {
    private static final Span LIMITS = new Span(-3, 3);
    private static final double NO_ERROR = Double.POSITIVE_INFINITY;

    private Bounds bounds;

    @Test
    void aRootNeedsTwoSignsInsideItsBracket() {
        bounds = BoundsPrinter.of("x * x - 2");

        assertThat(isProven(local(0, signs(1, 2), 1, NO_ERROR, new Span(1, 2)))).isTrue();
        assertThat(isProven(local(0, signs(1.5, 2), 1.5, NO_ERROR, new Span(1.5, 2))))
                .as("a wrong sign")
                .isFalse();
        assertThat(isProven(local(0, signs(1, 2), 1, NO_ERROR, new Span(1, 1.2))))
                .as("another bracket")
                .isFalse();
        assertThat(isProven(local(0, signs(1, 2), 1, 0.1, new Span(1, 2))))
                .as("too small an error")
                .isFalse();
        assertThat(isProven(local(0, signs(1, 4), 1, NO_ERROR, new Span(1, 4))))
                .as("past a limit")
                .isFalse();
    }

    @Test
    void aChangeOfSignAtAPoleOrAComputedZeroIsNoRoot() {
        bounds = BoundsPrinter.of("1 / x");
        Witness skipping = new Witness.Bolzano(at(-1), at(1), List.of(over(-1, -0.1), over(0.1, 1)));

        assertThat(isProven(local(0, signs(-1, 1), 0, NO_ERROR, new Span(-1, 1))))
                .isFalse();
        assertThat(skipping.isValid(0)).as("a gap in the continuity").isFalse();
        bounds = BoundsPrinter.of("(x + 1e-20) - 1");
        assertThat(isProven(local(0, signs(1, 1), 1, NO_ERROR, Span.at(1)))).isFalse();
    }

    @Test
    void newtonsStepMustStayWhereTheSlopeIsBounded() {
        bounds = BoundsPrinter.of("x * x - 2");

        assertThat(new Witness.Newton(at(1.41), over(1.4, 1.5), 0).isValid(0)).isTrue();
        assertThat(new Witness.Newton(at(1.41), over(1.409, 1.411), 0).isValid(0))
                .isFalse();
        assertThat(new Witness.Newton(at(1.41), over(-1, 2), 0).isValid(0)).isFalse();
        assertThat(new Witness.Newton(at(1.41), over(1.4, 1.5), 0).isValid(1)).isFalse();
    }

    @Test
    void aMaximumOrASlopeIsNoMinimum() {
        bounds = BoundsPrinter.of("cos(2 * x)");

        assertThat(signs(1, 2).isValid(1)).isTrue();
        assertThat(signs(-1, 1).isValid(1)).isFalse();
        assertThat(new Witness.Newton(at(0.001), over(-0.1, 0.1), 1).isValid(1)).isFalse();
        assertThat(new Witness.Dip(at(1), at(1.5), at(2), List.of(over(1, 2))).isValid(1))
                .isTrue();
        assertThat(new Witness.Dip(at(0.2), at(0.5), at(1), List.of(over(0, 1))).isValid(1))
                .isFalse();
        assertThat(isProven(local(1, limit(-3, -1), -3, 0, Span.at(-3))))
                .as("leaving the range")
                .isFalse();
        assertThat(isProven(local(1, limit(2, 1), 2, 0, Span.at(2))))
                .as("no limit")
                .isFalse();
    }

    @Test
    void allRootsNeedAWholeCoverAndAnEntryEach() {
        bounds = BoundsPrinter.of("x * x - 2");
        List<Piece> cover = cover(-3, -2, -1, 0, 1, 2, 3);
        Entry left = new Entry(-1.5, 0.5, signs(-2, -1));
        Entry right = new Entry(1.5, 0.5, signs(1, 2));
        Local answer = local(0, left.witness(), -1.5, 0.5, new Span(-2, -1));
        List<Piece> gap = cover.stream()
                .filter(piece -> !piece.bound().span().equals(new Span(1, 2)))
                .toList();

        assertThat(isProven(new Certificate.All(0, answer, List.of(left, right), LIMITS, cover)))
                .isTrue();
        assertThat(isProven(new Certificate.All(0, answer, List.of(left), LIMITS, cover)))
                .as("one left out")
                .isFalse();
        assertThat(isProven(new Certificate.All(0, answer, List.of(left, left), LIMITS, cover)))
                .as("one twice")
                .isFalse();
        assertThat(isProven(new Certificate.All(0, answer, List.of(left), LIMITS, gap)))
                .as("a gap")
                .isFalse();
        assertThat(isProven(new Certificate.All(0, null, List.of(), LIMITS, cover(-3, 3))))
                .as("an unsettled piece")
                .isFalse();
        assertThat(isProven(new Certificate.All(0, null, List.of(), LIMITS, List.of())))
                .as("no cover")
                .isFalse();
    }

    @Test
    void aWideStretchIsNoBreakWhateverTheProverCallsIt() {
        bounds = BoundsPrinter.of("1 / x - 5");
        List<Piece> cover = List.of(
                new Piece(over(-3, -1), null),
                new Piece(over(-1, 1), Proof.Obstacle.BREAK),
                new Piece(over(1, 3), null));

        assertThat(isProven(new Certificate.All(0, null, List.of(), LIMITS, cover)))
                .isFalse();
    }

    @Test
    void theBestNeedsAWholeCoverThatStaysAboveItsBound() {
        bounds = BoundsPrinter.of("(x * x - 4) ** 2 + x");
        List<Piece> cover =
                cover(IntStream.rangeClosed(-12, 12).mapToDouble(i -> i / 4.0).toArray());
        Local lowest = local(1, signs(-2.25, -2), -2.03, 0.25, new Span(-2.25, -2));
        Local other = local(1, signs(1.75, 2), 1.97, 0.25, new Span(1.75, 2));
        List<Piece> gap = cover.stream()
                .filter(piece -> !piece.bound().span().equals(new Span(-2.25, -2)))
                .toList();

        assertThat(Checker.check(new Certificate.Best(lowest, LIMITS, cover, -3, 0), bounds)
                        .bound())
                .isEqualTo(-3);
        assertThat(isProven(new Certificate.Best(lowest, LIMITS, cover, -3, 0))).isTrue();
        assertThat(isProven(new Certificate.Best(other, LIMITS, cover, -3, 0)))
                .as("the other well")
                .isFalse();
        assertThat(isProven(new Certificate.Best(other, LIMITS, gap, -3, 0)))
                .as("a gap")
                .isFalse();
        Proof tooHigh = Checker.check(new Certificate.Best(lowest, LIMITS, cover, -2, 0), bounds);
        assertThat(tooHigh.obstacle()).as("a wrong bound").isNotNull();
        assertThat(tooHigh.bound()).isNaN();
    }

    private boolean isProven(Certificate certificate) {
        return Checker.check(certificate, bounds).obstacle() == null;
    }

    private Local local(int order, Witness witness, double x, double error, Span bracket) {
        return new Local(
                order, LIMITS, new Entry(x, error, witness), bracket, List.of(over(bracket.from(), bracket.to())));
    }

    private Witness signs(double from, double to) {
        return new Witness.Bolzano(at(from), at(to), List.of(over(from, to)));
    }

    private Witness limit(double x, int direction) {
        return new Witness.Limit(x, direction, at(x), over(x - 0.01, x + 0.01));
    }

    /** Each of these points, and the stretches between them. */
    private List<Piece> cover(double... xs) {
        return IntStream.range(0, 2 * xs.length - 1)
                .mapToObj(i -> new Piece(over(xs[i / 2], xs[(i + 1) / 2]), null))
                .toList();
    }

    private Enclosure at(double x) {
        return over(x, x);
    }

    private Enclosure over(double from, double to) {
        return bounds.over(from, to, 2);
    }
}
