package dev.bracket.function.text;

import dev.bracket.api.Language;
import dev.bracket.function.text.javascript.FaultException;
import java.util.List;
import java.util.stream.IntStream;

/** Tells JavaScript's big integer {@code 2n} from twice n. */
final class BigIntegers {
    static final String SUFFIX = "n";

    private BigIntegers() {}

    /** The numbers that have the suffix. */
    static List<Lexeme> literals(List<Lexeme> lexemes) {
        return IntStream.range(1, lexemes.size())
                .filter(i -> lexemes.get(i).is(SUFFIX) && !lexemes.get(i).spaced())
                .mapToObj(i -> lexemes.get(i - 1))
                .filter(before -> before.type() == Lexeme.Type.NUMBER)
                .toList();
    }

    /**
     * Whether the literals are big integers: the text converts them, or n has no other meaning and the rest is plain
     * JavaScript.
     */
    static boolean areMeant(FunctionText request, List<Lexeme> lexemes, List<Lexeme> literals) {
        if (request.text().contains("Number(") || request.text().contains("BigInt")) {
            return true;
        }
        boolean named = request.keys().contains(SUFFIX)
                || SUFFIX.equals(request.variable())
                || lexemes.stream().noneMatch(lexeme -> lexeme.is("x"))
                || lexemes.stream().filter(lexeme -> lexeme.is(SUFFIX)).count() > literals.size();
        if (named || (request.language() != null && request.language() != Language.JAVASCRIPT)) {
            return false;
        }
        StringBuilder rest = new StringBuilder(request.text());
        lexemes.stream().filter(lexeme -> lexeme.is(SUFFIX)).forEach(suffix -> rest.setCharAt(suffix.at(), ' '));
        try {
            FunctionText without = new FunctionText(
                    rest.toString(), request.variable(), request.language(), request.root(), request.shapes());
            return FormulaReader.read(without).read() == null;
        } catch (FaultException notJavaScript) {
            return false;
        }
    }
}
