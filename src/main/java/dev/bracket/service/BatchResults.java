package dev.bracket.service;

import dev.bracket.api.Problem;
import dev.bracket.api.ResultOrError;
import dev.bracket.core.Report;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A batch's answer while it is filled in. */
record BatchResults<R>(Target.Wording<R> wording, List<ResultOrError<R>> list) implements Outcomes {
    BatchResults(Target.Wording<R> wording, int problems) {
        this(wording, new ArrayList<>(Collections.nCopies(problems, new ResultOrError<>(null, null))));
    }

    @Override
    public void result(int problem, Report report, boolean traced) {
        list.set(problem, new ResultOrError<>(wording.of(report, traced, null), null));
    }

    @Override
    public void error(int problem, Problem error) {
        list.set(problem, new ResultOrError<>(null, error));
    }

    @Override
    public boolean keepsLists() {
        return true;
    }
}
