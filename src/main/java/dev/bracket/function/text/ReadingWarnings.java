package dev.bracket.function.text;

import dev.bracket.function.text.Node.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Warns of valid JavaScript that almost surely was meant otherwise. The text still runs with JavaScript's meaning. */
record ReadingWarnings(Scanner scanner, NameKinds names, EntryPointFinder entryPoint, Resolver resolver) {

    List<String> about(Node program, String variable, boolean changed) {
        List<String> warnings = new ArrayList<>();
        if (scanner.hasFloorDivision) {
            warnings.add(
                    "// begins a comment, so the rest of its line was left out. To divide and round down, write floor(a / b).");
        }
        if (!names.isSpreadsheet()
                && IntStream.range(1, scanner.lexemes.size() - 1).anyMatch(this::isPercentage)) {
            warnings.add("% was read as the remainder of a division. For a percentage, write 0.05 in place of 5%.");
        }
        resolver.passedOver.forEach(key ->
                warnings.add("%s was read as the constant, since the text says params. For the key, write params.%1$s."
                        .formatted(key)));
        if (resolver.usesOuterX && changed) {
            warnings.add("x was read as another name for " + variable + ". To give it a value, send it in params.");
        }
        if (resolver.unknown.isEmpty() && !resolver.usesOuterX && isConstant(program, variable)) {
            warnings.add(
                    "The function never names its variable, %s, so it was read as a constant. To search for another name, give it as variable."
                            .formatted(variable));
        }
        return warnings;
    }

    private boolean isPercentage(int index) {
        Lexeme sign = scanner.lexemes.get(index);
        return sign.is("%")
                && !sign.spaced()
                && scanner.lexemes.get(index - 1).type() == Lexeme.Type.NUMBER
                && scanner.lexemes.get(index + 1).isAnyOf(Set.of("-", "+"));
    }

    /** Whether the text uses names, but neither its variable nor a function that could be searched. */
    private boolean isConstant(Node program, String variable) {
        String result = program.parts().isEmpty() || !program.last().is(Kind.RETURN)
                ? ""
                : program.last().first().path();
        int inHead = entryPoint.argument == null ? 0 : 1;
        return program.mentions(variable) == inHead
                && program.count(node -> node.is(Kind.NAME)) > inHead
                && !names.isDeclared(result)
                && !names.isPredefinedFunction(result);
    }
}
