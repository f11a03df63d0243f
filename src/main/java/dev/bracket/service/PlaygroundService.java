package dev.bracket.service;

import dev.bracket.api.ApiException;
import dev.bracket.api.Params;
import dev.bracket.api.Playground;
import dev.bracket.api.SearchRequest;
import dev.bracket.function.Objective;
import dev.bracket.function.ParamsTable;
import dev.bracket.function.Probe;
import dev.bracket.function.formula.compiler.UserFunction;
import dev.bracket.function.special.SpecialFunction;
import dev.bracket.function.text.ParsedFunction;
import dev.bracket.function.text.UndefinedNames;
import dev.bracket.service.plot.Graph;
import dev.bracket.system.MemoryBudget;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/** What the playground needs beside searches, so that it has no grammar or list of functions of its own. */
@Service
public final class PlaygroundService {
    private final Objectives objectives;
    private final BracketService searches;

    PlaygroundService(Objectives objectives, BracketService searches) {
        this.objectives = objectives;
        this.searches = searches;
    }

    /** Nothing is evaluated. */
    public Playground.Names names(SearchKind<?, ?, ?> kind, SearchRequest request) {
        try {
            UserFunction function = read(request, kind.isRoot());
            ParsedFunction reading = function.reading();
            return withLeft(
                    new Playground.Names(
                            reading.variable(),
                            List.copyOf(reading.unknown()),
                            reading.read(),
                            reading.traits().left(),
                            function.formula() != null,
                            reading.traits().fit() != null),
                    request);
        } catch (ApiException unread) {
            if (unread.getCause() instanceof UndefinedNames undefined) {
                return withLeft(
                        new Playground.Names(undefined.variable, undefined.names, null, undefined.left, false, false),
                        request);
            }
            throw unread;
        }
    }

    /** In {@code h = 5 t^2} either name may be the unknown, so both lack a value. */
    private static Playground.Names withLeft(Playground.Names names, SearchRequest request) {
        if (names.left() == null) {
            return names;
        }
        boolean open = request.variable() == null && !"x".equals(names.variable());
        List<String> missing = Stream.of(
                        Stream.of(names.left()),
                        Stream.ofNullable(open ? names.variable() : null),
                        names.missing().stream())
                .flatMap(each -> each)
                .toList();
        return new Playground.Names(
                open ? null : names.variable(), missing, names.read(), names.left(), names.formula(), names.fit());
    }

    /** Draws a fit at the value that its options give as {@code guess}. */
    public String fit(SearchRequest request, int width) {
        Double answer = request.options() == null ? null : request.options().guess();
        if (answer == null) {
            throw ApiException.invalid("Give the fitted value as options.guess.");
        }
        return new FitSampler(objectives, Params.orNone(request.params()), answer)
                .picture(read(request, false).reading())
                .svg(width);
    }

    public Playground.Constant constant(SearchRequest request) {
        UserFunction function = read(request, false);
        ParsedFunction reading = function.reading();
        if (reading.tree() == null
                || reading.variable() != null
                || !reading.unknown().isEmpty()) {
            throw ApiException.invalid(
                    "This is not a constant. Write a number, with a point for decimals, or a formula without unknowns, such as 2pi.");
        }
        Probe probe = new Probe(0);
        try (Objective objective = objectives.open(request, function, ParamsTable.single(request.params()))) {
            objective.evaluate(List.of(probe));
        }
        return new Playground.Constant(probe.orThrow().fx());
    }

    public String graph(SearchKind<?, ?, ?> kind, SearchRequest request, MemoryBudget.Account memory, int width) {
        read(request, kind.isRoot());
        return searches.draw(kind, request, memory, result -> new Graph(result, width));
    }

    public Playground.Functions functions() {
        return new Playground.Functions(Stream.of(SpecialFunction.values())
                .map(each -> new Playground.Predefined(each.signature, each.help, each.form.bounded()))
                .toList());
    }

    private UserFunction read(SearchRequest request, boolean root) {
        UserFunction function = objectives.read(request, root, ParamsTable.single(request.params()));
        if (function == null) {
            throw ApiException.invalid("The playground takes no callback. Give function.");
        }
        return function;
    }
}
