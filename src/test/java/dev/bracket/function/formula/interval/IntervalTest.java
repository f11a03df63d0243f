package dev.bracket.function.formula.interval;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Outward rounding, held to exact decimal arithmetic at every size of double. */
class IntervalTest {
    private static final int SEEDS = Integer.getInteger("seeds", 1500);

    @Test
    void eachOperationHoldsItsExactResult() {
        SplittableRandom random = new SplittableRandom(1);
        for (int seed = 0; seed < SEEDS; seed++) {
            Interval a = any(random);
            Interval b = any(random);
            BigDecimal x = new BigDecimal(random.nextBoolean() ? a.lo() : a.hi());
            BigDecimal y = new BigDecimal(random.nextBoolean() ? b.lo() : b.hi());
            int power = random.nextInt(1, 6);

            assertHolds(a.plus(b), x.add(y), UnaryOperator.identity());
            assertHolds(a.minus(b), x.subtract(y), UnaryOperator.identity());
            assertHolds(a.times(b), x.multiply(y), UnaryOperator.identity());
            assertHolds(a.power(power), x.pow(power), UnaryOperator.identity());
            assertHolds(a.abs().sqrt(), x.abs(), end -> end.multiply(end.abs()));
            if (y.signum() != 0) {
                assertHolds(a.over(b), y.signum() > 0 ? x : x.negate(), end -> end.multiply(y.abs()));
            }
        }
    }

    @Test
    void whatIsExactStaysAPointAndWhatIsNotIsOneDoubleWide() {
        assertThat(Interval.ONE
                        .plus(Interval.of(0.5))
                        .times(4)
                        .over(Interval.of(1.5))
                        .sqrt())
                .isEqualTo(Interval.of(2));
        assertThat(Interval.ONE.over(Interval.of(3))).isEqualTo(new Interval(1.0 / 3, Math.nextUp(1.0 / 3)));
        assertThat(Interval.ONE.plus(Interval.of(1e-30))).isEqualTo(new Interval(1, Math.nextUp(1.0)));
    }

    @Test
    void aDivisorThatHoldsZeroLeavesNoBoundOnThatSide() {
        assertThat(Interval.ONE.over(new Interval(-1, 1))).isEqualTo(Interval.WHOLE);
        assertThat(Interval.ONE.over(new Interval(0, 2))).isEqualTo(new Interval(0.5, Double.POSITIVE_INFINITY));
    }

    /** {@code rising} takes an end to the scale of the value, so that a quotient or a root needs no rounding. */
    private static void assertHolds(Interval bound, BigDecimal value, UnaryOperator<BigDecimal> rising) {
        assertThat(bound.lo() == Double.NEGATIVE_INFINITY
                        || rising.apply(new BigDecimal(bound.lo())).compareTo(value) <= 0)
                .as("%s", bound)
                .isTrue();
        assertThat(bound.hi() == Double.POSITIVE_INFINITY
                        || rising.apply(new BigDecimal(bound.hi())).compareTo(value) >= 0)
                .as("%s", bound)
                .isTrue();
    }

    private static Interval any(SplittableRandom random) {
        Interval point = Interval.of(number(random));
        return random.nextBoolean() ? point : point.hull(Interval.of(number(random)));
    }

    private static double number(SplittableRandom random) {
        int exponent = random.nextBoolean() ? random.nextInt(-3, 4) : random.nextInt(-1074, 1024);
        return random.nextInt(5) == 0 ? random.nextInt(-2, 3) : Math.scalb(random.nextDouble(-1, 1), exponent);
    }
}
