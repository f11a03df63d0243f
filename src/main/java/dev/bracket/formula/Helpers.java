package dev.bracket.formula;

import dev.bracket.source.Token;
import dev.bracket.source.Token.Category;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Functions within a formula. Each call is written out in full, so one that recurses never ends and is no formula. */
final class Helpers {
    private final Cursor cursor;
    private final Names names;
    private final Supplier<Typed> body;

    /** Where each begins. Only a call shows that its text is valid. */
    private final Set<Integer> met = new HashSet<>();

    private final Set<Integer> called = new HashSet<>();

    Helpers(Cursor cursor, Names names, Supplier<Typed> body) {
        this.cursor = cursor;
        this.names = names;
        this.body = body;
    }

    boolean atFunction() {
        return cursor.atArrow() || (cursor.at("function") && cursor.peek(1).is("("));
    }

    boolean atDeclaration() {
        return cursor.at("function") && cursor.peek(1).type() == Category.WORD;
    }

    /** Steps over a function that has no name. */
    Meaning.Helper literal() {
        return skip(!cursor.skip("function"));
    }

    /** Steps over {@code function name(...) {...}}, and declares it unless {@link #hoist} has. */
    void declaration() {
        cursor.expect("function");
        String name = cursor.name(Category.WORD);
        boolean hoisted = met.contains(cursor.position()) && cursor.peek(0).depth() == 0;
        Meaning.Helper helper = skip(false);
        if (!hoisted) {
            names.declare(name, helper, true);
        }
    }

    /** Declares the outermost functions before all else, as JavaScript does. */
    void hoist() {
        cursor.from(0, () -> {
            while (!cursor.atEnd()) {
                if (atDeclaration() && cursor.peek(0).depth() == 0) {
                    declaration();
                } else {
                    cursor.take();
                }
            }
            return true;
        });
    }

    /** A function written in place, or the name of one. */
    Meaning.Helper callback() {
        if (atFunction()) {
            return literal();
        }
        if (names.resolve(cursor.name(Category.WORD)) instanceof Meaning.Helper named) {
            return named;
        }
        throw new NotPlain();
    }

    /** @param inPlace whether it runs just where it is written, and so sees variables as they are now */
    Typed call(Meaning.Helper helper, List<Meaning> arguments, boolean inPlace) {
        called.add(helper.from());
        return cursor.from(
                helper.from(),
                () -> names.inCall(helper.scope(), inPlace, () -> {
                    List<String> parameters = cursor.parameters(arguments.size());
                    for (int i = 0; i < parameters.size(); i++) {
                        names.bindParameter(parameters.get(i), arguments.get(i));
                    }
                    NotPlain.unless(cursor.at("{") || !cursor.peek(0).startsLine());
                    cursor.skip("=>");
                    Typed result = body.get();
                    NotPlain.unless(cursor.position() == helper.to());
                    return result;
                }));
    }

    boolean allCalled() {
        return called.containsAll(met);
    }

    private Meaning.Helper skip(boolean arrow) {
        int from = cursor.position();
        int depth = cursor.peek(0).depth();
        NotPlain.unless(arrow || cursor.at("("));
        cursor.parameters(Integer.MAX_VALUE);
        NotPlain.unless(arrow ? cursor.skip("=>") : cursor.at("{"));
        boolean block = cursor.at("{");
        Token last = cursor.take();
        while (block ? !(last.is("}") && last.depth() == depth) : !endsExpression(last, depth)) {
            last = cursor.take();
        }
        met.add(from);
        return new Meaning.Helper(from, cursor.position(), names.scope());
    }

    private boolean endsExpression(Token last, int depth) {
        int next = cursor.peek(0).depth();
        return cursor.atEnd()
                || next < depth
                || (next == depth && last.endsOperand() && !cursor.at(")") && cursor.atValueEnd());
    }
}
