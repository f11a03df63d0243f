package dev.bracket.service;

import dev.bracket.api.Finding;
import dev.bracket.api.Problem;
import dev.bracket.api.ResultOrError;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** A batch's answer while it is filled in. */
record BatchResults<R>(Function<Finding, R> wording, List<ResultOrError<R>> list) implements OutcomeSink {
    BatchResults(Function<Finding, R> wording, int problems) {
        this(wording, new ArrayList<>(Collections.nCopies(problems, new ResultOrError<>(null, null))));
    }

    @Override
    public void result(int problem, Finding finding) {
        list.set(problem, new ResultOrError<>(wording.apply(finding), null));
    }

    @Override
    public void error(int problem, Problem error) {
        list.set(problem, new ResultOrError<>(null, error));
    }

    @Override
    public boolean isTable() {
        return false;
    }
}
