package dev.bracket.function.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Refuses a name that is likelier a slip than what the grammar would make of it. */
final class Misspellings {
    private static final List<String> COMMON_FUNCTIONS = List.of(
            "sin cos tan exp log sqrt abs sinh cosh tanh asin acos atan arcsin arccos arctan log10 erf gamma floor"
                    .split(" "));

    /** Other names under which people know a function. */
    private static final Map<String, String> KNOWN_AS = Map.ofEntries(
            Map.entry("cosine", "cos"),
            Map.entry("sinus", "sin"),
            Map.entry("cosinus", "cos"),
            Map.entry("tangent", "tan"),
            Map.entry("tg", "tan"),
            Map.entry("ctg", "cot"),
            Map.entry("cotan", "cot"),
            Map.entry("cotangent", "cot"),
            Map.entry("secant", "sec"),
            Map.entry("logarithm", "log"),
            Map.entry("lg", "log10"),
            Map.entry("exponential", "exp"),
            Map.entry("squareroot", "sqrt"),
            Map.entry("sqroot", "sqrt"),
            Map.entry("arcsine", "asin"),
            Map.entry("arctangent", "atan"));

    /** Words that are one letter from a common function, and that people do give their own functions as names. */
    private static final Set<String> WORDS = Set.of(
            "cost cash tax tau tank task err eff lag leg pos con sig sim bin lin fin win fan sink eps exc obs sort flour"
                    .split(" "));

    private static final Set<String> GREEK = Set.of(
            "alpha beta gamma delta eps epsilon zeta eta theta iota kappa lambda lam mu nu xi rho sigma tau phi chi psi omega"
                    .split(" "));

    private static final Pattern FUNCTION_AND_LETTER =
            Pattern.compile("(ln|" + String.join("|", COMMON_FUNCTIONS) + "|cot|sec|csc)(\\d*\\p{L})");

    private Misspellings() {}

    /** On /root, {@code sine(x) = x/10} is an equation with a misspelt function, and not a definition of sine. */
    static void requireNoFunctionNear(Node head) {
        String name = head.text().toLowerCase(Locale.ROOT);
        Optional<String> near = Optional.ofNullable(KNOWN_AS.get(name))
                .or(() -> COMMON_FUNCTIONS.stream()
                        .filter(function ->
                                name.length() > 2 && !WORDS.contains(name) && isOneSlipApart(name, function))
                        .findFirst());
        if (near.isPresent()) {
            throw FormulaSyntaxException.wrong(
                    head.at(),
                    "%s is no known function, so this would define it and solve for its right side alone. Write %s if you mean that, or call your function f."
                            .formatted(head.text(), near.get()));
        }
    }

    /** Whether one letter is added, left out or replaced, or two neighbours are swapped. */
    private static boolean isOneSlipApart(String one, String other) {
        int start = 0;
        while (start < Math.min(one.length(), other.length()) && one.charAt(start) == other.charAt(start)) {
            start++;
        }
        String first = one.substring(start);
        String second = other.substring(start);
        if (first.isEmpty() || second.isEmpty()) {
            return first.length() + second.length() == 1;
        }
        boolean swapped =
                first.length() > 1 && second.equals("" + first.charAt(1) + first.charAt(0) + first.substring(2));
        return swapped
                || first.substring(1).equals(second)
                || second.substring(1).equals(first)
                || first.substring(1).equals(second.substring(1));
    }

    /** Refuses an unknown such as {@code cosx}, or {@code kx} beside a key k, which reads as well as a function or keys and a letter. */
    static void requireWhole(String name, int at, Set<String> keys) {
        Matcher function = FUNCTION_AND_LETTER.matcher(name);
        String apart = function.matches()
                ? function.group(1) + "(" + function.group(2) + ")"
                : GREEK.contains(name.toLowerCase(Locale.ROOT)) ? "" : asProduct(name, keys);
        if (!apart.isEmpty()) {
            throw FormulaSyntaxException.wrong(
                    at,
                    "%s has two readings: one name, and %s. Write that, or give %1$s as variable."
                            .formatted(name, apart));
        }
    }

    /** The name as keys and one other letter, with * between them; empty if it is not made so. */
    private static String asProduct(String name, Set<String> keys) {
        List<String> factors = new ArrayList<>();
        int letters = 0;
        for (int start = 0;
                start < name.length() && letters < 2;
                start += factors.get(factors.size() - 1).length()) {
            int from = start;
            Optional<String> key = keys.stream()
                    .filter(each -> !each.isEmpty() && name.startsWith(each, from))
                    .max(Comparator.comparingInt(String::length));
            letters += key.isPresent() ? 0 : Character.isLetter(name.charAt(start)) ? 1 : 2;
            factors.add(key.orElse(name.substring(start, start + 1)));
        }
        return letters == 1 && factors.size() > 1 ? String.join(" * ", factors) : "";
    }

    /** To Unicode the x of {@code 2ˣ} is a letter like any other, so the text would be a product. */
    static void requireNoRaisedLetter(String name, int at) {
        for (int i = 0; i < name.length(); i++) {
            char letter = name.charAt(i);
            String plain = Character.getType(letter) == Character.MODIFIER_LETTER
                    ? Normalizer.normalize(String.valueOf(letter), Normalizer.Form.NFKC)
                    : "";
            if (plain.matches("[a-zA-Z]") && !isSubscript(letter)) {
                throw FormulaSyntaxException.wrong(
                        at + i, "%c is not read as a power. Write ^%s.".formatted(letter, plain));
            }
        }
    }

    private static boolean isSubscript(char letter) {
        return (letter >= 'ₐ' && letter <= 'ₜ') || (letter >= 'ᵢ' && letter <= 'ᵪ') || letter == 'ⱼ';
    }
}
