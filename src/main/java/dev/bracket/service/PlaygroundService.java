package dev.bracket.service;

import dev.bracket.api.ApiException;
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
            ParsedFunction reading = read(request, kind.isRoot()).reading();
            return new Playground.Names(reading.variable(), List.copyOf(reading.unknown()), reading.read());
        } catch (ApiException unread) {
            if (unread.getCause() instanceof UndefinedNames undefined) {
                return new Playground.Names(undefined.variable, undefined.names, null);
            }
            throw unread;
        }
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
