package dev.bracket.function.text;

import static java.util.Objects.requireNonNull;

import dev.bracket.function.text.Node.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * Writes a call of another library's function in ours, by its line of {@code spellings.txt}. No argument is written twice:
 * one that the meaning uses in several places becomes the parameter of an arrow function. So nesting cannot blow a text up.
 */
final class SpellingExpander {
    /** In a meaning, {@code _number(a)} refuses a list for a. It becomes a group with this text. */
    static final String NUMBER = "_number";

    private static final String UNREAD = "unread";

    /** A longer name or number is shared like any other argument. */
    private static final int LONGEST_COPIED = 40;

    private final String text;
    private final BiFunction<String, Node, Node> predefined;
    private int shared;

    /** {@code predefined} gives the node for one of our names, at the place of a node of {@code text}. */
    SpellingExpander(String text, BiFunction<String, Node, Node> predefined) {
        this.text = text;
        this.predefined = predefined;
    }

    /** What to write for a function in JavaScript, with the owner's defaults. */
    static String advice(String function) {
        List<Spelling> spellings = Spellings.of(function);
        if (spellings.isEmpty()) {
            return Spellings.remark(function).orElse(function);
        }
        List<Node> required = spellings.get(0).parameters().stream()
                .filter(parameter -> parameter.byDefault() == null)
                .map(parameter -> Node.name(
                        parameter.nameInMeaning().equals("cumulative") ? "true" : parameter.nameInMeaning(), 0))
                .toList();
        return new SpellingExpander("", (name, place) -> Node.name(name, 0))
                .expand(function, required, Node.name(function, 0))
                .map(Printer::brief)
                .orElse(function);
    }

    /** The meaning by the first line that the arguments fit, with the position of {@code call}. */
    Optional<Node> expand(String function, List<Node> arguments, Node call) {
        return Spellings.of(function).stream()
                .flatMap(spelling ->
                        spelling.bind(arguments).map(bound -> expand(function, spelling, bound, call)).stream())
                .filter(meaning -> text.contains(UNREAD) || meaning.mentions(UNREAD) == 0)
                .findFirst();
    }

    private Node expand(String function, Spelling spelling, List<Node> arguments, Node call) {
        Map<String, Node> values = new HashMap<>();
        values.put("lower", Node.name(String.valueOf(!function.endsWith("sf")), call.at()));
        values.put("logged", Node.name(String.valueOf(function.contains(".log")), call.at()));
        Map<String, Node> standIns = new LinkedHashMap<>();
        for (int i = 0; i < arguments.size(); i++) {
            String parameter = spelling.parameters().get(i).nameInMeaning();
            Node argument = arguments.get(i).is(Kind.GROUP, NUMBER)
                    ? arguments.get(i)
                    : arguments.get(i).bare();
            values.put(parameter, isCopied(argument) ? argument : Node.name(unusedName(parameter), call.at()));
            if (!isCopied(argument)) {
                standIns.put(requireNonNull(values.get(parameter)).text(), argument);
            }
        }
        Node meaning = substitute(spelling.meaning(), values, call);
        Map<String, Node> usedOnce = new HashMap<>(standIns);
        usedOnce.keySet().removeIf(name -> meaning.mentions(name) > 1);
        standIns.keySet().removeAll(usedOnce.keySet());
        Node body = usedOnce.isEmpty() ? meaning : replace(meaning, usedOnce);
        return standIns.isEmpty()
                ? body
                : Node.call(Node.arrow(List.copyOf(standIns.keySet()), body), List.copyOf(standIns.values()));
    }

    private static boolean isCopied(Node argument) {
        Node unsigned = argument.is(Kind.PREFIX, "-") ? argument.first() : argument;
        String written = unsigned.is(Kind.NUMBER) ? unsigned.text() : argument.path();
        return !written.isEmpty() && written.length() <= LONGEST_COPIED;
    }

    private String unusedName(String parameter) {
        String name;
        do {
            name = parameter + "$" + ++shared;
        } while (text.contains(name));
        return name;
    }

    private static Node replace(Node node, Map<String, Node> byName) {
        return node.is(Kind.NAME) ? byName.getOrDefault(node.text(), node) : node.map(part -> replace(part, byName));
    }

    private Node substitute(Node template, Map<String, Node> values, Node call) {
        if (template.is(Kind.NAME)) {
            Node value = values.get(template.text());
            return value != null ? value : predefined.apply(template.text(), call);
        }
        if (template.is(Kind.GROUP) || template.is(Kind.CALL)) {
            return template.is(Kind.GROUP)
                    ? substitute(template.first(), values, call)
                    : substituteCall(template, values, call);
        }
        if (template.isKeywordArgument()) {
            return template.withLast(substitute(template.last(), values, call));
        }
        List<Node> parts = new ArrayList<>();
        for (Node part : template.parts()) {
            parts.add(substitute(part, values, call));
            double condition =
                    template.is(Kind.CHOICE) && parts.size() == 1 ? ConstantFolder.value(parts.get(0)) : Double.NaN;
            if (!Double.isNaN(condition)) {
                return substitute(template.parts().get(condition != 0 ? 1 : 2), values, call);
            }
        }
        return ConstantFolder.fold(Node.of(template.kind(), template.text(), call.at(), parts));
    }

    /** A meaning may call our functions, and other lines of the table. */
    private Node substituteCall(Node template, Map<String, Node> values, Node call) {
        String function = template.first().path();
        List<Node> arguments = template.rest().stream()
                .map(argument -> substitute(argument, values, call))
                .toList();
        if (template.first().is(Kind.MEMBER) && !Spellings.isPredefined(function)) {
            return Node.call(substitute(template.first(), values, call), arguments);
        }
        if (function.equals(NUMBER)) {
            Node number = arguments.get(0);
            return !Double.isNaN(ConstantFolder.value(number))
                    ? number
                    : Node.of(Kind.GROUP, NUMBER, call.at(), number);
        }
        return Spellings.isPredefined(function)
                ? ConstantFolder.fold(Node.call(predefined.apply(function, call), arguments))
                : expand(function, arguments, call).orElseThrow();
    }
}
