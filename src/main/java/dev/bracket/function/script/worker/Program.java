package dev.bracket.function.script.worker;

import dev.bracket.function.text.javascript.Fault;
import dev.bracket.function.text.javascript.ImplicitReturn;
import dev.bracket.function.text.javascript.Lexer;
import dev.bracket.function.text.javascript.MathNames;
import dev.bracket.function.text.javascript.Pitfalls;
import dev.bracket.function.text.javascript.Token;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.SourceSection;
import org.jspecify.annotations.Nullable;

/** The caller's text inside a wrapper, which evaluates to a function of {@code x} and {@code params}. */
record Program(String text, Source source, int textStart, ImplicitReturn completion, List<String> libraryNames) {
    private static final String NAME = "function.js";
    private static final Pattern WORD = Pattern.compile("[\\wπ]+");

    /** @throws FaultException if the text holds something that would run but not mean what was intended */
    static Program of(String text) {
        List<Token> tokens = Lexer.tokens(text);
        Pitfalls.refuse(text, tokens);
        ImplicitReturn completion = ImplicitReturn.of(tokens, text.length());
        List<String> words = WORD.matcher(text)
                .results()
                .map(word -> word.group())
                .distinct()
                .toList();
        String prefix = "{" + mathBindings(words) + "(function (x, params) {\n";
        String code = prefix + completion.applyTo(text) + "\n})}";
        return new Program(
                text,
                Source.newBuilder("js", code, NAME).buildLiteral(),
                prefix.length(),
                completion,
                words.stream().filter(Library::has).toList());
    }

    /** Only the members that the text mentions: binding them all would cost every request more than its search. */
    private static String mathBindings(List<String> words) {
        return words.stream()
                .flatMap(word -> MathNames.member(word).map(name -> "let " + word + " = Math." + name + ";").stream())
                .collect(Collectors.joining());
    }

    boolean holds(@Nullable SourceSection section) {
        return section != null
                && section.getSource().getName().equals(NAME)
                && section.hasCharIndex()
                && section.getCharIndex() >= textStart;
    }

    int offsetOf(SourceSection section) {
        return Math.min(completion.originalOffset(section.getCharIndex() - textStart), text.length());
    }

    Fault faultAt(Fault.Kind kind, String message, int offset) {
        return Fault.at(kind, message, text, offset);
    }
}
