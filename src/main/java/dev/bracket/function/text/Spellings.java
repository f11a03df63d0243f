package dev.bracket.function.text;

import dev.bracket.api.Language;
import dev.bracket.function.special.SpecialFunction;
import dev.bracket.function.text.javascript.MathNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The predefined names, as we and other languages spell them. The functions of others are in {@code spellings.txt}. */
final class Spellings {
    static final Set<String> LITERALS = Set.of("Infinity", "NaN", "true", "false");
    static final Set<String> PYTHON_MODULES =
            Set.of("np numpy jnp torch math scipy sp sc special stats integrate mp mpmath sympy".split(" "));

    private static final Pattern MODULES =
            Pattern.compile("^(?:(?:" + String.join("|", PYTHON_MODULES) + "|optimize|Math|Base)\\.)+");
    private static final Map<String, String> SHORT_MODULES = Map.of("numpy.", "np.", "jnp.", "np.", "sc.", "special.");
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

    /** SciPy's methods that share the line of another. */
    private static final Map<String, String> SIBLINGS =
            Map.of("sf", "cdf", "logcdf", "cdf", "logsf", "cdf", "isf", "ppf", "logpdf", "pdf", "logpmf", "pmf");

    /** The names that are functions only where a text has no other use for them. */
    private static final Set<String> YIELDING = new HashSet<>();

    private static final Map<String, List<String>> LINES = load();

    /** A line is parsed when it is first used, which keeps the whole table out of the time to the first answer. */
    private static final Map<String, List<Spelling>> PARSED = new ConcurrentHashMap<>();

    private Spellings() {}

    private static Map<String, List<String>> load() {
        Map<String, List<String>> lines = new HashMap<>();
        for (String line : Resources.lines("spellings.txt")) {
            int colon = line.indexOf(": ");
            boolean yields = line.startsWith("? ");
            for (String name : line.substring(yields ? 2 : 0, colon).split(" ", -1)) {
                if (yields) {
                    YIELDING.add(name);
                }
                Stream.concat(Stream.of(name), siblingsOf(name))
                        .forEach(each -> lines.computeIfAbsent(each, added -> new ArrayList<>())
                                .add(line.substring(colon + 2)));
            }
        }
        return lines;
    }

    private static Stream<String> siblingsOf(String name) {
        String owner = name.substring(0, name.indexOf('.') + 1);
        return SIBLINGS.keySet().stream()
                .filter(method -> !owner.isEmpty() && name.equals(owner + SIBLINGS.get(method)))
                .map(method -> owner + method);
    }

    static String withoutModules(String path) {
        return path.indexOf('.') < 0 ? path : MODULES.matcher(path).replaceFirst("");
    }

    /** The language whose module a function was called from, whatever the language of the text; null if it names none. */
    static @Nullable Language owner(String path) {
        String module = path.substring(0, Math.max(0, path.indexOf('.')));
        return module.equals("Math") ? Language.JAVASCRIPT : PYTHON_MODULES.contains(module) ? Language.PYTHON : null;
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
            case "max", "min", "hypot", "indices" -> Integer.MAX_VALUE;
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

    static int leastArguments(String name) {
        return switch (name) {
            case "max", "min", "hypot", "random" -> 0;
            case "indices" -> 1;
            default ->
                SpecialFunction.named(name).map(SpecialFunction::leastArguments).orElse(mostArguments(name));
        };
    }

    static boolean isFunction(String path, boolean spreadsheet) {
        String function = function(path, spreadsheet);
        // Without its brackets, PI is the constant.
        return !function.isEmpty()
                && !(YIELDING.contains(function) && path.indexOf('.') < 0)
                && (constant(path).isEmpty() || spreadsheet);
    }

    static boolean isYielding(String name, boolean spreadsheet) {
        return YIELDING.contains(function(name, spreadsheet));
    }

    /** Our name for a function, or its name in the table; empty if it has neither. */
    static String function(String path, boolean spreadsheet) {
        String name = withoutModules(path);
        String modules = path.substring(0, path.length() - name.length());
        String module = modules.substring(modules.lastIndexOf('.', modules.length() - 2) + 1);
        String first = spreadsheet && module.isEmpty()
                ? name.toUpperCase(Locale.ROOT)
                : SHORT_MODULES.getOrDefault(module, module) + name;
        // Log is base 10 to a spreadsheet, and natural to others.
        String lower = name.equals("Log") || name.length() < 2 ? name : name.toLowerCase(Locale.ROOT);
        for (String known : List.of(first, name, lower)) {
            if ((LINES.containsKey(known) && !known.startsWith("_")) || mostArguments(known) >= 0) {
                return known;
            }
        }
        return "";
    }

    /** The signatures that the table has for a name, in order. */
    static List<Spelling> of(String function) {
        return !LINES.containsKey(function)
                ? List.of()
                : PARSED.computeIfAbsent(
                        function,
                        name -> lines(name)
                                .filter(line -> line.startsWith("("))
                                .map(Spelling::of)
                                .toList());
    }

    /** The sentences that the table has for a call that no signature fits. */
    static Optional<String> remark(String function) {
        return lines(function).filter(line -> !line.startsWith("(")).findFirst();
    }

    private static Stream<String> lines(String function) {
        return LINES.getOrDefault(function, List.of()).stream();
    }
}
