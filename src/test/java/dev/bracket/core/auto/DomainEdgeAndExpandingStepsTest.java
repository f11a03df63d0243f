package dev.bracket.core.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bracket.core.model.SamplePair;
import dev.bracket.core.model.Step;
import dev.bracket.core.model.Trial;
import org.junit.jupiter.api.Test;

class DomainEdgeAndExpandingStepsTest {

    @Test
    void aSinglePointOfNanIsSteppedOver() {
        Trial trial = Trial.of(x -> Math.sin(x) / x);

        assertThat(trial.run(new DomainEdge(new SamplePair(trial.at(1), trial.at(0)), trial.samples()).stepOver()))
                .isTrue();
        assertThat(trial.samples().all())
                .hasSize(3)
                .allMatch(sample -> sample.isFinite() && Math.abs(sample.x()) > 1e-4);
    }

    @Test
    void aTrueEdgeIsLocated() {
        Trial trial = Trial.of(x -> 9 + Math.sqrt(x - 0.3));
        DomainEdge edge = new DomainEdge(new SamplePair(trial.at(1), trial.at(0)), trial.samples());

        assertThat(trial.run(edge.stepOver())).isFalse();
        SamplePair found = trial.run(Step.evaluateWhile(edge::next, () -> Step.done(edge.gap())));
        assertThat(0.3).isBetween(found.to().x(), found.from().x());
        assertThat(found.width()).isLessThan(1e-8);
    }

    @Test
    void aHoleAtTheEdgeIsNotClosedInOn() {
        Trial trial = Trial.of(x -> x < 0 ? Double.NaN : (1 - Math.cos(x)) / (x * x));
        DomainEdge edge = new DomainEdge(new SamplePair(trial.at(1), trial.at(0)), trial.samples());

        assertThat(trial.run(Step.evaluateWhile(
                        edge::next, () -> Step.done(edge.gap().from().fx()))))
                .isCloseTo(0.5, within(1e-6));
    }

    @Test
    void stridesBeginGentlyAndSoonCrossAllTheDoubles() {
        Trial trial = Trial.of(x -> -x, 0, 1);
        ExpandingSteps outward = new ExpandingSteps(trial.samples());
        trial.run(Step.evaluateWhile(() -> outward.next(1, 0), () -> Step.done(true)));

        assertThat(trial.samples().evaluated(2).x()).isLessThan(3);
        assertThat(trial.samples().outermost(1).x()).isEqualTo(Double.MAX_VALUE);
        assertThat(trial.samples().size()).isLessThanOrEqualTo(26);
    }
}
