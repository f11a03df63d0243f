package dev.bracket.core.auto;

import dev.bracket.core.strategy.Caveat;
import dev.bracket.core.strategy.Ending;
import dev.bracket.core.strategy.Move;
import dev.bracket.core.strategy.Plan;
import dev.bracket.core.strategy.Samples;
import dev.bracket.core.strategy.Strategy;
import dev.bracket.core.strategy.Trio;
import dev.bracket.core.strategy.Valley;
import dev.bracket.core.strategy.Valley.Kind;
import dev.bracket.core.strategy.Valley.Side;
import dev.bracket.core.strategy.Verdict;
import java.util.OptionalDouble;

/** Settles one dip among samples that cover a range: as a bracket, as a limit, or as the edge of where f is finite. */
public final class LocalSurvey implements Strategy {
    private final Plan plan;
    private final Samples samples;
    private final Trio dip;
    private final EdgeFinder edges;
    private final InwardCheck inward;

    /** The dip's ends may be its middle itself, or not finite. */
    public LocalSurvey(Trio dip, Plan plan, Samples samples) {
        this.plan = plan;
        this.samples = samples;
        this.dip = dip;
        edges = new EdgeFinder(plan, samples, samples.size());
        inward = new InwardCheck(plan, samples);
    }

    @Override
    public Move next() {
        Valley valley = Valley.around(samples.lowestWithin(dip.a().x(), dip.c().x(), dip.b()), samples, plan);
        if (valley.isEnclosed()) {
            return Verdict.judging(valley.enclosure());
        }
        if (!valley.sides(Kind.FALLS).isEmpty()) {
            return Verdict.of(Ending.FLAT, null);
        }
        Side outer = valley.ahead().kind() == Kind.RISES || valley.behind().kind() == Kind.LIMIT
                ? valley.behind()
                : valley.ahead();
        Side inner = valley.opposite(outer);
        OptionalDouble x = outer.kind() == Kind.WALL ? edges.next(outer) : OptionalDouble.empty();
        x = x.isEmpty() && inner.kind() == Kind.RISES ? inward.next(outer, inner) : x;
        return Move.lookOrElse(x, () -> conclude(valley, outer));
    }

    private Verdict conclude(Valley valley, Side outer) {
        Side inner = valley.opposite(outer);
        if (outer.kind() != Kind.WALL) {
            return Verdict.of(Ending.BOUNDARY, outer.end())
                    .with(PlateauCrossing.stretchAtLimit(valley, outer, samples.relief()));
        }
        return inner.kind() == Kind.RISES && PlateauCrossing.isFloor(valley, inner, plan)
                ? Verdict.judging(new Trio(inner.neighbour(), inner.end(), outer.end()))
                        .with(new Caveat.Level(inner.end(), outer.end()))
                : Verdict.of(Ending.NON_FINITE, outer.neighbour());
    }
}
