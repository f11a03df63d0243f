package dev.bracket.function.text;

import dev.bracket.function.special.SpecialFunction;
import dev.bracket.function.text.Node.Kind;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Matches the arguments of a call to the parameters of one of our functions, or of one that the text defines. */
final class Arguments {
    static final String FURTHER =
            "Give a function its further arguments in an arrow function, as in integral(t => g(t, 2), 0, b).";

    private static final List<String> COUNTS =
            List.of("no argument", "one argument", "two arguments", "three arguments");

    private Arguments() {}

    static String count(int arguments) {
        return arguments < COUNTS.size() ? COUNTS.get(arguments) : arguments + " arguments";
    }

    /** The names by which one of our functions takes its arguments. */
    static List<String> parametersOf(String function) {
        return SpecialFunction.named(function)
                .map(own -> Stream.of(
                                own.signature.substring(function.length() + 1).split(", "))
                        .map(each -> each.replaceFirst("\\W.*", ""))
                        .toList())
                .orElse(
                        switch (function) {
                            case "atan2" -> List.of("y", "x");
                            case "pow", "imul" -> List.of("x", "y");
                            default -> Spellings.mostArguments(function) == 1 ? List.of("x") : List.of();
                        });
    }

    /** The arguments in the order of the parameters, without their keywords; empty if a keyword does not fit. */
    static Optional<List<Node>> inOrder(List<String> parameters, List<Node> arguments) {
        if (arguments.stream().noneMatch(Node::isKeywordArgument)) {
            return Optional.of(arguments);
        }
        return Spelling.of(parameters.subList(0, Math.min(parameters.size(), arguments.size())), arguments.get(0))
                .bind(arguments);
    }

    static FormulaSyntaxException misfit(Node call, List<String> parameters) {
        String keywords = call.rest().stream()
                .filter(Node::isKeywordArgument)
                .map(argument -> argument.first().path())
                .collect(Collectors.joining(" and "));
        String name = call.first().path();
        return FormulaSyntaxException.wrong(
                call.at(),
                parameters.isEmpty()
                        ? "%s takes no argument by name, such as %s. Give its arguments in order."
                                .formatted(name, keywords)
                        : "The arguments named %s do not fit. Write %s(%s)."
                                .formatted(keywords, name, String.join(", ", parameters)));
    }

    /**
     * Refuses to leave a function that the text defines short of an argument that it computes with. JavaScript would
     * compute with {@code undefined}. A function that chooses may be testing for that.
     */
    static void requireEnough(Node function, int given, Node place, Dialect dialect, String advice) {
        List<Node> parameters = function.first().parts();
        boolean chooses = function.count(node -> node.is(Kind.CHOICE)
                        || node.is(Kind.IF)
                        || node.is(Kind.INFIX, "||")
                        || node.is(Kind.INFIX, "&&")
                        || node.is(Kind.ASSIGN))
                > 0;
        for (Node missing : parameters.subList(Math.min(given, parameters.size()), parameters.size())) {
            boolean computed = function.last()
                            .count(node -> node.is(Kind.INFIX)
                                    && !node.isComparison()
                                    && node.parts().stream().anyMatch(part -> part.is(Kind.NAME, missing.text())))
                    > 0;
            if (dialect.isPlainJavaScript()
                    ? computed && !chooses
                    : function.last().mentions(missing.text()) > 0 && (!chooses || dialect.excludesJavaScript())) {
                String name = place.path().isEmpty() ? "This function" : place.path();
                throw FormulaSyntaxException.wrong(
                        place.at(),
                        "%s takes %s, and gets no value for %s. %s"
                                .formatted(name, count(parameters.size()), missing.text(), advice));
            }
        }
    }
}
