package dev.bracket.core;

import dev.bracket.core.auto.Auto;
import dev.bracket.core.auto.LocalSearch;
import dev.bracket.core.classic.DownhillBracketing;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.Step;
import dev.bracket.core.model.Verdict;
import dev.bracket.core.range.RangeSearch;
import dev.bracket.core.refine.Refinement;
import dev.bracket.core.root.RootSearch;

/** Chooses the method that the options ask for, and adds refinement to it. */
record Methods(Options options, Samples samples) {

    Step<Verdict> start(boolean root) {
        if (root) {
            return RootSearch.of(samples, options.find() == Find.ALL);
        }
        if (options.find() != Find.LOCAL) {
            return RangeSearch.of(samples, options.find() == Find.ALL);
        }
        Step<Verdict> method = switch (options.method()) {
            case AUTO -> Auto.search(samples);
            case PARABOLIC -> DownhillBracketing.parabolic(options.settings());
            case SCMUTILS -> DownhillBracketing.scmutils(options.settings());
        };
        Step<Verdict> refined = method.then(this::refine);
        boolean sided =
                options.method() == Method.AUTO && samples.settings().starts().side() != 0;
        return sided ? refined.then(found -> LocalSearch.orOnOwnSide(found, samples, this::refine)) : refined;
    }

    private Step<Verdict> refine(Verdict found) {
        return !options.refine() || (found.bracket() == null && options.method() != Method.AUTO)
                ? Step.done(found)
                : Refinement.of(found, 0, samples);
    }
}
