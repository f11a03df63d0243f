package dev.bracket.function.text;

import dev.bracket.api.Language;
import dev.bracket.function.text.Node.Kind;

/** Chooses the meaning of a function whose name several languages use, each in its own way. */
record BorrowedNames(NameKinds names, Dialect dialect, String variable) {

    /** The name of one of our functions, or of a line of {@code spellings.txt}. */
    String meaning(String function, Node call) {
        int count = call.rest().size();
        String meaning = switch (function) {
            case "round" -> count == 1 ? cell(Construct.ROUND, call) : function;
            case "log" -> count == 2 ? logarithm(call) : function;
            case "mod" -> cell(Construct.MOD, call);
            case "rem" -> cell(Construct.REM, call);
            case "var" -> cell(Construct.VAR, call);
            case "std" -> cell(Construct.STD, call);
            case "range" -> cell(Construct.RANGE, call);
            case "choose" -> cell(Construct.CHOOSE, call);
            case "interp" -> cell(Construct.INTERP, call);
            case "min", "max" ->
                count == 2 && call.rest().stream().anyMatch(BorrowedNames::mayBeNan)
                        ? cell(function.equals("min") ? Construct.MIN : Construct.MAX, call)
                        : function;
            case "besselJ", "besselY", "besselI", "besselK" -> takesXFirst(call) ? "_" + function : function;
            default -> function;
        };
        return meaning.equals("own") ? function : meaning;
    }

    /** A module outranks the text: {@code np.round} is NumPy's wherever it stands. */
    private String cell(Construct construct, Node call) {
        Language owner = Spellings.owner(call.first().path());
        String cell = owner == null
                ? dialect.meaning(construct, call.at())
                : construct.row().in(owner);
        if (cell.equals(Construct.REFUSE)) {
            throw construct.refusal(call.at());
        }
        return cell.equals(Construct.ABSENT) ? construct.row().fallback() : cell;
    }

    private static boolean mayBeNan(Node argument) {
        return argument.count(node -> node.is(Kind.CALL)
                        || node.is(Kind.INFIX, "/")
                        || node.text().equalsIgnoreCase("nan"))
                > 0;
    }

    /** In a text of no one language, a base is constant and the value varies. */
    private String logarithm(Node call) {
        boolean named = call.rest().stream().anyMatch(Node::isKeywordArgument);
        Language owner = Spellings.owner(call.first().path());
        boolean decided = owner == null
                ? dialect.excludesJavaScript()
                        && !dialect.agreed(Construct.LOG_WITH_BASE).isEmpty()
                : owner != Language.JAVASCRIPT;
        if (!named && !decided && varies(call.last())) {
            throw FormulaSyntaxException.wrong(
                    call.at(),
                    "This has two readings, since some languages put the base of log first and others last. Write log(value) / log(base).");
        }
        return named || (!decided && varies(call.rest().get(0)))
                ? Construct.LOG_WITH_BASE.row().fallback()
                : cell(Construct.LOG_WITH_BASE, call);
    }

    /** In a text of no one language, there is doubt only where our order would vary the order and hold x constant. */
    private boolean takesXFirst(Node call) {
        if (call.rest().stream()
                .anyMatch(argument ->
                        argument.isKeywordArgument() && argument.first().path().equals("nu"))) {
            return true;
        }
        boolean doubtful = call.rest().size() == 2 && varies(call.rest().get(0)) && !varies(call.last());
        return (doubtful ? dialect.meaning(Construct.BESSEL, call.at()) : dialect.agreed(Construct.BESSEL))
                .equals("xFirst");
    }

    private boolean varies(Node argument) {
        return names.varies(argument) || argument.mentions(variable) > 0;
    }
}
