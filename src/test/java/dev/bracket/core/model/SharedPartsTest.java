package dev.bracket.core.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Iterator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The scales, the samples, and how steps compose and gaps are split. */
class SharedPartsTest {

    @Test
    void anOffsetDoesNotMakeDistinctPlacesTheSame() {
        Scales atOrigin = new Scales(Trial.settings(new Starts(20, 30, 20.0, 30.0)));
        Scales atDate = new Scales(Trial.settings(new Starts(1.7e9, 1.7e9 + 10, 1.7e9, 1.7e9 + 10)));
        Scales fromGuess = new Scales(Trial.settings(new Starts(1.7e9, 1.87e9, 1.7e9)));

        assertThat(atDate.fine(1.7e9 + 5)).isEqualTo(atOrigin.fine(25));
        assertThat(atDate.resolution(1.7e9)).isEqualTo(Math.ulp(1.7e9));
        assertThat(fromGuess.fine(1.7e9)).isLessThan(1e-3);
    }

    @Test
    void valuesAreLevelWithinRoundingOrNoise() {
        assertThat(Scales.tie(1e30, 0)).isBetween(Math.ulp(1e30), Scales.significant(1e30, 0) / 2);
        assertThat(Scales.tie(1, 0.01)).isBetween(0.02, 0.1);
    }

    @Test
    void aHoleIsHiddenFromBothViewsButStaysKnown() {
        Samples samples = Trial.of(x -> -x, 3, 1, 2).samples();
        samples.magnitudes().hide(1.5, 4);

        assertThat(samples.all()).extracting(Sample::x).containsExactly(1.0);
        assertThat(samples.best().x()).isEqualTo(1);
        assertThat(samples.at(2).fx()).isEqualTo(-2);
        assertThat(samples.unvisited(2.5)).isEmpty();
        assertThat(samples.inOrder()).hasSize(3);
    }

    @Test
    void anyNumberOfTasksRunsInOrderAndAnInnerStepKeepsItsAnswerToACap() {
        Trial trial = Trial.of(x -> x);
        Iterator<Integer> tasks = IntStream.range(0, 100_000).iterator();
        Step<String> all = Step.runAll(
                () -> !tasks.hasNext()
                        ? null
                        : tasks.next() % 50_000 == 0
                                ? Step.evaluate(trial.samples().size(), () -> Step.done(0))
                                : Step.done(0),
                () -> Step.done("end"));
        Step<Integer> capped = Step.evaluate(5, () -> Step.done(1))
                .ifCapped(cap -> Verdict.of(StopReason.FLAT, null))
                .map(one -> 2);

        assertThat(trial.run(all)).isEqualTo("end");
        assertThat(trial.samples().inOrder()).extracting(Sample::x).containsExactly(0.0, 1.0);
        assertThat(((Step.Ask<Integer>) capped).soFar().apply(StopReason.MAXFUN).reason())
                .isEqualTo(StopReason.FLAT);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 1, 0.3, 14",
        "0, 1, 1e-100, 34",
        "-1, 1, 1e-30, 34",
        "273, 274, 273.000000001, 28",
        "1, 1e200, 7, 24"
    })
    void bisectionFindsThreeDigitsOfAPlaceOnAnyScale(double from, double to, double place, int mostCuts) {
        Bisection bisection = new Bisection(Trial.of(x -> x).samples().scales());
        double low = from;
        double high = to;
        int cuts = 0;
        for (; high - low > 1e-3 * Math.min(place - from, place); cuts++) {
            double x = bisection.next(low, high);
            assertThat(x).isStrictlyBetween(low, high);
            low = x < place ? x : low;
            high = x < place ? high : x;
        }

        assertThat(cuts).isLessThanOrEqualTo(mostCuts);
    }
}
