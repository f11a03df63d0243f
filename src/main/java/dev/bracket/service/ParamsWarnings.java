package dev.bracket.service;

import static java.util.Objects.requireNonNull;

import dev.bracket.api.Columns;
import dev.bracket.api.ErrorCode;
import dev.bracket.api.Param;
import dev.bracket.api.Params;
import dev.bracket.api.Problem;
import dev.bracket.api.json.NonNumericCells;
import dev.bracket.core.Report;
import dev.bracket.core.Warning;
import dev.bracket.function.ParamsTable;
import dev.bracket.function.text.javascript.Lexer;
import dev.bracket.function.text.javascript.ParamsUse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;

/** Finds what a script ran without complaint but hardly meant, since JavaScript makes a number of almost anything. */
final class ParamsWarnings {
    private static final int KEYS_COMPARED = 200;
    private static final Pattern BLANK = Pattern.compile("\" *(NA|NaN)?\"");

    private final @Nullable String function;
    private final ParamsTable params;

    private final boolean onlyNumbers;

    private final Map<String, NonNumericCells> byKey = new HashMap<>();
    private @Nullable ParamsUse use;
    private @Nullable List<Complaint> sharedComplaints;

    private record Complaint(String key, String text) {}

    /** Nothing is said of a callback's params, whose use cannot be seen. */
    ParamsWarnings(@Nullable String function, ParamsTable params) {
        this.onlyNumbers = params.columns() != null && params.columns().hasOnlyNumbers();
        this.function = function;

        this.params = params;
    }

    Report annotate(int problem, Report result) {
        return complaint(problem, !result.converged())
                .map(text -> result.withWarning(new Warning("params", text)))
                .orElse(result);
    }

    Problem annotate(int problem, Problem error) {
        return error.code() == ErrorCode.SCRIPT_ERROR
                ? complaint(problem, true).map(error::withAdvice).orElse(error)
                : error;
    }

    private Optional<String> complaint(int problem, boolean failed) {
        if (function == null) {
            return Optional.empty();
        }

        if (sharedComplaints == null) {
            sharedComplaints = complaints(params.shared(), -1);
        }
        Optional<String> missing = failed
                ? use().required().stream()
                        .filter(key -> params.find(problem, key) == null)
                        .findFirst()
                : Optional.empty();
        if (missing.isPresent()) {
            return Optional.of(notSent(missing.get(), params.overrides().get(problem)));
        }
        for (Complaint shared : sharedComplaints) {
            if (params.own(problem, shared.key()) == null) {
                return Optional.of(shared.text());
            }
        }
        List<Complaint> owns =
                onlyNumbers ? List.of() : complaints(params.overrides().get(problem), problem);
        return owns.isEmpty() ? Optional.empty() : Optional.of(owns.get(0).text());
    }

    /** The rows of a table in which the function reads an empty cell, and has no fallback for it. */
    IntStream rowsWithEmptyCells() {
        Columns table = params.columns();
        if (function == null || table == null) {
            return IntStream.empty();
        }
        boolean expectsNan = function.contains("isNaN") || function.contains("isFinite");
        return table.cells().entrySet().stream()
                .filter(column -> mayHaveEmptyCell(table.numbers(column.getKey()))
                        && use().required().contains(column.getKey()))
                .map(Map.Entry::getValue)
                .flatMapToInt(
                        cells -> IntStream.range(0, cells.size()).filter(row -> isEmpty(cells.get(row), expectsNan)));
    }

    private static boolean mayHaveEmptyCell(double @Nullable [] numbers) {
        return numbers == null || Arrays.stream(numbers).anyMatch(Double::isNaN);
    }

    /** pandas writes an empty cell as NaN, and R as "NA". */
    private static boolean isEmpty(Param cell, boolean expectsNan) {
        return cell instanceof Param.Scalar number
                ? Double.isNaN(number.value()) && !expectsNan
                : cell.json().equals("null") || BLANK.matcher(cell.json()).matches();
    }

    /** Every name in the text that could be a key. */
    Set<String> names() {
        return use().names();
    }

    /** Most requests hold nothing but numbers and succeed, and their text need not be read at all. */
    private ParamsUse use() {
        if (use == null) {
            use = ParamsUse.of(Lexer.tokens(requireNonNull(function)));
        }
        return use;
    }

    private List<Complaint> complaints(Params given, int problem) {
        List<Complaint> found = new ArrayList<>();
        for (Param member : given.members()) {
            String key = member.key();
            if (member instanceof Param.Opaque && use().names().contains(key)) {
                NonNumericCells values = problem < 0
                        ? new NonNumericCells(key, use().names())
                        : byKey.computeIfAbsent(key, this::learnt);
                boolean numeric = use().required().contains(key)
                        || (values.hasNumber() && !use().guarded().contains(key));
                values.describeFirst(
                                member,
                                numeric,
                                params.columns() != null && problem >= 0 ? NonNumericCells.cell(key, problem) : "")
                        .ifPresent(text -> found.add(new Complaint(key, text)));
            }
        }
        return found;
    }

    private NonNumericCells learnt(String key) {
        NonNumericCells values = new NonNumericCells(key, use().names());
        IntStream.range(0, params.overrides().size())
                .mapToObj(problem -> params.own(problem, key))
                .filter(Objects::nonNull)
                .forEach(values::learn);
        return values;
    }

    private String notSent(String key, Params own) {
        LevenshteinDistance edits = new LevenshteinDistance(Math.min(4, Math.max(1, (key.length() + 1) / 3)));
        ToIntFunction<String> distance =
                other -> edits.apply(key.toLowerCase(Locale.ROOT), other.strip().toLowerCase(Locale.ROOT));
        String advice = Stream.concat(own.members().stream(), params.shared().members().stream())
                .limit(KEYS_COMPARED)
                .map(Param::key)
                .filter(other -> !use().required().contains(other) && distance.applyAsInt(other) >= 0)
                .min(Comparator.comparingInt(distance))
                .map(other -> "Did you mean " + NonNumericCells.path(other) + "?")
                .orElse("Add it to params.");
        return "The function reads " + NonNumericCells.path(key)
                + ", which was not sent: it is undefined, and NaN in arithmetic. " + advice;
    }
}
