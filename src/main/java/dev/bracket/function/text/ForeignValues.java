package dev.bracket.function.text;

import dev.bracket.api.Language;
import dev.bracket.function.text.Node.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Guards against the values that other languages compute with and we do not: complex numbers in Python and MATLAB, and
 * NumPy's truth values. Where they have a complex number we have NaN. That must reach the result, and not be lost in a
 * comparison on its way.
 */
final class ForeignValues {
    private static final Set<String> COMPLEX_IN_MATLAB =
            Set.of("sqrt", "log", "log2", "log10", "asin", "acos", "acosh", "atanh", "besselj", "besseli");
    private static final Set<String> KEEPING_TRUTH =
            Set.of("abs", "min", "max", "maximum", "minimum", "where", "sum", "mean", "mod", "interp", "float", "int");

    private final FunctionText request;
    private final boolean matlab;
    private final boolean python;

    ForeignValues(FunctionText request, Dialect dialect) {
        this.request = request;
        matlab = dialect.excludesJavaScript() && dialect.mayBeMarkedAs(Language.MATLAB);
        python = dialect.excludesJavaScript() && dialect.mayBeMarkedAs(Language.PYTHON);
    }

    /** Whether the text's own language may come from a complex number back to a real one, where we stay at NaN. */
    boolean mayBeComplex(Node program) {
        return (matlab || python)
                && program.count(node -> (node.is(Kind.CALL) || (matlab && node.is(Kind.INFIX) && !isSum(node)))
                                && node.parts().stream().anyMatch(part -> part.count(this::isComplexWhereNan) > 0))
                        > 0;
    }

    private static boolean isSum(Node node) {
        return node.text().equals("+") || node.text().equals("-");
    }

    /** The tree, with NaN for the value of each comparison and choice that has such a NaN in it. */
    Node guarded(Node node) {
        if (!matlab && !python) {
            return node;
        }
        if (python) {
            refuseNumPyTruths(node);
        }
        Node guarded = node.map(this::guarded);
        boolean compares = node.isComparison()
                || (node.is(Kind.CALL)
                        && node.parts().size() > 2
                        && Set.of("min", "max").contains(node.first().path()));
        if (compares || node.is(Kind.CHOICE)) {
            List<Node> hazards = new ArrayList<>();
            Node subject = node.is(Kind.CHOICE) ? node.first() : node;
            collect(
                    subject,
                    matlab
                            || subject.count(part -> part.is(Kind.INDEX)
                                            || (part.is(Kind.CALL)
                                                    && isNumPy(part.first().path())))
                                    > 0,
                    hazards);
            for (Node hazard : hazards) {
                guarded = Node.of(Kind.CHOICE, "", node.at(), isReal(hazard), guarded, Node.name("NaN", node.at()))
                        .inside(Kind.GROUP);
            }
        }
        return guarded;
    }

    /** The test of a part that may be complex. Octave's Bessel function of a negative number is complex by rounding. */
    private static Node isReal(Node hazard) {
        return hazard.first().path().startsWith("bessel")
                ? hazard.last().infix(">=", Node.of(Kind.NUMBER, "0", hazard.at()))
                : Node.call("abs", hazard.at(), hazard)
                        .infix(">", Node.of(Kind.PREFIX, "-", hazard.at(), Node.of(Kind.NUMBER, "1", hazard.at())));
    }

    /** Python refuses to compare a complex number, unless NumPy does it, or a function such as abs has had it first. */
    private void collect(Node node, boolean comparable, List<Node> hazards) {
        if (comparable && isComplexWhereNan(node)) {
            hazards.add(node);
        }
        if (!node.is(Kind.FUNCTION)) {
            node.parts().forEach(part -> collect(part, comparable || node.is(Kind.CALL), hazards));
        }
    }

    private boolean isComplexWhereNan(Node node) {
        if (node.is(Kind.INFIX, "**")) {
            return ConstantFolder.value(node.last()) % 1 != 0 && mayBeNegative(node.first());
        }
        return matlab
                && node.is(Kind.CALL)
                && COMPLEX_IN_MATLAB.contains(node.first().path())
                && (node.first().path().startsWith("a") || mayBeNegative(node.last()));
    }

    private static boolean mayBeNegative(Node typed) {
        Node node = typed.bare();
        String name = Spellings.withoutModules(node.is(Kind.CALL) ? node.first().path() : node.path());
        return !node.is(Kind.NUMBER) && !Set.of("abs", "exp", "e", "pi").contains(name);
    }

    /** NumPy computes a function of a truth value to three digits, and adds two truth values with "or". */
    private void refuseNumPyTruths(Node node) {
        String path = node.is(Kind.CALL) ? node.first().path() : "";
        if (isNumPy(path)
                && !path.contains("stats")
                && !KEEPING_TRUTH.contains(Spellings.withoutModules(path))
                && node.rest().stream().anyMatch(ForeignValues::mayBeTruth)) {
            throw FormulaSyntaxException.wrong(
                    node.at(),
                    "%s computes with a truth value to three digits only. Write 1.0 * (a < b) for its argument."
                            .formatted(path));
        }
        if (node.is(Kind.INFIX, "+")
                && mayBeTruth(node.first())
                && mayBeTruth(node.last())
                && node.count(part -> isNumPy(part.path()) || (part.is(Kind.NAME) && request.isList(part.text())))
                        > 0) {
            throw FormulaSyntaxException.wrong(
                    node.at(),
                    "NumPy adds two truth values with \"or\". Write 1.0 * (a < b) for a number, or | for \"or\".");
        }
    }

    private static boolean isNumPy(String path) {
        return Spellings.owner(path) == Language.PYTHON && !path.startsWith("math.");
    }

    private static boolean mayBeTruth(Node typed) {
        Node node = typed.bare();
        return switch (node.kind()) {
            case CHOICE -> node.rest().stream().anyMatch(ForeignValues::mayBeTruth);
            case CALL ->
                Set.of("abs", "min", "max").contains(node.first().path())
                        && node.rest().stream().anyMatch(ForeignValues::mayBeTruth);
            default ->
                node.isTruth() || (node.is(Kind.INFIX, "*") && mayBeTruth(node.first()) && mayBeTruth(node.last()));
        };
    }
}
