package dev.bracket.function.text;

import static java.util.Objects.requireNonNullElse;

import dev.bracket.function.text.Node.Kind;
import dev.bracket.function.text.javascript.Fault;
import dev.bracket.function.text.javascript.FaultException;
import dev.bracket.function.text.javascript.SyntaxHints;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads a function's text with the grammar of formulas. A text that is outside the grammar goes to GraalJS unchanged. */
public final class FormulaReader {
    /** These two limits keep the tree shallow enough to walk by recursion, and one pass over it short. */
    static final int MOST_LEXEMES = 1024;

    private static final int MOST_CHARS = 8192;

    private final FunctionText request;
    private final Scanner scanner;
    private final Cursor cursor;
    private final NameKinds names;

    private FormulaReader(FunctionText request, Scanner scanner) {
        this.request = request;
        this.scanner = scanner;
        boolean spreadsheet = scanner.lexemes.get(0).is("=");
        List<Lexeme> lexemes = spreadsheet
                ? scanner.lexemes.stream()
                        .skip(1)
                        .map(FormulaReader::inSpreadsheet)
                        .toList()
                : scanner.lexemes;
        Set<String> given = new HashSet<>(request.keys());
        given.add(requireNonNullElse(request.variable(), "x"));
        cursor = new Cursor(lexemes);
        names = new NameKinds(lexemes, given, spreadsheet);
        if (spreadsheet) {
            cursor.noteForeign();
        }
    }

    /** In a spreadsheet {@code =} compares, and {@code $A$1} is the same cell as {@code A1}. */
    private static Lexeme inSpreadsheet(Lexeme typed) {
        String text = typed.is("=")
                ? "=="
                : typed.text().matches("\\$?[A-Z]+\\$?\\d+") ? typed.text().replace("$", "") : typed.text();
        return new Lexeme(typed.type(), text, typed.at(), typed.spaced(), false, typed.depth(), true);
    }

    /**
     * Finds the one reading of a text.
     *
     * @throws FaultException if the text has two readings, or is neither a formula nor possibly JavaScript
     */
    public static ParsedFunction read(FunctionText request) {
        String text = request.text();
        Scanner scanner = new Scanner(text.length() > MOST_CHARS ? "" : text, MOST_LEXEMES + 1);
        if (text.length() > MOST_CHARS || scanner.lexemes.size() > MOST_LEXEMES + 1) {
            return ParsedFunction.ofScript(request, ParsedFunction.TOO_LONG);
        }
        List<Lexeme> suffixed = BigIntegers.literals(scanner.lexemes);
        if (!suffixed.isEmpty() && BigIntegers.areMeant(request, scanner.lexemes, suffixed)) {
            return ParsedFunction.ofScript(request, suffixed.get(0).at()).lacking(BigIntegers.SUFFIX);
        }
        Supplier<ParsedFunction> plainly = () -> new FormulaReader(request, scanner).attempt(false);
        return scanner.lexemes.stream().filter(lexeme -> lexeme.is("|")).count() < 2
                ? plainly.get()
                : withBars(plainly, new FormulaReader(request, scanner));
    }

    /**
     * JavaScript runs {@code 2|x| - 1} as two bitwise ors. So bars mean an absolute value only in text that is not
     * JavaScript.
     */
    private static ParsedFunction withBars(Supplier<ParsedFunction> plainly, FormulaReader reader) {
        ParsedFunction barred;
        try {
            barred = reader.attempt(true);
        } catch (FaultException notSo) {
            return plainly.get();
        }
        try {
            ParsedFunction plain = plainly.get();
            if (barred.tree() == null || barred.javaScript().equals(plain.javaScript())) {
                return plain;
            }
            return plain.tree() == null || plain.read() != null
                    ? barred
                    : plain.withWarning("| is JavaScript's bitwise or here. For an absolute value, write abs(...).");
        } catch (FaultException notSo) {
            return barred;
        }
    }

    private ParsedFunction attempt(boolean barsMultiply) {
        String text = request.text();
        try {
            return resolve(new StatementParser(text, cursor, names, barsMultiply).program());
        } catch (FormulaSyntaxException refusal) {
            if (refusal.kind == FormulaSyntaxException.Kind.SCRIPT
                    || (refusal.kind == FormulaSyntaxException.Kind.UNEXPECTED && !cursor.isForeign())) {
                return ParsedFunction.ofScript(request, refusal.at);
            }
            Fault own = Fault.at(Fault.Kind.SYNTAX, String.valueOf(refusal.getMessage()), text, refusal.at);
            throw new FaultException(
                    refusal.kind == FormulaSyntaxException.Kind.WRONG
                            ? own
                            : SyntaxHints.find(text).orElse(own));
        }
    }

    private ParsedFunction resolve(Node parsed) {
        EntryPointFinder entryPoint = new EntryPointFinder(parsed, request, names, cursor.isForeign());
        Node program = entryPoint.withEntryPoint();
        String variable = requireNonNullElse(entryPoint.argument, requireNonNullElse(request.variable(), "x"));
        Resolver resolver = new Resolver(program, variable, request, names, entryPoint, Set.of());
        Node tree = resolver.resolve(program);
        if (entryPoint.argument == null
                && request.variable() == null
                && program.mentions("x") == 0
                && resolver.unknown.size() == 1) {
            variable = resolver.unknown.keySet().iterator().next();
        }
        boolean wrapped = entryPoint.argument == null && !variable.equals("x");
        if (wrapped || !resolver.clashes.isEmpty()) {
            resolver = new Resolver(program, variable, request, names, entryPoint, resolver.clashes);
            tree = resolver.resolve(wrapped ? functionOf(variable, program) : program);
        }
        boolean changed = wrapped || cursor.isForeign() || entryPoint.changed || resolver.changed;
        if (!changed && !entryPoint.isCompletedAlike()) {
            return ParsedFunction.ofScript(request, parsed.last().at());
        }
        List<String> warnings =
                new ReadingWarnings(scanner, names, entryPoint, resolver).about(program, variable, changed);
        return ParsedFunction.of(request, tree, ifUsed(variable, program), changed, resolver.unknown, warnings);
    }

    private static @Nullable String ifUsed(String name, Node program) {
        return program.mentions(name) > 0 ? name : null;
    }

    private static Node functionOf(String variable, Node body) {
        return Node.of(Kind.FUNCTION, "", 0, Node.name(variable, 0).inside(Kind.LIST), body)
                .inside(Kind.RETURN)
                .inside(Kind.BLOCK);
    }
}
