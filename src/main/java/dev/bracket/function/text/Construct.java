package dev.bracket.function.text;

import static java.util.Objects.requireNonNull;

import dev.bracket.api.Language;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** A construct on which languages disagree. What it means in each of them is its row of {@code languages.txt}. */
enum Construct {
    INDEX,
    NEGATIVE_INDEX,
    COMPUTED_INDEX,
    ROUND_INDEX,
    SPACED_LIST,
    LIST_AS_OPERAND,
    PERCENT_SIGN,
    PERCENT_OF,
    DOUBLE_SLASH,
    DIVISION_SIGN,
    DOUBLE_SIGN,
    POWER_OF_POWER,
    NEGATED_POWER,
    POWER_OF_ONE,
    WHOLE_CARET,
    NOT_BEFORE_SIGN,
    CHAIN,
    EQUALITY_IN_CHAIN,
    SINGLE_BAR,
    BAR_BESIDE_DOUBLE,
    AND_OF_NUMBERS,
    WHOLE_SUFFIX,
    ROUND,
    LOG_WITH_BASE,
    MIN,
    MAX,
    EXTREME_OF_LISTS,
    VAR,
    STD,
    RANGE,
    COLON,
    FALLING_RANGE,
    MOD,
    REM,
    BESSEL,
    CHOOSE,
    INTERP;

    static final String REFUSE = "refuse";
    static final String ABSENT = "-";

    private static final Map<Construct, Row> ROWS = load();

    /**
     * One row of the table.
     *
     * @param fallback the meaning in a text of no one language
     * @param quiet whether that is the meaning on paper too, and so needs no warning
     * @param cells its meaning in each language
     * @param dispute a sentence on how the languages differ
     * @param advice a sentence on what to write instead
     */
    record Row(String fallback, boolean quiet, Map<Language, String> cells, String dispute, String advice) {
        String in(Language language) {
            return requireNonNull(cells.get(language));
        }
    }

    FormulaSyntaxException refusal(int at) {
        return FormulaSyntaxException.wrong(at, row().dispute() + " " + row().advice());
    }

    Row row() {
        return requireNonNull(ROWS.get(this));
    }

    private static Map<Construct, Row> load() {
        List<String> lines = Resources.lines("languages.txt");
        Map<Construct, Row> rows = new EnumMap<>(Construct.class);
        for (int i = 0; i < lines.size(); i += 3) {
            List<String> words = List.of(lines.get(i).split(" +"));
            Map<Language, String> cells = new EnumMap<>(Language.class);
            for (Language language : Language.values()) {
                cells.put(language, words.get(2 + cells.size()));
            }
            rows.put(
                    valueOf(words.get(0)),
                    new Row(
                            words.get(1).replace("!", ""),
                            words.get(1).endsWith("!"),
                            cells,
                            lines.get(i + 1).strip(),
                            lines.get(i + 2).strip()));
        }
        return rows;
    }
}
