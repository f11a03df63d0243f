package dev.bracket.function.text;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Warns of what a script computes otherwise than a formula would. The script still runs with JavaScript's meaning. */
final class ScriptWarnings {
    private static final Set<String> ORDERINGS = Set.of("<", "<=", ">", ">=");

    /** What binds tighter than a comparison, and so may stand between the two of a chain. */
    private static final Set<String> WITHIN_OPERAND = Set.of("+", "-", "*", "/", "%", "**", ".", "(", ")", "[", "]");

    private static final Set<String> OPENERS = Set.of("(", "[", "{");

    private ScriptWarnings() {}

    static List<String> about(FunctionText request) {
        List<Lexeme> lexemes = new Scanner(request.text(), Integer.MAX_VALUE, false).lexemes;
        NameKinds names = new NameKinds(lexemes, request, false);
        Set<String> warnings = new LinkedHashSet<>();
        Set<String> members = new HashSet<>();
        Set<String> constants = new TreeSet<>();
        // By depth, whether the open bracket is a call of log, and whether an operand of a comparison is being read.
        Map<Integer, Boolean> inLog = new HashMap<>();
        Map<Integer, Boolean> comparing = new HashMap<>();
        for (int i = 0; i + 1 < lexemes.size(); i++) {
            Lexeme here = lexemes.get(i);
            Lexeme before = lexemes.get(Math.max(0, i - 1));
            if (here.isAnyOf(OPENERS)) {
                inLog.put(here.depth() + 1, here.is("(") && isLogarithm(lexemes, i - 1, names));
                comparing.remove(here.depth() + 1);
            }
            if (here.is(",") && inLog.getOrDefault(here.depth(), false)) {
                warnings.add(
                        "In a script, log takes no base and passes over its second argument. Write log(value) / log(base).");
            }
            if (isChained(here, comparing)) {
                warnings.add("In a script, a < x < b compares the truth of a < x with b. Write a < x && x < b.");
            }
            if (request.keys().contains(here.text())
                    && Spellings.isPredefined(here.text())
                    && !names.isDeclared(here.text())
                    && !lexemes.get(i + 1).is("(")) {
                (before.is(".") || before.is("{") || lexemes.get(i + 1).is("}") ? members : constants).add(here.text());
            }
        }
        constants.stream()
                .filter(key -> !members.contains(key))
                .forEach(key -> warnings.add(
                        "In a script, %s is the predefined name. For the key, write params.%1$s.".formatted(key)));
        return List.copyOf(warnings);
    }

    private static boolean isLogarithm(List<Lexeme> lexemes, int index, NameKinds names) {
        boolean member = index > 1 && lexemes.get(index - 1).is(".");
        return index >= 0
                && lexemes.get(index).is("log")
                && (member ? lexemes.get(index - 2).is("Math") : !names.isDeclared("log"));
    }

    private static boolean isChained(Lexeme here, Map<Integer, Boolean> comparing) {
        if (here.isAnyOf(ORDERINGS)) {
            return Boolean.TRUE.equals(comparing.put(here.depth(), true));
        }
        if (here.startsLine()
                || !(here.isName() || here.type() == Lexeme.Type.NUMBER || here.isAnyOf(WITHIN_OPERAND))) {
            comparing.remove(here.depth());
        }
        return false;
    }
}
