package dev.bracket.core.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bracket.core.diagnosis.SideBehaviour.Shape;
import dev.bracket.core.model.Sample;
import dev.bracket.core.model.Trial;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each question about a place, asked by itself. */
class DiagnosisTest {
    private static final double PLACE = 0.3;

    static Stream<Arguments> places() {
        return Stream.of(
                place("a bowl", d -> d * d, Shape.REGULAR, 0),
                place("a cusp", d -> 2 + Math.pow(Math.abs(d), 0.2), Shape.REGULAR, 2),
                place("a jump", d -> d > 1e-12 ? 5 + d : 0, Shape.REGULAR, 5),
                place("a narrow well", d -> -1 / (1 + 1e18 * d * d), Shape.REGULAR, -1),
                place("a pole", d -> -1 / Math.abs(d), Shape.POLE, Double.NaN),
                place("a logarithm", d -> Math.log(Math.abs(d)), Shape.POLE, Double.NaN),
                place("noise", d -> d * d + 1e-6 * noise(d), Shape.NOISE, Double.NaN),
                place("a hole", d -> (Math.cos(d) - 1) / (d * d), Shape.HOLE, -0.5));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("places")
    void aLadderReadsTheShapeAndTheLimit(String name, DoubleUnaryOperator ofDistance, Shape shape, double limit) {
        Trial trial = Trial.of(x -> ofDistance.applyAsDouble(x - PLACE + 3e-13));
        SideBehaviour reading = trial.run(SingularityProbe.fromMinimum(trial.samples(), trial.at(PLACE), 1e-12));

        assertThat(reading.shape()).isEqualTo(shape);
        assertThat(reading.limit()).isCloseTo(limit, within(2e-3));
        assertThat(trial.samples().size()).isLessThanOrEqualTo(20);
    }

    static Stream<Arguments> scatters() {
        return Stream.of(
                Arguments.of((DoubleUnaryOperator) x -> Math.exp(900 * x), 0),
                Arguments.of((DoubleUnaryOperator) x -> Math.abs(x - 0.302), 0),
                Arguments.of((DoubleUnaryOperator) x -> x + 1e-5 * noise(x), 1e-5),
                Arguments.of((DoubleUnaryOperator) x -> Math.floor(x * 7654) / 7654, 1e-4));
    }

    @ParameterizedTest
    @MethodSource("scatters")
    void scatterIsFoundInNoiseAndStepsButNotInACurveOrACorner(DoubleUnaryOperator f, double size) {
        Trial trial = Trial.of(f);

        assertThat(trial.run(new NoiseEvidence(trial.samples()).probe(trial.at(PLACE), 1e-3, 0)))
                .isBetween(size / 4, 4 * size);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-3, -0.5, 0.2, 1, 6})
    void aPowerLawIsRecoveredFromUnevenSamples(double exponent) {
        Trial trial = Trial.of(x -> 7 + 3 * Math.pow(x - 1, exponent));
        double found = PowerLaw.exponent(1, trial.at(1.5), trial.at(2), trial.at(9));

        assertThat(found).isCloseTo(exponent, within(1e-9));
        assertThat(PowerLaw.valueAt(4, 1, found, trial.at(2), trial.at(9)))
                .isCloseTo(trial.at(4).fx(), within(1e-6));
    }

    @Test
    void whatIsLeftOfCancellationHasFewBits() {
        assertThat(NoiseEvidence.hasFewBits(0.1 + 0.2 - 0.3)).isTrue();
        assertThat(NoiseEvidence.hasFewBits(1e-17 / 3)).isFalse();
    }

    @Test
    void aMultipleRootIsStraightenedAndASimpleOneIsLeftAlone() {
        Trial fivefold = Trial.of(x -> Math.pow(x, 5));
        Trial simple = Trial.of(Math::sinh);

        assertThat(PowerLaw.linearisingPower(
                        3,
                        fivefold.at(3).fx(),
                        1,
                        fivefold.at(1).fx(),
                        -2,
                        fivefold.at(-2).fx()))
                .isCloseTo(0.2, within(1e-9));
        assertThat(PowerLaw.linearisingPower(
                        0.3,
                        simple.at(0.3).fx(),
                        0.1,
                        simple.at(0.1).fx(),
                        -0.2,
                        simple.at(-0.2).fx()))
                .isNaN();
    }

    @Test
    void dipsAreDeeperThanTheNoiseAndEndAtValuesThatAreNotFinite() {
        double[] values = {1, 5, 4.9, 6, 2, 2, 7, 3, Double.NaN};
        List<Sample> row = IntStream.range(0, values.length)
                .mapToObj(i -> new Sample(i, values[i]))
                .toList();

        assertThat(SampledMinima.among(row, 0)).extracting(dip -> dip.b().x()).containsExactly(0.0, 2.0, 4.0, 7.0);
        assertThat(SampledMinima.among(row, 0.1)).extracting(dip -> dip.b().x()).containsExactly(0.0, 4.0, 7.0);
    }

    @Test
    void aLevelLineIsAFloorAnAsymptoteOrTheTailOfAWell() {
        assertThat(level(x -> Math.max(0, 3 - x))).isEqualTo(AsymptoteCheck.Level.FLOOR);
        assertThat(level(x -> Math.exp(-x))).isEqualTo(AsymptoteCheck.Level.ASYMPTOTE);
        assertThat(level(x -> (1 - 1e9 * x) * Math.exp(-1e9 * x))).isEqualTo(AsymptoteCheck.Level.UNDERCUT);
    }

    @Test
    void aTailIsTrustedUpToWhereRoundingTakesOver() {
        double[] xs = {1, 1e2, 1e4, 1e6, 1e7, 3e12, 7e13};
        Trial cancelling = Trial.of(x -> -Math.pow(1 + 1 / x, x), xs);
        Trial clean = Trial.of(x -> 1 / x, xs);

        assertThat(lastTrusted(cancelling).orElseThrow().x()).isEqualTo(1e7);
        assertThat(lastTrusted(clean)).isEmpty();
    }

    private static Optional<Sample> lastTrusted(Trial trial) {
        return trial.run(new AsymptoteCheck(trial.samples()).lastTrusted(trial.at(1), Double.POSITIVE_INFINITY));
    }

    private static AsymptoteCheck.Level level(DoubleUnaryOperator f) {
        Trial trial = Trial.of(f, 0, 2000);
        return trial.run(new AsymptoteCheck(trial.samples()).examineLevel(trial.at(1000), 0, -1, false));
    }

    private static double noise(double x) {
        return new SplittableRandom(Double.doubleToLongBits(x)).nextDouble(-1, 1);
    }

    private static Arguments place(String name, DoubleUnaryOperator ofDistance, Shape shape, double limit) {
        return Arguments.of(name, ofDistance, shape, limit);
    }
}
