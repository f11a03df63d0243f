package dev.bracket.service;

import static java.util.Objects.requireNonNullElse;

import dev.bracket.api.ApiException;
import dev.bracket.api.ErrorCode;
import dev.bracket.api.Evaluation;
import dev.bracket.api.FunctionRequest;
import dev.bracket.api.Steps;
import dev.bracket.core.Brackets;
import dev.bracket.core.Options;
import dev.bracket.core.Parabola;
import dev.bracket.core.Point;
import dev.bracket.core.Triple;
import dev.bracket.function.Objective;
import dev.bracket.function.ParamsTable;
import dev.bracket.function.Probe;
import dev.bracket.function.formula.compiler.UserFunction;
import dev.bracket.function.text.ParsedFunction;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.springframework.stereotype.Service;

/** The four building blocks of a search. */
@Service
public final class StepService {
    private final Objectives objectives;
    private final Meters meters;

    StepService(Objectives objectives, Meters meters) {
        this.objectives = objectives;
        this.meters = meters;
    }

    public Steps.AscendingByAnswer ascendingBy(Steps.AscendingByRequest request) {
        List<Point> points =
                withFunction(request, new ArrayList<>(), f -> Brackets.ascendingBy(f, request.a(), request.b()));
        return new Steps.AscendingByAnswer(Evaluation.of(points));
    }

    public Steps.PiecesAnswer parabolicPieces(Steps.ThreePoints points) {
        Parabola pieces = Brackets.parabolicPieces(
                points.a().toPoint(), points.b().toPoint(), points.c().toPoint());
        return new Steps.PiecesAnswer(pieces.p(), pieces.q());
    }

    public Steps.VertexAnswer parabolicStep(Steps.ThreePoints points) {
        return new Steps.VertexAnswer(Brackets.parabolicStep(
                points.a().toPoint(), points.b().toPoint(), points.c().toPoint()));
    }

    public Steps.BracketStepAnswer bracketStep(Steps.BracketStepRequest request) {
        Triple downhill = new Triple(
                request.a().toPoint(), request.b().toPoint(), request.c().toPoint());
        double growLimit = requireNonNullElse(request.growLimit(), Options.DEFAULT_GROW_LIMIT);
        List<Evaluation> trace = new ArrayList<>();
        Triple next = withFunction(request, trace, f -> Brackets.bracketStep(f, downhill, growLimit));
        return new Steps.BracketStepAnswer(
                Evaluation.of(next.a()), Evaluation.of(next.b()), Evaluation.of(next.c()), trace.size());
    }

    private <T> T withFunction(FunctionRequest request, List<Evaluation> trace, Function<DoubleUnaryOperator, T> step) {
        ParamsTable params = ParamsTable.single(request.params());
        UserFunction function = objectives.read(request, false, params);
        boolean mayBeComplex = function != null && function.reading().traits().mayBeComplex();
        try (Objective objective = objectives.open(request, function, params)) {
            return step.apply(x -> evaluate(objective, x, mayBeComplex, trace));
        } finally {
            meters.countEvaluations(trace.size());
        }
    }

    /** A step has no warnings. So a NaN that may be a number in the function's own language is an error here. */
    private static double evaluate(Objective objective, double x, boolean mayBeComplex, List<Evaluation> trace) {
        Probe probe = new Probe(x);
        try {
            objective.evaluate(List.of(probe));
            if (mayBeComplex && Double.isNaN(probe.orThrow().fx())) {
                throw new ApiException(
                        ErrorCode.SCRIPT_ERROR,
                        "f is NaN: " + ParsedFunction.COMPLEX + ". Choose points where every part of f is real.");
            }
            trace.add(probe.orThrow());
            return probe.orThrow().fx();
        } catch (ApiException failure) {
            throw new ApiException(failure.problem().whileEvaluating(x, List.copyOf(trace)));
        }
    }
}
