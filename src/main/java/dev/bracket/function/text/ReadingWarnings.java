package dev.bracket.function.text;

import dev.bracket.function.text.Node.Kind;
import dev.bracket.function.text.javascript.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Warns of a formula that runs, but may well have been meant otherwise. */
record ReadingWarnings(
        FunctionText request,
        Scanner scanner,
        NameKinds names,
        Dialect dialect,
        EntryPointFinder entryPoint,
        Resolver resolver) {

    /** So many lexemes of a comment show whether it is made of words. */
    private static final int OPENING = 16;

    List<String> about(Node program, String variable, boolean changed, boolean droppedList) {
        List<String> warnings = new ArrayList<>();
        if (scanner.trailingComments.stream().anyMatch(this::mayDivide)) {
            warnings.add(
                    "// begins a comment, so the rest of its line was left out. To divide and round down, write floor(a / b).");
        }
        if (!names.isSpreadsheet()
                && IntStream.range(1, scanner.lexemes.size() - 1).anyMatch(this::isPercentage)) {
            warnings.add("% was read as the remainder of a division. For a percentage, write 0.05 in place of 5%.");
        }
        if (changed) {
            dialect.disputes().forEach((construct, at) -> warnings.add(dispute(construct.row(), at)));
        }
        if (droppedList) {
            warnings.add(
                    "The right side is one number and no list, so it was searched as it stands, and not fitted to the list on the left. For that fit, write sum((left - right)^2).");
        }
        resolver.passedOver.forEach(key ->
                warnings.add("%s was read as the constant, since the text says params. For the key, write params.%1$s."
                        .formatted(key)));
        resolver.calledKeys.forEach(key -> warnings.add(
                "%s(...) was read as the function. To multiply by the key, write %1$s * (...).".formatted(key)));
        entryPoint.droppedNames.stream()
                .map(Node::text)
                .filter(name -> request.root() && !name.equals("y") && !name.equals("f"))
                .forEach(name -> warnings.add(
                        "%s has no value, so it was read as a name for the right side, and that was set to 0. To solve the equation as it stands, send %1$s in params."
                                .formatted(name)));
        if (resolver.usesOuterX && changed) {
            warnings.add("x was read as another name for " + variable + ". To give it a value, send it in params.");
        }
        if (isConstant(program, variable)) {
            warnings.add(
                    "The function never names its variable, %s, so it was read as a constant. To search for another name, give it as variable."
                            .formatted(variable));
        }
        return warnings;
    }

    private String dispute(Construct.Row row, int at) {
        Fault place = Fault.at(Fault.Kind.SYNTAX, "", request.text(), at);
        return "Line %d, column %d was read as in JavaScript, since the text is of no one language. %s Set language to say which you mean."
                .formatted(place.line(), place.column(), row.dispute());
    }

    /** Whether a comment looks like arithmetic: its only words are letters, keys, and functions that it calls. */
    private boolean mayDivide(Scanner.Comment comment) {
        List<Lexeme> lexemes = new Scanner(comment.text(), OPENING, false).lexemes;
        boolean wordless = IntStream.range(0, lexemes.size() - 1).allMatch(i -> {
            Lexeme here = lexemes.get(i);
            boolean word = (here.isName() || here.type() == Lexeme.Type.KEYWORD)
                    && here.text().length() > 1;
            return !word
                    || names.isGiven(here.text())
                    || lexemes.get(i + 1).is("(")
                    || (lexemes.get(i + 1).is(".") && Spellings.PYTHON_MODULES.contains(here.text()));
        });
        return dialect.agreed(Construct.DOUBLE_SLASH).equals("divide")
                || (wordless
                        && lexemes.stream().anyMatch(lexeme -> lexeme.isName() || lexeme.type() == Lexeme.Type.NUMBER));
    }

    private boolean isPercentage(int index) {
        Lexeme sign = scanner.lexemes.get(index);
        Lexeme next = scanner.lexemes.get(index + 1);
        return sign.is("%")
                && !sign.spaced()
                && scanner.lexemes.get(index - 1).type() == Lexeme.Type.NUMBER
                && (next.is("-") || next.is("+") || next.spaced());
    }

    /** Whether the text uses names, but neither its variable nor a function that could be searched. */
    boolean isConstant(Node program, String variable) {
        String result = program.parts().isEmpty() || !program.last().is(Kind.RETURN)
                ? ""
                : program.last().first().path();
        int inHead = entryPoint.argument == null ? 0 : 1;
        return resolver.unknown.isEmpty()
                && !resolver.usesOuterX
                && program.mentions(variable) == inHead
                && (program.count(node -> node.is(Kind.NAME)) > inHead || entryPoint.equation != null)
                && !names.isDeclared(result)
                && !names.isPredefinedFunction(result);
    }
}
