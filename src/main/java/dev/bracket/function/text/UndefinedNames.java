package dev.bracket.function.text;

import dev.bracket.function.text.javascript.Fault;
import dev.bracket.function.text.javascript.FaultException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The text was read, but cannot run until these names have values. */
public final class UndefinedNames extends FaultException {
    private static final long serialVersionUID = 1L;

    public final @Nullable String variable;
    public final transient List<String> names;
    public final @Nullable String left;

    UndefinedNames(Fault fault, @Nullable String variable, List<String> names, @Nullable String left) {
        super(fault);
        this.variable = variable;
        this.names = names;
        this.left = left;
    }
}
