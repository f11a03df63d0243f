package dev.bracket.function.text;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * All that decides how a text is read.
 *
 * @param root whether it may be an equation
 * @param keys the keys of params that the text names
 */
public record FunctionText(String text, @Nullable String variable, boolean root, Set<String> keys) {
    private static final Pattern NAME = Pattern.compile("[\\p{L}_$][\\p{L}\\d_$]{0,63}");

    public static boolean isVariable(String name) {
        return NAME.matcher(name).matches()
                && !Scanner.KEYWORDS.contains(name)
                && !Spellings.LITERALS.contains(name)
                && !name.equals("params")
                && !name.equals("Math");
    }

    /** The names in a text, of which any may be a key. */
    public static Set<String> namesIn(String text) {
        return new Scanner(text, FormulaReader.MOST_LEXEMES)
                .lexemes.stream().filter(Lexeme::isName).map(Lexeme::text).collect(Collectors.toUnmodifiableSet());
    }
}
