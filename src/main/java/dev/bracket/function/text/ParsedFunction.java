package dev.bracket.function.text;

import static java.util.Objects.requireNonNullElse;

import dev.bracket.function.text.javascript.Fault;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a text was read.
 *
 * @param tree of the JavaScript; null if the text is outside the grammar
 * @param variable the name of the unknown; null if a formula never uses it
 * @param scriptAt where in the caller's text it leaves the grammar, if it does
 * @param origins by offset in the JavaScript, the offset in the caller's text; empty if it is that text
 * @param warnings warnings that it may have been meant otherwise
 */
public record ParsedFunction(
        FunctionText request,
        String javaScript,
        @Nullable Node tree,
        @Nullable String variable,
        int scriptAt,
        NavigableMap<Integer, Integer> origins,
        Set<String> unknown,
        List<String> warnings,
        Traits traits) {
    /**
     * What else the service needs to know of a formula.
     *
     * @param mayBeComplex whether the text's own language may get a real number, by way of a complex one, where this gives NaN
     * @param fit the number of observations, if the text is an equation between lists
     * @param left a lone name before {@code =} that has no value, and so was taken for a name of the result
     */
    public record Traits(
            boolean mayBeComplex,
            @Nullable ListLength fit,
            @Nullable String left) {
        static final Traits NONE = new Traits(false, null, null);
    }

    /** Why f may be NaN where {@link Traits#mayBeComplex} says so. */
    public static final String COMPLEX =
            "a root, a power or a logarithm of a negative number is NaN here, and a complex number in Python and MATLAB";

    static final int TOO_LONG = -1;

    private static final Pattern PIECE =
            Pattern.compile("[\\p{L}_$][\\w\\p{L}$]{0,39}(?:\\.\\w{1,39}){0,3}|\\d\\w{0,39}|[-+*/<>=?.&|]{1,3}|\\S");
    private static final Pattern UNDEFINED = Pattern.compile("(\\S+) is not defined\\.");

    static ParsedFunction ofScript(FunctionText request, int at) {
        String head = request.variable() == null || request.variable().equals("x")
                ? ""
                : "var " + request.variable() + " = x;\n";
        return new ParsedFunction(
                request,
                head + request.text(),
                null,
                requireNonNullElse(request.variable(), "x"),
                at,
                Collections.emptyNavigableMap(),
                Set.of(),
                ScriptWarnings.about(request),
                Traits.NONE);
    }

    /** A name without a meaning is an error once it is reached, unless JavaScript would take it for something else. */
    static ParsedFunction of(
            FunctionText request,
            Node tree,
            @Nullable String variable,
            boolean changed,
            Map<String, Integer> unknown,
            List<String> warnings,
            Traits traits) {
        Printer printer = changed ? new Printer(tree) : null;
        if (changed && unknown.keySet().stream().anyMatch(name -> name.equals("x") || Spellings.isPredefined(name))) {
            throw new UndefinedNames(
                    Fault.at(
                            Fault.Kind.UNDEFINED_NAME,
                            withoutMeaning(unknown.keySet()),
                            request.text(),
                            unknown.values().iterator().next()),
                    variable,
                    List.copyOf(unknown.keySet()),
                    traits.left());
        }
        return new ParsedFunction(
                request,
                printer == null ? request.text() : printer.text.toString(),
                tree,
                variable,
                0,
                printer == null ? Collections.emptyNavigableMap() : printer.origins,
                unknown.keySet(),
                warnings,
                traits);
    }

    private static String withoutMeaning(Set<String> names) {
        String listed = String.join(", ", names).replaceFirst(", (?=[^,]*$)", " and ");
        return names.size() == 1
                ? "%s is not defined. Send it in params, to be read as params.%1$s, or give it as variable."
                        .formatted(listed)
                : listed
                        + " are not defined. Send their values in params, and give the unknown as variable. A product of two names needs a space or *.";
    }

    /** Records that a script may have meant this name, which has no value, so that a later error can say so. */
    ParsedFunction lacking(String name) {
        return new ParsedFunction(
                request, javaScript, tree, variable, scriptAt, origins, Set.of(name), warnings, traits);
    }

    ParsedFunction withWarning(String warning) {
        return new ParsedFunction(
                request,
                javaScript,
                tree,
                variable,
                scriptAt,
                origins,
                unknown,
                Stream.concat(warnings.stream(), Stream.of(warning)).toList(),
                traits);
    }

    /** The JavaScript that runs; null if that is what was sent. */
    public @Nullable String read() {
        return javaScript.equals(request.text()) ? null : javaScript;
    }

    /** A clause that says what, at this offset of the caller's text, is no part of a formula. */
    public String whyScript(int at) {
        String piece = at == TOO_LONG ? "" : pieceAt(at);
        return piece.isEmpty()
                ? "its length makes this a script"
                : "`%s` on line %d makes this a script"
                        .formatted(
                                piece,
                                Fault.at(Fault.Kind.SYNTAX, "", request.text(), at)
                                        .line());
    }

    private String pieceAt(int at) {
        Matcher piece = PIECE.matcher(request.text());
        return piece.find(at) ? piece.group() : "";
    }

    /** Moves a worker's fault to its place in the caller's text, and adds advice from how that text was read. */
    public Fault explain(Fault fault) {
        if (fault.line() < 1) {
            return fault;
        }
        int offset = fault.offsetIn(javaScript);
        Map.Entry<Integer, Integer> origin = origins.floorEntry(offset);
        int at = origin != null
                ? origin.getValue()
                : Math.max(0, offset - (javaScript.length() - request.text().length()));
        Matcher undefined = UNDEFINED.matcher(fault.message());
        String message = undefined.matches()
                ? undefined(undefined.group(1), pieceAt(at))
                : unknown.contains(BigIntegers.SUFFIX) && fault.message().contains("Cannot mix BigInt")
                        ? withoutMeaning(unknown)
                        : fault.message();
        boolean elsewhere = tree == null
                && at != scriptAt
                && !pieceAt(Math.max(0, scriptAt)).isEmpty()
                && (undefined.matches() || (fault.kind() == Fault.Kind.SYNTAX && !message.startsWith("This ")));
        return Fault.at(
                fault.kind(),
                message + (elsewhere ? " Only plain JavaScript is read here, since " + whyScript(scriptAt) + "." : ""),
                request.text(),
                at);
    }

    private String undefined(String name, String typed) {
        String path = typed.startsWith(name + ".") ? typed : name;
        String function = Spellings.function(path, false);
        Optional<String> ours = request.keys().contains(name)
                ? Optional.of("params." + name)
                : Spellings.constant(path)
                        .or(() -> Optional.of(function)
                                .filter(known -> !known.isEmpty())
                                .map(SpellingExpander::advice));
        if (unknown.contains(name) || (tree == null && ours.isEmpty() && path.equals(name))) {
            return withoutMeaning(unknown.isEmpty() ? Set.of(name) : unknown);
        }
        return ours.map(advice ->
                        path + " is not defined. " + (advice.endsWith(".") ? advice : "Write " + advice + "."))
                .orElse(notPredefined(path));
    }

    static String notPredefined(String function) {
        String asFactor = function.contains(".") ? "" : ", or write " + function + " * (...) for a product";
        return function + " is not defined. Check its spelling" + asFactor
                + ". For a function that is not predefined, write it out, or use a callback or /next.";
    }
}
