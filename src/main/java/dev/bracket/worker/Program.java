package dev.bracket.worker;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.SourceSection;
import org.jspecify.annotations.Nullable;

/**
 * The caller's text inside a wrapper. The source evaluates to {@code (sharedParams, overrides) => (problem, x) => fx},
 * where a result that is not a number is replaced by the name of its type.
 */
record Program(String text, Source source, int textStart, Completion completion) {
    private static final String NAME = "function.js";
    private static final Pattern WORD = Pattern.compile("[\\wπ]+");

    /** The caller's function is an argument, so that it cannot see the wrapper's variables. */
    private static final String CALLER = """
            ((body, shared, overrides) => {
              const parse = text => {
                try { return JSON.parse(text); } catch (holdsNonFinite) { return Function("return " + text)(); }
              };
              const common = parse(shared);
              const own = overrides === "" ? null : parse(overrides);
              const merged = own === null ? [common] : shared === "{}" ? own : own.map(keys => ({...common, ...keys}));
              return (problem, x) => {
                const params = merged[problem];
                let fx = body(x, params);
                if (typeof fx === "function") fx = fx.length > 1 ? fx(x, params) : fx(x);
                return typeof fx === "number" ? fx : fx === null ? "null" : typeof fx;
              };
            })(function (x, params) {
            """;

    /** @throws FaultException if the text holds something that would run but not mean what was intended */
    static Program of(String text) {
        List<Token> tokens = Lexer.tokens(text);
        Pitfalls.refuse(text, tokens);
        Completion completion = Completion.of(tokens, text.length());
        String prefix = "(function () {" + mathBindings(text) + " return " + CALLER;
        String code = prefix + completion.applyTo(text) + "\n}, arguments[0], arguments[1]); })";
        return new Program(text, Source.newBuilder("js", code, NAME).buildLiteral(), prefix.length(), completion);
    }

    /** Only the members that the text mentions: binding them all would cost every request more than its search. */
    private static String mathBindings(String text) {
        return WORD.matcher(text)
                .results()
                .map(word -> word.group())
                .distinct()
                .flatMap(word -> MathNames.member(word).map(name -> "const " + word + " = Math." + name + ";").stream())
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
