package dev.bracket.function.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Splits a formula into lexemes. Unlike JavaScript's lexer it knows no regular expressions, so a slash always divides. */
final class Scanner {
    static final Set<String> KEYWORDS = Set.of(
            ("arguments async break case catch class const continue debugger default delete do else enum eval export extends"
                            + " finally for function if import in instanceof let new null return super switch this throw try typeof var void while with")
                    .split(" "));

    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    private static final String LINE_BREAKS = "\n\r\u2028\u2029";
    private static final Pattern PIECE = Pattern.compile(
            "(?<blank>[\\s\\p{Z}\\uFEFF]++)|(?<comment>/[/*])|(?<foreignBlank>#.*+|[\\u200B\\u2060\\u0085])"
                    + "|(?<name>[\\p{L}\\p{Nl}_$][\\p{L}\\p{Nl}\\p{Mn}\\p{Nd}_$]*+)"
                    + "|(?<number>0[xX]\\p{XDigit}++|0[bB][01]++|0[oO][0-7]++|(?:\\d[\\d_]*+\\.?[\\d_]*+|\\.\\d[\\d_]*+)(?:[eE][-+−]?\\d++)?)"
                    + "|(?<text>\"[^\"\\\\\\r\\n]*+\"|'[^'\\\\\\r\\n]*+')|(?<power>⁻?[⁰¹²³⁴-⁹]++)"
                    + "|\\.\\.\\.|\\.(?:[*^]|/(?![*/]))|[=!]==?|[-=]>|\\*\\*=?|\\+\\+|--|<<|>>|[-+*/<>~]=|<>|%/?%|&&|\\|\\||\\?\\?|(?s:.)");

    private static final Map<String, String> SPELLINGS = Stream.of(
                    "- − – — ‐ ‑ ‒ ﹣ －",
                    "* × · ⋅ ∗ ∙ .*",
                    "/ ÷ ∕ ⁄ ./",
                    "** ^ .^",
                    "<= ≤ ⩽",
                    ">= ≥ ⩾",
                    "!= ≠ <> ~=",
                    "-> →",
                    "Infinity ∞")
            .map(line -> List.of(line.split(" ")))
            .flatMap(line -> line.stream().skip(1).map(typed -> Map.entry(typed, line.get(0))))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private static final Pattern REST_OF_LINE = Pattern.compile(".*+");

    /** Two words in a row, which no Python expression has, near the start of a comment. */
    private static final Pattern PROSE = Pattern.compile(
            "[^#\\r\\n]{0,80}?\\b(?!(?:if|else|and|or|not|for|in|lambda)\\b)\\p{L}{1,40}+ (?!(?:if|else|and|or|for|in)\\b)[\\p{L}\\d]");

    private static final Set<String> DECLARERS = Set.of("const", "let", "var", "function");
    private static final Pattern AROUND_PI = Pattern.compile("(?=π)|(?<=π)(?=\\p{L})");

    final List<Lexeme> lexemes = new ArrayList<>();

    /** The comments that begin with // right after an operand. Each may be meant as Python's floor division. */
    final List<Comment> trailingComments = new ArrayList<>();

    /** {@code prose} says that it cannot be arithmetic. */
    record Comment(String text, int at, boolean prose) {}

    private final String text;
    private final boolean slashesDivide;
    private final int lastCommentEnd;
    private boolean spaced;
    private boolean startsLine;
    private boolean foreign;
    private int depth;

    /** Stops soon after {@code most} lexemes. */
    Scanner(String text, int most, boolean slashesDivide) {
        this.text = text;
        this.slashesDivide = slashesDivide;
        lastCommentEnd = text.lastIndexOf("*/");
        Matcher piece = PIECE.matcher(text);
        int next = 0;
        while (next < text.length() && lexemes.size() < most) {
            if (isLoneSign(next)) {
                sign(text.substring(next, next + 1), next);
                next++;
            } else if (piece.find(next)) {
                next = piece.start("comment") >= 0 ? comment(next) : take(piece, piece.group(), next);
            }
        }
        add(Lexeme.Type.END, "", "", text.stripTrailing().length());
        if (text.indexOf('π') >= 0) {
            splitAtPi();
        }
    }

    /** Gives the offset at which to go on. */
    private int take(Matcher piece, String typed, int at) {
        foreign |= piece.start("foreignBlank") >= 0 || piece.start("power") >= 0;
        if (piece.start("name") >= 0) {
            add(
                    KEYWORDS.contains(typed) && !isMember(lexemes.size()) && !text.startsWith("var(", at)
                            ? Lexeme.Type.KEYWORD
                            : Lexeme.Type.NAME,
                    typed,
                    typed,
                    at);
        } else if (piece.start("number") >= 0) {
            foreign |= typed.contains("−");
            add(Lexeme.Type.NUMBER, typed.replace('−', '-'), typed, at);
        } else if (piece.start("text") >= 0) {
            add(Lexeme.Type.TEXT, typed, typed, at);
        } else if (piece.start("power") >= 0) {
            superscript(typed, at);
        } else if (piece.start("blank") >= 0 || piece.start("foreignBlank") >= 0) {
            blank(typed);
        } else {
            sign(typed, at);
        }
        return piece.end();
    }

    /**
     * Whether a sign of one character is here. Half of all lexemes are, and the pattern would try them last. A quote right
     * after a closing bracket is MATLAB's transpose, and opens no text.
     */
    private boolean isLoneSign(int at) {
        char after = at + 1 < text.length() ? text.charAt(at + 1) : ' ';
        return switch (text.charAt(at)) {
            case '(', ')', '[', ']', ',', ';' -> true;
            case '+', '-', '*', '/', '^', '=' -> after == ' ' || after == '(' || Character.isLetterOrDigit(after);
            case '\'' -> at > 0 && ")]".indexOf(text.charAt(at - 1)) >= 0;
            default -> false;
        };
    }

    private void sign(String typed, int at) {
        foreign |= SPELLINGS.containsKey(typed) || (typed.startsWith("%") && typed.length() > 1);
        depth -= ")]}".contains(typed) ? 1 : 0;
        add(typed.equals("∞") ? Lexeme.Type.NAME : Lexeme.Type.SIGN, SPELLINGS.getOrDefault(typed, typed), typed, at);
        depth += "([{".contains(typed) ? 1 : 0;
    }

    /** Reads what begins with two slashes, or with a slash and a star. Gives the offset at which to go on. */
    private int comment(int at) {
        if (text.startsWith("/*", at)) {
            boolean closed = lastCommentEnd >= at + 2;
            int end = closed ? text.indexOf("*/", at + 2) + 2 : at + 1;
            if (closed) {
                blank(text.substring(at, end));
            } else {
                add(Lexeme.Type.SIGN, "/", "/", at);
            }
            return end;
        }
        boolean trailing = (!startsLine || (slashesDivide && depth > 0))
                && !lexemes.isEmpty()
                && lexemes.get(lexemes.size() - 1).endsOperand();
        boolean prose =
                trailing && PROSE.matcher(text).region(at, text.length()).lookingAt();
        if (slashesDivide && trailing && !prose) {
            foreign = true;
            add(Lexeme.Type.SIGN, "//", "//", at);
            return at + 2;
        }
        Matcher line = REST_OF_LINE.matcher(text).region(at + 2, text.length());
        line.lookingAt();
        if (trailing) {
            trailingComments.add(new Comment(line.group(), at, prose));
        }
        spaced = true;
        return line.end();
    }

    private void blank(String typed) {
        spaced = true;
        startsLine |= typed.chars().anyMatch(letter -> LINE_BREAKS.indexOf(letter) >= 0);
    }

    private boolean isMember(int index) {
        return index > 0 && lexemes.get(index - 1).is(".");
    }

    /** The names that the text gives a value, and then uses. */
    private Set<String> ownNames() {
        int lastBreak = Math.max(text.lastIndexOf(';'), text.lastIndexOf('\n'));
        Set<String> given = new HashSet<>();
        Map<String, Integer> uses = new HashMap<>();
        for (int i = 0; i + 1 < lexemes.size(); i++) {
            Lexeme after = lexemes.get(i + 1);
            uses.merge(lexemes.get(i).text(), 1, Integer::sum);
            if (after.is("=>")
                    || (after.is("=") && after.at() < lastBreak)
                    || (i > 0 && lexemes.get(i - 1).isAnyOf(DECLARERS))) {
                given.add(lexemes.get(i).text());
            }
        }
        given.removeIf(name -> uses.getOrDefault(name, 0) < 2);
        return given;
    }

    /** Splits each run of letters at π, as in {@code 2πr}, unless the run is one of the text's own names. */
    private void splitAtPi() {
        Set<String> own = ownNames();
        List<Lexeme> split = new ArrayList<>();
        for (int i = 0; i < lexemes.size(); i++) {
            Lexeme run = lexemes.get(i);
            if (!run.isName() || run.text().indexOf('π') < 0 || isMember(i) || own.contains(run.text())) {
                split.add(run);
                continue;
            }
            int from = 0;
            for (String part : AROUND_PI.split(run.text(), 0)) {
                split.add(run.part(
                        KEYWORDS.contains(part) ? Lexeme.Type.KEYWORD : Lexeme.Type.NAME,
                        from,
                        from + part.length(),
                        run.foreign()));
                from += part.length();
            }
        }
        lexemes.clear();
        lexemes.addAll(split);
    }

    private void superscript(String typed, int at) {
        add(Lexeme.Type.SIGN, "**", typed, at);
        if (typed.startsWith("⁻")) {
            add(Lexeme.Type.SIGN, "-", typed, at);
        }
        add(
                Lexeme.Type.NUMBER,
                typed.chars()
                        .map(SUPERSCRIPTS::indexOf)
                        .filter(digit -> digit < 10)
                        .mapToObj(String::valueOf)
                        .collect(Collectors.joining()),
                typed,
                at);
        // A raised number is plainly apart from what follows.
        spaced = true;
    }

    private void add(Lexeme.Type type, String spelt, String typed, int at) {
        lexemes.add(new Lexeme(type, spelt, typed, at, spaced, startsLine, depth, foreign));
        spaced = false;
        startsLine = false;
        foreign = false;
    }
}
