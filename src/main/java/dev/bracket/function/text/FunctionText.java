package dev.bracket.function.text;

import dev.bracket.api.Language;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * All that decides how a text is read.
 *
 * @param root whether it may be an equation
 * @param shapes the keys of params that the text names, and what each holds
 */
public record FunctionText(
        String text, @Nullable String variable, @Nullable Language language, boolean root, Map<String, Shape> shapes) {
    /** A bracket after a number multiplies, and one after a list selects an element. */
    public enum Shape {
        NUMBER,
        LIST,
        /** In every problem. It serves as a list and as its number. */
        LIST_OF_ONE,
        OTHER
    }

    private static final int LONGEST_PRODUCT = 12;
    private static final Pattern NAME = Pattern.compile("[\\p{L}_$][\\p{L}\\d_$]{0,63}");

    public static boolean isVariable(String name) {
        return NAME.matcher(name).matches()
                && !Scanner.KEYWORDS.contains(name)
                && !Spellings.LITERALS.contains(name)
                && !name.equals("params")
                && !name.equals("Math");
    }

    /** The names in a text, and the parts of those that may be a product such as {@code kx}. Any of them may be a key. */
    public static Set<String> namesIn(String text) {
        Set<String> names = new HashSet<>();
        for (boolean slashesDivide : text.contains("//") ? List.of(false, true) : List.of(false)) {
            for (Lexeme lexeme : new Scanner(text, Integer.MAX_VALUE, slashesDivide).lexemes) {
                if (lexeme.isName() && names.add(lexeme.text())) {
                    names.add(FormulaReader.withoutDollars(lexeme.text()));
                    addParts(text.length() <= FormulaReader.MOST_CHARS ? lexeme.text() : "", names);
                }
            }
        }
        return names;
    }

    private static void addParts(String name, Set<String> parts) {
        for (int from = 0; from < name.length() && name.length() <= LONGEST_PRODUCT; from++) {
            for (int to = from + 1; to <= name.length(); to++) {
                parts.add(name.substring(from, to));
            }
        }
    }

    Set<String> keys() {
        return shapes.keySet();
    }

    public boolean isList(String key) {
        return holds(key, Shape.LIST) || holds(key, Shape.LIST_OF_ONE);
    }

    boolean hasLists() {
        return shapes.containsValue(Shape.LIST) || shapes.containsValue(Shape.LIST_OF_ONE);
    }

    boolean holds(String key, Shape shape) {
        return shapes.get(key) == shape;
    }
}
