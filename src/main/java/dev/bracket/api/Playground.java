package dev.bracket.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the playground's own routes answer. */
public final class Playground {

    private Playground() {}

    /** How a text is read, before it is searched.
     *
     * @param variable null if the text does not yet show which name is the unknown
     * @param missing the names without a value, in the order of the text
     * @param read the JavaScript that would run, if that is not the text
     * @param left the one of the missing names that stands alone before {@code =}, if any
     * @param formula whether it is a plain formula, which a link may run unasked
     * @param fit whether it is an equation between lists
     */
    public record Names(
            @Nullable String variable,
            List<String> missing,
            @Nullable String read,
            @Nullable String left,
            boolean formula,
            boolean fit) {}

    public record Constant(double value) {}

    public record Functions(List<Predefined> functions) {}

    public record Predefined(String signature, String help, boolean provable) {}
}
