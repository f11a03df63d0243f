package dev.bracket.api.json;

import dev.bracket.api.Param;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Finds, in one value of {@code params}, what an exported table leaves where a number should be. */
public final class NonNumericCells {
    private static final Pattern NUMERIC = Pattern.compile("[+-]?[\\d.,]*\\d[\\d.,]*(?:[eE][+-]?\\d+)?%?");
    private static final Pattern PLAIN_NAME = Pattern.compile("[\\p{L}_$][\\p{L}\\d_$]*");
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();
    private static final int LONGEST_NUMBER = 40;
    private static final int MOST_COLUMNS = 1000;

    private final String key;
    private final Set<String> names;
    private final Deque<Object> place = new ArrayDeque<>();
    private final Column root = new Column();
    private @Nullable Finding first;
    private int columns;
    private long seen;
    private long began;
    private String origin = "";

    private record Finding(long order, String text) {}

    /** The values that play the same part: the elements of a list, or one key or position of each of them. */
    private static final class Column {
        private final Map<Object, Column> parts = new HashMap<>();
        private boolean hasNumber;
        private @Nullable Finding odd;
    }

    /** For the values that one key has, in every problem. Only keys in {@code names} are looked into. */
    public NonNumericCells(String key, Set<String> names) {
        this.key = key;
        this.names = names;
    }

    /** Notes where a value has numbers, since text in the same place of another is then odd. */
    public void learn(Param param) {
        if (param instanceof Param.Scalar) {
            root.hasNumber = true;
        } else {
            describeFirst(param, false, "");
        }
    }

    public boolean hasNumber() {
        return root.hasNumber;
    }

    /**
     * A null, or a word for a missing or infinite number, counts even alone if the function has no fallback for it.
     *
     * @param cell where a table had the value; else empty
     */
    public Optional<String> describeFirst(Param param, boolean required, String cell) {
        first = null;
        began = seen;
        origin = cell.isEmpty() ? "" : ", from " + cell + ",";
        if (param.json().equals("null")) {
            return Optional.of(path(key) + origin + " is null, and JavaScript counts it as 0. Fill it in.")
                    .filter(text -> required);
        }
        try (JsonParser parser = JSON.createParser(ObjectReadContext.empty(), param.json())) {
            boolean word = parser.nextToken() == JsonToken.VALUE_STRING
                    && NonFinite.parseQuoted(parser.getString()).isPresent();
            boolean blank = parser.hasToken(JsonToken.VALUE_STRING)
                    && parser.getString().isBlank();
            read(parser, root, false);
            report(required && (word || blank) ? root.odd : null);
        }
        return Optional.ofNullable(first).map(Finding::text);
    }

    /** For a list that is not all numbers, a clause that names the first element which is none. */
    public static String firstOddElement(Param list) {
        try (JsonParser parser = JSON.createParser(ObjectReadContext.empty(), list.json())) {
            parser.nextToken();
            int index = 0;
            while (parser.nextToken().isNumeric() || parser.currentToken().isBoolean()) {
                index++;
            }
            String element = path(list.key()) + step(index);
            return switch (parser.currentToken()) {
                case END_ARRAY -> path(list.key()) + " has " + index + " truth values and numbers";
                case VALUE_NULL -> element + " is null: drop it or fill it in";
                case VALUE_STRING ->
                    element + " is the text \"" + BadValue.shortened(parser.getString())
                            + "\": send a number, and a date as a count of days";
                default -> element + " is no number";
            };
        }
    }

    public static String cell(String key, int row) {
        return "columns" + step(key) + step(row);
    }

    public static String path(String key) {
        return "params" + step(key);
    }

    private void read(JsonParser parser, Column column, boolean inList) {
        seen++;
        switch (parser.currentToken()) {
            case START_OBJECT -> {
                for (String name = parser.nextName(); name != null; name = parser.nextName()) {
                    parser.nextToken();
                    if (names.contains(name)) {
                        enter(parser, column, name, name, inList);
                    } else {
                        parser.skipChildren();
                    }
                }
            }
            case START_ARRAY -> {
                for (int i = 0; parser.nextToken() != JsonToken.END_ARRAY; i++) {
                    enter(parser, column, i, inList ? i : -1, true);
                }
            }
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> column.hasNumber = true;
            case VALUE_NULL ->
                note(column, () -> " is null among numbers, and JavaScript counts it as 0. Drop it or fill it in.");
            case VALUE_STRING -> readText(parser.getString(), column);
            default -> {}
        }
        if (column.hasNumber) {
            report(column.odd);
        }
    }

    private void enter(JsonParser parser, Column outer, Object step, Object part, boolean inList) {
        Column column = outer.parts.get(part);
        if (column == null) {
            column = new Column();
            if (columns++ < MOST_COLUMNS) {
                outer.parts.put(part, column);
            }
        }
        place.addLast(step);
        read(parser, column, inList);
        place.removeLast();
    }

    private void readText(String text, Column column) {
        String bare = text.strip();
        if (first == null
                && bare.length() <= LONGEST_NUMBER
                && NUMERIC.matcher(bare).matches()) {
            String meaning = Scalars.isDecimal(bare)
                    ? "reads it as a number in - and *, but joins it as text in +"
                    : "makes NaN of it, or joins it as text in +";
            report(finding(" is the text \"" + BadValue.shortened(text) + "\", and JavaScript " + meaning
                    + ". Send a number, without quotes."));
        }
        note(
                column,
                () -> " is the text \"" + BadValue.shortened(text)
                        + (column == root && !root.hasNumber ? "\"" : "\" among numbers") + ", and JavaScript makes "
                        + (bare.isEmpty() ? "0" : "NaN") + " of it, or joins it as text in +. Drop it or fill it in.");
    }

    private void note(Column column, Supplier<String> complaint) {
        if ((column.odd == null || column.odd.order() <= began) && first == null) {
            column.odd = finding(complaint.get());
        }
    }

    private void report(@Nullable Finding finding) {
        if (finding != null && finding.order() > began && (first == null || finding.order() < first.order())) {
            first = finding;
        }
    }

    private Finding finding(String complaint) {
        return new Finding(
                seen,
                place.stream()
                        .map(NonNumericCells::step)
                        .collect(Collectors.joining("", path(key), origin + complaint)));
    }

    private static String step(Object step) {
        if (step instanceof String name) {
            return PLAIN_NAME.matcher(name).matches()
                    ? "." + BadValue.shortened(name)
                    : "[\"" + BadValue.shortened(name) + "\"]";
        }
        return "[" + step + "]";
    }
}
