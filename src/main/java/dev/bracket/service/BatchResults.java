package dev.bracket.service;

import dev.bracket.api.Problem;
import dev.bracket.api.ResultOrError;
import dev.bracket.core.Report;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;

/** A batch's answer while it is filled in. */
record BatchResults<R>(BiFunction<Report, Boolean, R> wording, List<ResultOrError<R>> list) implements Outcomes {
    BatchResults(BiFunction<Report, Boolean, R> wording, int problems) {
        this(wording, new ArrayList<>(Collections.nCopies(problems, new ResultOrError<>(null, null))));
    }

    @Override
    public void result(int problem, Report report, boolean traced) {
        list.set(problem, new ResultOrError<>(wording.apply(report, traced), null));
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
