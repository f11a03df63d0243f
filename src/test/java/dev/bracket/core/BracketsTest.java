package dev.bracket.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BracketsTest {

    @Test
    void theParabolicStepIsTheVertexAtEveryScale() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 5000; i++) {
            double xScale = Math.pow(10, random.nextInt(-300, 300));
            double fScale = Math.pow(10, random.nextInt(-300, 300)) * (random.nextBoolean() ? 1 : -1);
            double vertex = random.nextDouble(-10, 10);
            List<Point> points = IntStream.range(0, 3)
                    .mapToDouble(k -> 2 * k + random.nextDouble(-3, -2))
                    .mapToObj(u -> new Point(u * xScale, fScale * (u - vertex) * (u - vertex)))
                    .collect(Collectors.toList());
            Collections.shuffle(points, new Random(i));
            Parabola pieces = Brackets.parabolicPieces(points.get(0), points.get(1), points.get(2));

            assertThat(Brackets.parabolicStep(points.get(0), points.get(1), points.get(2)) / xScale)
                    .isCloseTo(vertex, within(1e-9));
            assertThat(pieces.q()).isPositive();
        }
    }

    @ParameterizedTest
    @CsvSource({"0,1,2", "0,2,1", "1,0,2", "1,2,0", "2,0,1", "2,1,0"})
    void collinearPointsJumpFarDownhillInAnyOrder(double a, double b, double c) {
        for (double slope : new double[] {-1, 1}) {
            double x =
                    Brackets.parabolicStep(new Point(a, slope * a), new Point(b, slope * b), new Point(c, slope * c));

            assertThat(-slope * x).isFinite().isGreaterThan(1e20);
        }
    }

    @Test
    void scmutilsFindsBothKindsOfExtremum() {
        Triple min = Brackets.minScmutils(x -> x * x, -100, 1).bracket().orElseThrow();
        Triple max = Brackets.maxScmutils(x -> -x * x, -100, 1).bracket().orElseThrow();

        assertThat(min).isEqualTo(new Triple(new Point(-46, 2116), new Point(-12, 144), new Point(43, 1849)));
        assertThat(max.b()).isEqualTo(new Point(-12, -144));
        assertThat(max.brackets(Goal.MAX)).isTrue();
        assertThat(max.brackets(Goal.MIN)).isFalse();
    }

    @Test
    void ascendingByPutsNanLast() {
        assertThat(Brackets.ascendingBy(Math::sqrt, 4, -1)).extracting(Point::x).containsExactly(4.0, -1.0);
        assertThat(Brackets.ascendingBy(Math::sqrt, -1, 4)).extracting(Point::x).containsExactly(4.0, -1.0);
    }

    @Test
    void parabolicWalksAwayFromAnInfiniteStart() {
        Options parabolic = Options.builder().method(Method.PARABOLIC).build();

        assertThat(Brackets.min(x -> 1 / x + (x - 9) * (x - 9), parabolic).status())
                .isEqualTo(Status.BRACKETED);
        assertThat(Brackets.min(x -> 1 / x + x, parabolic).status()).isEqualTo(Status.NON_FINITE);
        assertThat(Brackets.min(x -> -x, parabolic).status()).isEqualTo(Status.UNBOUNDED);
    }

    @Test
    void aStepRefusesPointsThatDoNotGoDownhill() {
        Triple uphill = new Triple(new Point(0, 0), new Point(1, 1), new Point(2, 4));

        assertThatThrownBy(() -> Brackets.bracketStep(x -> x, uphill, 110))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("downhill");
    }

    @Test
    void anIntervalInAMessageIsRoundedOutwardAndStaysDistinct() {
        assertThat(Numbers.interval(2.618033988749895, 3.618033988749895)).isEqualTo("2.61803 and 3.61804");
        assertThat(Numbers.interval(0.3, 0.7)).isEqualTo("0.3 and 0.7");
        assertThat(Numbers.interval(1000.0000123, 1000.0000456)).isEqualTo("1000.000012 and 1000.000046");
        assertThat(Numbers.interval(-1.23456789e200, 1e-30)).isEqualTo("-1.23457e200 and 1e-30");
    }
}
