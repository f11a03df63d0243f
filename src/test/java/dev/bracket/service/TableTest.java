package dev.bracket.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bracket.system.MemoryBudget;
import dev.bracket.testing.Client;
import dev.bracket.testing.RunningService;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class TableTest {
    private final Client client = RunningService.shared();

    @Test
    void eachRowIsWhatItsOwnSearchGives() {
        JsonNode table = table(
                        "'params': {'k': 1}, 'options': {'refine': true, 'xmax': 20}, 'columns': {'c': [3, 50, null, {}]}")
                .ok();
        JsonNode first = client.min(
                        "{'function': '(x - params.c) ** 2 * params.k', 'params': {'k': 1, 'c': 3}, 'options': {'refine': true, 'xmax': 20}}")
                .ok();

        assertThat(table.values()).hasSize(11).allMatch(column -> column.size() == 4);
        assertThat(table.path("status").valueStream().map(JsonNode::asString))
                .containsExactly("bracketed", "boundary", "bracketed", "non-finite");
        assertThat(Stream.of("x", "fx", "lo", "hi", "error", "fncalls")
                        .map(name -> table.path(name).path(0)))
                .containsExactlyElementsOf(
                        Stream.of("/refined/x", "/refined/fx", "/lo/x", "/hi/x", "/refined/error", "/fncalls")
                                .map(first::at)
                                .toList());
        assertThat(Stream.of("/message/0", "/message/1", "/lo/1", "/x/3").map(table::at))
                .allMatch(JsonNode::isNull);
        assertThat(table.at("/message/2").asString()).contains("params.c, from columns.c[2], is null");
    }

    @ParameterizedTest
    @ValueSource(strings = {"(x - max(params.c, 1)) ** 2", "(t, p) => (t - p.c) ** 2", "(x - (params.c || 1)) ** 2"})
    void textInAColumnOfNumbersIsNamedByItsCell(String function) {
        String request =
                "{'function': '%s', 'columns': {'c': ['NA', 2, '-Inf', '', 'two'], 'label': ['a', 1, '', 'NA', null]}}";

        JsonNode messages = client.post(Client.MIN + "/table", Client.json(request, function))
                .ok()
                .path("message");

        assertThat(messages.path(1).isNull()).isTrue();
        for (int row : new int[] {0, 2, 3, 4}) {
            assertThat(messages.path(row).asString()).contains("columns.c[" + row + "], is the text");
        }
    }

    @Test
    void withoutRefineTheErrorReachesTheFartherEnd() {
        JsonNode table = table("'params': {'k': 1}, 'columns': {'c': [3.3]}").ok();
        double x = table.at("/x/0").doubleValue();

        assertThat(table.at("/error/0").doubleValue())
                .isEqualTo(Math.max(
                        x - table.at("/lo/0").doubleValue(), table.at("/hi/0").doubleValue() - x));
    }

    @Test
    void aLargeTableOfBestValuesHasBoundsAndKeepsNoMemoryForFinishedRows() {
        List<Integer> centres = IntStream.range(0, 5000).boxed().toList();
        String request =
                "{'function': '(x - params.c) ** 2 + params.c', 'columns': {'c': %s}, 'options': {'xmin': -1, 'xmax': 6000, 'find': 'best', 'prove': %s}}";
        try (RunningService small = new RunningService()) {
            // Others hold all of the budget but 12 MB.
            MemoryBudget budget = small.bean(MemoryBudget.class);
            budget.open().charge(budget.capacity() - 12_000_000);
            small.client()
                    .post(Client.MIN + "/table", Client.json(request, centres, false))
                    .ok();
            JsonNode table = small.client()
                    .post(Client.MIN + "/table", Client.json(request, centres, true))
                    .ok();

            assertThat(table.path("bound").values())
                    .zipSatisfy(
                            centres,
                            (bound, c) -> assertThat(bound.doubleValue()).isBetween(c - 1e-6, (double) c));
        }
    }

    @Test
    void aRowThatFailsSpoilsNoOther() {
        String request = "{'function': 'sum(params.d, v => (v - x) ** 2)', 'columns': {'d': [[1, 3], 7]}}";
        JsonNode table =
                client.post(Client.MIN + "/table", Client.json(request)).ok();

        assertThat(table.path("status").valueStream().map(JsonNode::asString)).containsExactly("bracketed", "error");
        assertThat(table.at("/message/1").asString()).contains("sum takes a list");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'columns': {'c': [1, 2], 'k': [1]}                  | c has 2 values and k has 1
            'columns': {'c': {'0': 1}}                          | to_dict
            'columns': {}                                       | is empty
            'columns': [{'c': 1}]                               | digits = NA
            'columns': {'c': [1]}, 'known': []                  | known
            'params': {}                                        | columns is missing
            'columns': {'c': [1]}, 'options': {'trace': true}   | trace
            'columns': {'c': [1]}, 'options': {'maxfun': 0}     | maxfun
            'columns': {'c': [1]}, 'history': []                | history
            """)
    void aWrongTableIsRefusedWhole(String fields, String words) {
        table(fields).problem(400, "invalid-request", words);
    }

    private Client.Answer table(String fields) {
        return client.post(
                Client.MIN + "/table", Client.json("{'function': '(x - params.c) ** 2 * params.k', " + fields + "}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            x^3 = a           ; 8    ; "refine": true              ;
            x^3 = a           ; 7    ; "refine": false             ; unrefined
            x^3 = a           ; 7    ; "refine": true, "maxfun": 7 ; maxfun
            x^3 = a           ; null ; "refine": true              ; params
            x^3 = a           ; NaN  ; "refine": true              ; params
            x^3 = a           ; "NA" ; "refine": true              ; params
            x^3 = (isNaN(a) ? 8 : a) ; NaN ; "refine": true        ;
            x^2 = a           ; -1   ; "refine": true              ; no-root
            max(a, x) = a     ; 3    ; "refine": true              ; level
            x ** 3 - (params.a ?? 8) ; null ; "refine": true          ;
            """)
    void aRowHasEitherASolutionOrADoubt(String function, String cell, String options, String doubt) {
        JsonNode table = client.post(
                        Client.ROOT + "/table",
                        Client.json(
                                "{'function': '%s', 'columns': {'a': [%s]}, 'options': {%s}}", function, cell, options))
                .ok();

        assertThat(table.at("/doubt/0").stringValue(null)).isEqualTo(doubt);
        assertThat(table.at("/solution/0").toString()).isEqualTo(doubt == null ? "2.0" : "null");
    }
}
