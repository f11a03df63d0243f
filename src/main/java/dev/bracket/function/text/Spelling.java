package dev.bracket.function.text;

import dev.bracket.api.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One line of {@code spellings.txt}: the parameters of another library's function, and its meaning in ours.
 *
 * @param positional how many of the parameters can be given by position
 * @param signature the parameters as they are written, for messages
 */
record Spelling(List<Parameter> parameters, int positional, String signature, Node meaning) {

    /** {@code names} has the owner's own name first. {@code byDefault} is null if it must be given. */
    record Parameter(List<String> names, @Nullable Node byDefault) {
        String nameInMeaning() {
            return names.get(0).replace(".", "");
        }

        /** R lets a name be cut short, and people write {@code lower = FALSE} and {@code log = TRUE}. */
        boolean answersTo(String keyword) {
            return names.contains(keyword)
                    || (names.get(0).contains(".")
                            && keyword.length() > 2
                            && names.get(0).startsWith(keyword));
        }
    }

    /** Parses a line such as {@code (q, mean|loc = 0, *, log.p = false) => …}. */
    static Spelling of(String line) {
        int arrow = line.indexOf(") => ");
        List<String> written =
                arrow == 1 ? List.of() : List.of(line.substring(1, arrow).split(", "));
        List<Parameter> parameters = written.stream()
                .filter(each -> !each.equals("*"))
                .map(each -> each.split(" = "))
                .map(parts -> new Parameter(List.of(parts[0].split("\\|")), parts.length > 1 ? parse(parts[1]) : null))
                .toList();
        return new Spelling(
                parameters,
                written.contains("*") ? written.indexOf("*") : written.size(),
                line.substring(0, arrow + 1).replaceAll("\\|[\\w.]+|\\*, ", ""),
                parse(line.substring(arrow + ") => ".length())));
    }

    /** For a function whose parameters all have to be given. */
    static Spelling of(List<String> names, Node meaning) {
        return new Spelling(
                names.stream().map(name -> new Parameter(List.of(name), null)).toList(),
                names.size(),
                "(" + String.join(", ", names) + ")",
                meaning);
    }

    private static Node parse(String expression) {
        Dialect javaScript = new Dialect(Language.JAVASCRIPT);
        List<Lexeme> lexemes = new Scanner(expression, Integer.MAX_VALUE, false).lexemes;
        return new StatementParser(expression, new Cursor(lexemes, javaScript), NameKinds.ofTable(lexemes), false)
                .program()
                .first();
    }

    /**
     * The argument for each parameter, in order; empty if they do not fit. As in R and Python, those with a keyword go by
     * their names, and the others fill the remaining places in order.
     */
    Optional<List<Node>> bind(List<Node> arguments) {
        @Nullable Node[] bound = new Node[parameters.size()];
        for (Node argument : arguments) {
            int place = argument.isKeywordArgument() ? placeOf(argument.first().path()) : -1;
            if (argument.isKeywordArgument() && (place < 0 || bound[place] != null)) {
                return Optional.empty();
            } else if (place >= 0) {
                bound[place] = argument.last();
            }
        }
        List<Node> unnamed = arguments.stream()
                .filter(argument -> !argument.isKeywordArgument())
                .toList();
        List<Node> all = new ArrayList<>();
        int next = 0;
        for (int place = 0; place < bound.length; place++) {
            Node given = bound[place] == null && place < positional && next < unnamed.size()
                    ? unnamed.get(next++)
                    : bound[place];
            Node value = given == null ? parameters.get(place).byDefault() : given;
            if (value == null) {
                return Optional.empty();
            }
            all.add(value);
        }
        return next == unnamed.size() ? Optional.of(all) : Optional.empty();
    }

    private int placeOf(String keyword) {
        return IntStream.range(0, parameters.size())
                .filter(place -> parameters.get(place).answersTo(keyword))
                .findFirst()
                .orElse(-1);
    }
}
