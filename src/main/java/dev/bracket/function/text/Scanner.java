package dev.bracket.function.text;

import java.util.ArrayList;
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
            "(?<blank>[\\s\\p{Z}\\uFEFF]++|/\\*(?s:.*?)\\*/)|(?<comment>//.*+)|(?<foreignBlank>#.*+|[\\u200B\\u2060\\u0085])"
                    + "|(?<name>[\\p{L}\\p{Nl}_$][\\p{L}\\p{Nl}\\p{Mn}\\p{Nd}_$]*+)"
                    + "|(?<number>0[xX]\\p{XDigit}++|0[bB][01]++|0[oO][0-7]++|(?:\\d[\\d_]*+\\.?[\\d_]*+|\\.\\d[\\d_]*+)(?:[eE][-+−]?\\d++)?)"
                    + "|(?<text>\"[^\"\\\\\\r\\n]*+\"|'[^'\\\\\\r\\n]*+')|(?<power>⁻?[⁰¹²³⁴-⁹]++)"
                    + "|\\.\\.\\.|\\.(?:[*^]|/(?![*/]))|[=!]==?|[-=]>|\\*\\*=?|\\+\\+|--|<<|>>|[-+*/<>~]=|<>|&&|\\|\\||\\?\\?|(?s:.)");

    private static final Map<String, String> SPELLINGS = Stream.of(
                    "- − – — ‐ ‑ ‒ ﹣ －",
                    "* × · ⋅ ∗ ∙ .*",
                    "/ ÷ ∕ ⁄ ./",
                    "** ^",
                    ".^ .^",
                    "<= ≤ ⩽",
                    ">= ≥ ⩾",
                    "!= ≠ <> ~=",
                    "-> →",
                    "Infinity ∞")
            .map(line -> List.of(line.split(" ")))
            .flatMap(line -> line.stream().skip(1).map(typed -> Map.entry(typed, line.get(0))))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    /** Matches a comment that has no word in it, and so looks like arithmetic. The name of a called function is no word. */
    private static final Pattern WORDLESS =
            Pattern.compile("//(?=.*[\\p{L}\\d])(?:\\P{L}++|\\p{L}(?!\\p{L})|\\p{L}++\\d*+\\()*+");

    final List<Lexeme> lexemes = new ArrayList<>();

    /** Whether a comment may be meant as Python's floor division. */
    boolean hasFloorDivision;

    private final String text;
    private boolean spaced;
    private boolean startsLine;
    private boolean foreign;
    private int depth;

    /** Stops after {@code most} lexemes. */
    Scanner(String text, int most) {
        this.text = text;
        Matcher piece = PIECE.matcher(text);
        while (lexemes.size() < most && piece.find()) {
            take(piece, piece.group(), piece.start());
        }
        add(Lexeme.Type.END, "", text.stripTrailing().length());
    }

    private void take(Matcher piece, String typed, int at) {
        foreign |= piece.start("foreignBlank") >= 0 || piece.start("power") >= 0;
        if (piece.start("name") >= 0) {
            name(typed, at);
        } else if (piece.start("number") >= 0) {
            foreign |= typed.contains("−");
            add(Lexeme.Type.NUMBER, typed.replace('−', '-'), at);
        } else if (piece.start("text") >= 0) {
            add(Lexeme.Type.TEXT, typed, at);
        } else if (piece.start("power") >= 0) {
            superscript(typed, at);
        } else if (piece.start("blank") >= 0 || piece.start("foreignBlank") >= 0 || piece.start("comment") >= 0) {
            blank(typed);
        } else {
            foreign |= SPELLINGS.containsKey(typed);
            depth -= ")]}".contains(typed) ? 1 : 0;
            add(typed.equals("∞") ? Lexeme.Type.NAME : Lexeme.Type.SIGN, SPELLINGS.getOrDefault(typed, typed), at);
            depth += "([{".contains(typed) ? 1 : 0;
        }
    }

    private void blank(String typed) {
        boolean afterOperand = !startsLine
                && !lexemes.isEmpty()
                && lexemes.get(lexemes.size() - 1).endsOperand();
        hasFloorDivision |= afterOperand && WORDLESS.matcher(typed).matches();
        spaced = true;
        startsLine |= typed.chars().anyMatch(letter -> LINE_BREAKS.indexOf(letter) >= 0);
    }

    /** Splits a run of letters at π, as in {@code 2πr}, unless the text gives the whole run a value. */
    private void name(String typed, int at) {
        boolean member = !lexemes.isEmpty() && lexemes.get(lexemes.size() - 1).is(".");
        boolean joined = member || typed.indexOf('π') < 0 || isGivenValue(typed);
        int offset = at;
        for (String part : joined ? new String[] {typed} : typed.split("(?=π)|(?<=π)(?=\\p{L})")) {
            add(KEYWORDS.contains(part) && !member ? Lexeme.Type.KEYWORD : Lexeme.Type.NAME, part, offset);
            offset += part.length();
        }
    }

    private boolean isGivenValue(String name) {
        return Pattern.compile("(?:const|let|var|function) %s|%1$s ?=(?:>|[^;\\n]*+[;\\n])"
                                .formatted(Pattern.quote(name)))
                        .matcher(text)
                        .find()
                && text.indexOf(name) != text.lastIndexOf(name);
    }

    private void superscript(String typed, int at) {
        add(Lexeme.Type.SIGN, "**", at);
        if (typed.startsWith("⁻")) {
            add(Lexeme.Type.SIGN, "-", at);
        }
        add(
                Lexeme.Type.NUMBER,
                typed.chars()
                        .map(SUPERSCRIPTS::indexOf)
                        .filter(digit -> digit < 10)
                        .mapToObj(String::valueOf)
                        .collect(Collectors.joining()),
                at);
        // A raised number is plainly apart from what follows.
        spaced = true;
    }

    private void add(Lexeme.Type type, String spelt, int at) {
        lexemes.add(new Lexeme(type, spelt, at, spaced, startsLine, depth, foreign));
        spaced = false;
        startsLine = false;
        foreign = false;
    }
}
