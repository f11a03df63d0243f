package dev.bracket.function.text;

import static java.util.Objects.requireNonNullElse;

import dev.bracket.api.Language;
import dev.bracket.function.text.Node.Kind;
import dev.bracket.function.text.javascript.Fault;
import dev.bracket.function.text.javascript.FaultException;
import dev.bracket.function.text.javascript.SyntaxHints;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a function's text with the grammar of formulas. A text that is outside the grammar goes to GraalJS unchanged. */
public final class FormulaReader {
    /** These two limits keep the tree shallow enough to walk by recursion, and one pass over it short. */
    private static final int MOST_LEXEMES = 1024;

    static final int MOST_CHARS = 8192;
    private static final Pattern CELL = Pattern.compile("\\$?[A-Z]+\\$?\\d+");

    private final FunctionText request;
    private final Scanner scanner;
    private final Dialect dialect;
    private final List<Lexeme> lexemes;
    private final NameKinds names;

    private FormulaReader(FunctionText request, Scanner scanner, Dialect dialect) {
        this.request = request;
        this.scanner = scanner;
        this.dialect = dialect;
        boolean led = scanner.lexemes.get(0).is("=");
        boolean spreadsheet = led || request.language() == Language.SPREADSHEET;
        if (spreadsheet) {
            dialect.mark(0, "A leading =", Language.SPREADSHEET);
            dialect.leaveJavaScript();
        }
        lexemes = spreadsheet
                ? scanner.lexemes.stream()
                        .skip(led ? 1 : 0)
                        .map(FormulaReader::inSpreadsheet)
                        .toList()
                : scanner.lexemes;
        names = new NameKinds(lexemes, request, spreadsheet);
        Marks.find(lexemes, names, dialect);
    }

    /** In a spreadsheet {@code =} compares, and {@code $A$1} is the same cell as {@code A1}. */
    private static Lexeme inSpreadsheet(Lexeme typed) {
        String text = typed.is("=") ? "==" : withoutDollars(typed.text());
        return new Lexeme(typed.type(), text, typed.typed(), typed.at(), typed.spaced(), false, typed.depth(), true);
    }

    static String withoutDollars(String name) {
        return name.indexOf('$') >= 0 && CELL.matcher(name).matches() ? name.replace("$", "") : name;
    }

    /**
     * Finds the one reading of a text.
     *
     * @throws FaultException if the text has two readings, or is neither a formula nor possibly JavaScript
     */
    public static ParsedFunction read(FunctionText request) {
        String text = request.text();
        Scanner scanner = new Scanner(text.length() > MOST_CHARS ? "" : text, MOST_LEXEMES + 1, false);
        if (text.length() > MOST_CHARS || isTooLong(scanner)) {
            return asScript(request, ParsedFunction.TOO_LONG);
        }
        List<Lexeme> suffixed = BigIntegers.literals(scanner.lexemes);
        if (!suffixed.isEmpty() && BigIntegers.areMeant(request, scanner.lexemes, suffixed)) {
            return asScript(request, suffixed.get(0).at()).lacking(BigIntegers.SUFFIX);
        }
        Supplier<ParsedFunction> plainly = () -> attempt(request, scanner, false);
        return scanner.lexemes.stream().filter(lexeme -> lexeme.is("|")).count() < 2
                ? plainly.get()
                : withBars(plainly, () -> attempt(request, scanner, true));
    }

    private static boolean isTooLong(Scanner scanner) {
        return scanner.lexemes.size() > MOST_LEXEMES + 1;
    }

    /** Only JavaScript can run as a script. */
    private static ParsedFunction asScript(FunctionText request, int at) {
        ParsedFunction script = ParsedFunction.ofScript(request, at);
        if (request.language() == null || request.language() == Language.JAVASCRIPT) {
            return script;
        }
        String message =
                "Only formulas are read in %s, and %s. Write a formula of at most %d characters and %d names, numbers and signs, or JavaScript without language."
                        .formatted(request.language().title, script.whyScript(at), MOST_CHARS, MOST_LEXEMES);
        throw new FaultException(SyntaxHints.find(request.text())
                .orElseGet(() -> Fault.at(Fault.Kind.SYNTAX, message, request.text(), Math.max(0, at))));
    }

    /** JavaScript runs {@code 2|x| - 1} as two bitwise ors. So bars mean an absolute value only in text that is not JavaScript. */
    private static ParsedFunction withBars(Supplier<ParsedFunction> plainly, Supplier<ParsedFunction> asAbsolute) {
        ParsedFunction barred;
        try {
            barred = asAbsolute.get();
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

    /** A mark late in the text can change what came before it. The text is then read again, with that mark known. */
    private static ParsedFunction attempt(FunctionText request, Scanner scanner, boolean barsMultiply) {
        for (Dialect dialect = new Dialect(request.language()); ; dialect = dialect.restarted()) {
            try {
                ParsedFunction parsed =
                        new FormulaReader(request, scanner, dialect).dividing().parse(barsMultiply);
                if (!dialect.isOutdated()) {
                    return parsed;
                }
            } catch (FormulaSyntaxException refusal) {
                if (!dialect.isOutdated()) {
                    return refused(request, refusal, dialect);
                }
            }
        }
    }

    private static ParsedFunction refused(FunctionText request, FormulaSyntaxException refusal, Dialect dialect) {
        if (refusal.kind == FormulaSyntaxException.Kind.SCRIPT
                || (refusal.kind == FormulaSyntaxException.Kind.UNEXPECTED && dialect.isPlainJavaScript())) {
            return asScript(request, refusal.at);
        }
        Fault own = Fault.at(Fault.Kind.SYNTAX, String.valueOf(refusal.getMessage()), request.text(), refusal.at);
        throw new FaultException(
                refusal.kind == FormulaSyntaxException.Kind.WRONG
                        ? own
                        : SyntaxHints.find(request.text()).orElse(own));
    }

    /** This reader, or one for which {@code //} divides if it does so in the text's language. */
    private FormulaReader dividing() {
        Optional<Scanner.Comment> slashes = scanner.trailingComments.stream()
                .filter(comment -> !comment.prose())
                .findFirst();
        if (slashes.isEmpty()
                || !dialect.meaning(Construct.DOUBLE_SLASH, slashes.get().at()).equals("divide")) {
            return this;
        }
        Scanner again = new Scanner(request.text(), MOST_LEXEMES + 1, true);
        if (isTooLong(again)) {
            throw FormulaSyntaxException.wrong(
                    slashes.get().at(),
                    "A formula may have " + MOST_LEXEMES + " names, numbers and signs. Send its data in params.");
        }
        return new FormulaReader(request, again, dialect);
    }

    private ParsedFunction parse(boolean barsMultiply) {
        Node parsed = new StatementParser(request.text(), new Cursor(lexemes, dialect), names, barsMultiply).program();
        ForeignValues foreign = new ForeignValues(request, dialect);
        EntryPointFinder entryPoint = new EntryPointFinder(parsed, request, names, !dialect.isPlainJavaScript());
        Node program = foreign.guarded(entryPoint.withEntryPoint());
        String variable = requireNonNullElse(entryPoint.argument, requireNonNullElse(request.variable(), "x"));
        Resolver resolver = new Resolver(program, variable, request, names, dialect, entryPoint, Set.of());
        Node tree = resolver.resolve(program);
        variable = chosenUnknown(program, entryPoint, resolver).orElse(variable);
        boolean wrapped = entryPoint.argument == null && !variable.equals("x");
        if (wrapped || !resolver.clashes.isEmpty()) {
            resolver = new Resolver(program, variable, request, names, dialect, entryPoint, resolver.clashes);
            tree = resolver.resolve(wrapped ? functionOf(variable, program) : program);
        }
        boolean changed = wrapped || !dialect.isPlainJavaScript() || entryPoint.changed || resolver.changed;
        ListLowering.Outcome lists = ListLowering.lower(tree, request, dialect, changed);
        Node lowered = lists.tree();
        changed = changed || !lowered.equals(tree);
        if (!changed && !entryPoint.isCompletedAlike()) {
            return asScript(request, parsed.last().at());
        }

        ReadingWarnings warnings = new ReadingWarnings(request, scanner, names, dialect, entryPoint, resolver);
        if (changed) {
            checkRewritten(entryPoint.equation, warnings.isConstant(program, variable));
        }
        return ParsedFunction.of(
                request,
                lowered,
                program.mentions(variable) > 0 ? variable : null,
                changed,
                resolver.unknown,
                warnings.about(program, variable, changed, lists.droppedList()),
                new ParsedFunction.Traits(
                        foreign.mayBeComplex(program),
                        lists.observations(),
                        entryPoint.droppedNames.stream()
                                .map(Node::text)
                                .findFirst()
                                .orElse(null)));
    }

    /** What is asked only of a text that is not plain JavaScript. */
    private void checkRewritten(@Nullable Node equation, boolean constant) {
        if (!dialect.isMarked() && Marks.returnsLikeR(lexemes)) {
            dialect.mark(0, "return(", Language.R);
        }
        dialect.refuseUndecided();
        if (equation != null && constant) {
            throw FormulaSyntaxException.wrong(
                    equation.at(),
                    "This equation has no unknown: each of its names has a value. Give the one to solve for as variable.");
        }
    }

    /** The only name without a meaning, if nothing else says which is the unknown. A list named x is data. */
    private Optional<String> chosenUnknown(Node program, EntryPointFinder entryPoint, Resolver resolver) {
        resolver.unknown.forEach(Misspellings::requireNoRaisedLetter);
        boolean open = entryPoint.argument == null
                && request.variable() == null
                && resolver.unknown.size() == 1
                && (program.mentions("x") == 0
                        || (request.holds("x", FunctionText.Shape.LIST) && program.mentions("params") == 0));
        if (!open) {
            return Optional.empty();
        }
        Map.Entry<String, Integer> unknown =
                resolver.unknown.entrySet().iterator().next();
        Misspellings.requireWhole(unknown.getKey(), unknown.getValue(), request.keys());
        return Optional.of(unknown.getKey());
    }

    private static Node functionOf(String variable, Node body) {
        return Node.of(Kind.FUNCTION, "", 0, Node.name(variable, 0).inside(Kind.LIST), body)
                .inside(Kind.RETURN)
                .inside(Kind.BLOCK);
    }
}
