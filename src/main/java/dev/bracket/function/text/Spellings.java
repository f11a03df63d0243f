package dev.bracket.function.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.bracket.function.special.SpecialFunction;
import dev.bracket.function.text.Node.Kind;
import dev.bracket.function.text.javascript.MathNames;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The predefined names, as we and other notations spell them. The functions of others are in {@code spellings.txt}. */
final class Spellings {
    private static final Pattern MODULES = Pattern.compile(
            "^(?:(?:np|numpy|math|Math|scipy|sp|sc|special|stats|integrate|jnp|torch|mp|mpmath|sympy|Base)\\.)+");
    private static final Map<String, String> CONSTANTS = Map.of(
            "e",
            "E",
            "inf",
            "Infinity",
            "Inf",
            "Infinity",
            "nan",
            "NaN",
            "True",
            "true",
            "TRUE",
            "true",
            "False",
            "false",
            "FALSE",
            "false");
    static final Set<String> LITERALS = Set.of("Infinity", "NaN", "true", "false");

    /** What SciPy calls some parameters. */
    private static final Map<String, String> SYNONYMS =
            Map.of("loc", "mean", "scale", "sd", "shape1", "a", "shape2", "b", "k", "branch", "nc", "ncp");

    private static final Map<String, List<String>> MEANINGS = load();

    private Spellings() {}

    private static Map<String, List<String>> load() {
        Map<String, List<String>> meanings = new HashMap<>();
        try (InputStream file = requireNonNull(Spellings.class.getResourceAsStream("/spellings.txt"))) {
            Stream.concat(
                            new String(file.readAllBytes(), UTF_8).lines(),
                            Stream.of(SpecialFunction.values()).flatMap(function -> function.spellings.stream()))
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(": ", 2))
                    .forEach(line -> Stream.of(line[0].split(" "))
                            .forEach(name -> meanings.computeIfAbsent(name, added -> new ArrayList<>())
                                    .add(line[1])));
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
        return meanings;
    }

    private static String withoutModules(String path) {
        return path.indexOf('.') < 0 ? path : MODULES.matcher(path).replaceFirst("");
    }

    /** Whether a worker knows this name as it is. */
    static boolean isPredefined(String path) {
        String member = path.startsWith("Math.") ? path.substring("Math.".length()) : path;
        return MathNames.member(member)
                        .filter(name -> member.equals(path) || name.equals(member))
                        .isPresent()
                || LITERALS.contains(path)
                || (member.equals(path) && mostArguments(path) >= 0);
    }

    /** The JavaScript for a constant. */
    static Optional<String> constant(String path) {
        String bare = withoutModules(path);
        String name = CONSTANTS.getOrDefault(bare, bare);
        return LITERALS.contains(name)
                ? Optional.of(name)
                : MathNames.member(name)
                        .filter(member -> Character.isUpperCase(member.charAt(0)))
                        .map(member -> "Math." + member);
    }

    /** The most arguments that one of our functions takes; -1 for any other name. */
    static int mostArguments(String name) {
        return switch (name) {
            case "max", "min", "hypot" -> Integer.MAX_VALUE;
            case "atan2", "pow", "imul" -> 2;
            default ->
                MathNames.member(name)
                                .filter(member -> Character.isLowerCase(member.charAt(0)))
                                .isPresent()
                        ? 1
                        : SpecialFunction.named(name)
                                .map(function -> function.arity)
                                .orElse(-1);
        };
    }

    static boolean isFunction(String path, boolean spreadsheet) {
        // Without its brackets, PI is the constant.
        return !function(path, spreadsheet).isEmpty() && (constant(path).isEmpty() || spreadsheet);
    }

    /** Our name for a function, or its name in the table; empty if it has neither. */
    static String function(String path, boolean spreadsheet) {
        String name = withoutModules(path);
        String special = path.endsWith("special." + name) ? "special." + name : name;
        String capitals = name.toUpperCase(Locale.ROOT);
        // Log is base 10 to a spreadsheet, and natural to others.
        String lower = name.equals("Log") || name.length() < 2 ? name : name.toLowerCase(Locale.ROOT);
        for (String known : List.of(spreadsheet ? capitals : special, name, lower)) {
            if (MEANINGS.containsKey(known) || mostArguments(known) >= 0) {
                return known;
            }
        }
        return "";
    }

    /** What to write for a function in JavaScript. */
    static String advice(String function) {
        String meaning = MEANINGS.getOrDefault(function, List.of("")).get(0);
        return mostArguments(function) >= 0
                ? function
                : meaning.substring(meaning.indexOf("=> ") < 0 ? 0 : meaning.indexOf("=> ") + 3);
    }

    /** The JavaScript of the first signature that these arguments fit. It fills {@code byParameter} with the arguments. */
    static Optional<Node> meaning(String function, List<Node> arguments, Map<String, Node> byParameter) {
        for (String line : MEANINGS.getOrDefault(function, List.of())) {
            if (line.startsWith("(")) {
                List<Lexeme> lexemes = new Scanner(line, Integer.MAX_VALUE).lexemes;
                Node meaning = new StatementParser(
                                line, new Cursor(lexemes), new NameKinds(lexemes, Set.of(), false), false)
                        .program()
                        .first();
                if (binds(meaning.first().parts().stream().map(Node::text).toList(), arguments, byParameter)) {
                    return Optional.of(meaning.last().first().first());
                }
            }
        }
        return Optional.empty();
    }

    private static boolean binds(List<String> parameters, List<Node> arguments, Map<String, Node> byParameter) {
        byParameter.clear();
        for (int i = 0; i < arguments.size() && i < parameters.size(); i++) {
            Node argument = arguments.get(i);
            String named = argument.is(Kind.ASSIGN, "=") ? argument.first().path() : parameters.get(i);
            boolean fits = switch (SYNONYMS.getOrDefault(named, named)) {
                case "TRUE" -> Set.of("1", "true").contains(Printer.brief(argument));
                // SciPy puts the branch of Lambert's W last, and MATLAB first.
                case "branch" ->
                    Set.of("0", "-1").contains(Printer.brief(argument.is(Kind.ASSIGN) ? argument.last() : argument));
                default -> true;
            };
            byParameter.put(
                    fits ? SYNONYMS.getOrDefault(named, named) : "",
                    argument.is(Kind.ASSIGN, "=") ? argument.last() : argument);
        }
        return arguments.size() == parameters.size() && byParameter.keySet().equals(Set.copyOf(parameters));
    }

    /** Why no line fits a call. */
    static String whyNoSignatureFits(String typed, String function) {
        List<String> lines = MEANINGS.getOrDefault(function, List.of());
        int most = mostArguments(function);
        if (most >= 0) {
            return "%s takes %s, and would ignore the rest. Leave those out."
                    .formatted(typed, most == 1 ? "one argument" : "at most " + most + " arguments");
        }
        return lines.get(0).startsWith("(")
                ? "%s is read only with the arguments %s. Ours is %s."
                        .formatted(
                                typed,
                                lines.stream()
                                        .map(line -> line.substring(0, line.indexOf(" =>")))
                                        .collect(Collectors.joining(" or ")),
                                advice(function))
                : typed + " has two readings: " + lines.get(0);
    }
}
