package dev.bracket.function.text.javascript;

import dev.bracket.function.text.javascript.Token.Category;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Splits JavaScript into tokens, well enough to tell code from strings and comments and to see its brackets. It accepts
 * any text: judging the grammar is left to GraalJS, whose polyglot API shows no tokens.
 */
public final class Lexer {
    static final Set<String> OPENERS = Set.of("(", "[", "{", "${");
    static final Set<String> CLOSERS = Set.of(")", "]", "}");

    private static final Pattern BLANK = Pattern.compile("(?:[\\s\\p{Z}\\uFEFF]++|//.*+)*+");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{Nl}_$][\\p{L}\\p{Nl}\\p{M}\\p{Nd}_$]*+");
    private static final Pattern NUMBER =
            Pattern.compile("0[xXbBoO]\\w++|(?:\\d[\\d_]*+\\.?[\\d_]*+|\\.\\d[\\d_]*+)(?:[eE][+-]?\\d++)?n?");
    private static final Pattern STRING = Pattern.compile(
            "\"(?:[^\"\\\\\\r\\n]++|\\\\\\r\\n|\\\\(?s:.))*+\"|'(?:[^'\\\\\\r\\n]++|\\\\\\r\\n|\\\\(?s:.))*+'");
    private static final Pattern REGEX =
            Pattern.compile("/(?:[^/\\\\\\[\\r\\n]++|\\\\.|\\[(?:[^\\]\\\\\\r\\n]++|\\\\.)*+])++/\\w*+");
    private static final Pattern CONTINUED_LINE = Pattern.compile("(?:[^\\\\\\r\\n]++|\\\\\\r\\n|\\\\(?s:.))*+");
    private static final Pattern TEMPLATE_TEXT = Pattern.compile("(?:[^`\\\\$]++|\\\\(?s:.)|\\$(?!\\{))*+");
    private static final Pattern SYMBOL = Pattern.compile("\\.\\.\\.|=>|\\*\\*|\\+\\+|--|[=!]==?|(?s:.)");

    private final String text;
    private final Matcher matcher;
    private final List<Token> tokens = new ArrayList<>();
    private final Deque<Integer> open = new ArrayDeque<>();
    private final int lastCommentEnd;

    /** By a slash or a quote, the offset up to which it is not tried again as the start of a literal. */
    private final Map<Character, Integer> unclosedUpTo = new HashMap<>();

    private int position;
    private boolean startsLine;

    private Lexer(String text) {
        this.text = text;
        this.lastCommentEnd = text.lastIndexOf("*/");
        this.matcher = BLANK.matcher(text);
    }

    public static List<Token> tokens(String text) {
        Lexer lexer = new Lexer(text);
        for (lexer.skipBlank(); lexer.position < text.length(); lexer.skipBlank()) {
            lexer.readToken();
        }
        return lexer.tokens;
    }

    private void skipBlank() {
        int start = position;
        for (boolean more = true; more; ) {
            lookingAt(BLANK);
            more = text.startsWith("/*", matcher.end()) && lastCommentEnd >= matcher.end() + 2;
            position = more ? text.indexOf("*/", matcher.end() + 2) + 2 : matcher.end();
        }
        startsLine = text.substring(start, position)
                .chars()
                .anyMatch(c -> c == '\n' || c == '\r' || c == 0x2028 || c == 0x2029);
    }

    private void readToken() {
        char first = text.charAt(position);
        boolean resumesTemplate =
                first == '}' && !open.isEmpty() && tokens.get(open.peek()).is("${");
        if (first == '`' || resumesTemplate) {
            readTemplatePart();
        } else if (lookingAt(WORD)) {
            add(!tokens.isEmpty() && last().is(".") ? Category.PROPERTY : Category.WORD, matcher.end());
        } else if (lookingAt(NUMBER)) {
            add(Category.NUMBER, matcher.end());
        } else if (atLiteral(first)) {
            add(Category.LITERAL, matcher.end());
        } else if (lookingAt(SYMBOL)) {
            add(Category.SYMBOL, matcher.end());
        }
    }

    /**
     * Whether a whole string or regular expression comes next. One that is not closed has been read to the end of its line,
     * so trying again at each later quote or slash of that line would take quadratic time.
     */
    private boolean atLiteral(char first) {
        boolean opens = first == '"' || first == '\'' || (first == '/' && expectsOperand());
        if (!opens || position < unclosedUpTo.getOrDefault(first, 0)) {
            return false;
        }
        if (lookingAt(first == '/' ? REGEX : STRING)) {
            return true;
        }
        lookingAt(CONTINUED_LINE);
        unclosedUpTo.put(first, matcher.end());
        return false;
    }

    private void readTemplatePart() {
        add(Category.SYMBOL, position + 1);
        lookingAt(TEMPLATE_TEXT);
        position = matcher.end();
        boolean interpolates = text.startsWith("${", position);
        add(
                interpolates ? Category.SYMBOL : Category.LITERAL,
                Math.min(position + (interpolates ? 2 : 1), text.length()));
    }

    /** Where an operand is due, a slash begins a regular expression; elsewhere it divides. */
    private boolean expectsOperand() {
        return tokens.isEmpty() || !last().endsOperand() || last().closesControlHead(tokens);
    }

    private void add(Category type, int end) {
        String piece = text.substring(position, end);
        int opener = open.isEmpty() ? -1 : open.peek();
        if (CLOSERS.contains(piece)) {
            open.poll();
        }
        tokens.add(new Token(type, piece, position, startsLine, open.size(), opener));
        if (OPENERS.contains(piece)) {
            open.push(tokens.size() - 1);
        }
        position = end;
        startsLine = false;
    }

    private boolean lookingAt(Pattern pattern) {
        return matcher.usePattern(pattern).region(position, text.length()).lookingAt();
    }

    private Token last() {
        return tokens.get(tokens.size() - 1);
    }
}
