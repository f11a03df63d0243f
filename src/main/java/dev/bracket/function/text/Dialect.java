package dev.bracket.function.text;

import dev.bracket.api.Language;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The languages that a text may be in, and so what its {@link Construct}s mean. The field {@code language} names one.
 * Without it, the marks in the text narrow them down: {@code lambda x:} leaves Python, and {@code .*} MATLAB and Julia.
 * A construct is read when the languages that are left agree on it.
 */
final class Dialect {

    private final @Nullable Language stated;

    /** The languages that fit every mark, and those that fit any. The first is empty if the marks contradict each other. */
    private final Set<Language> fitAll = EnumSet.allOf(Language.class);

    private final Set<Language> fitAny = EnumSet.noneOf(Language.class);

    private final Map<Construct, Integer> disputes = new EnumMap<>(Construct.class);
    private boolean plainJavaScript = true;
    private boolean consulted;
    private boolean outdated;

    Dialect(@Nullable Language stated) {
        this.stated = stated;
        if (stated != null) {
            mark(0, "", stated);
            plainJavaScript = stated == Language.JAVASCRIPT;
        }
    }

    /** A new one that knows from its start all the marks that this one has seen. */
    Dialect restarted() {
        Dialect again = new Dialect(stated);
        again.fitAll.retainAll(fitAll);
        again.fitAny.addAll(fitAny);
        return again;
    }

    /** Notes something that only these languages have. It is an error if another was stated. */
    void mark(int at, String what, Language... owners) {
        List<Language> possible = List.of(owners);
        if (stated != null && !possible.contains(stated)) {
            throw FormulaSyntaxException.wrong(
                    at,
                    "%s belongs to %s, but language is %s. Write it as that language does, or change language."
                            .formatted(
                                    what,
                                    possible.stream().map(owner -> owner.title).collect(Collectors.joining(" or ")),
                                    stated));
        }
        boolean narrowed = fitAll.retainAll(possible);
        boolean widened = fitAny.addAll(stated == null ? possible : List.of(stated));
        outdated |= consulted && (narrowed || widened);
    }

    /** Whether a construct was read before a mark that may change its meaning. The text must then be read again. */
    boolean isOutdated() {
        return outdated;
    }

    /** Notes something that JavaScript refuses, or means otherwise. What runs is then printed from the tree. */
    void leaveJavaScript() {
        plainJavaScript = false;
    }

    /** Whether the text so far is JavaScript that means what it says. */
    boolean isPlainJavaScript() {
        return plainJavaScript;
    }

    /** Whether the marks, or the field, rule JavaScript out. */
    boolean excludesJavaScript() {
        consulted = true;
        return isMarked() && !possible().contains(Language.JAVASCRIPT);
    }

    private Set<Language> possible() {
        return isMarked() && !fitAll.isEmpty() ? fitAll : fitAny;
    }

    boolean isMarked() {
        return !fitAny.isEmpty();
    }

    /** Whether the text is marked as this language, or as one of a few that include it. */
    boolean mayBeMarkedAs(Language language) {
        consulted = true;
        return isMarked() && fitAll.contains(language);
    }

    String meaning(Construct construct, int at) {
        return meaning(construct, at, () -> "");
    }

    /**
     * What a construct at this offset means. If the languages that are left disagree, that is the table's first cell, and
     * the dispute is kept for {@link #disputes}.
     *
     * @param readings a sentence that shows the readings of this very text, for a refusal
     * @throws FormulaSyntaxException if its meaning there is one that is not computed
     */
    String meaning(Construct construct, int at, Supplier<String> readings) {
        Construct.Row row = construct.row();
        String agreed = agreed(construct);
        if (agreed.equals(Construct.REFUSE) || (agreed.isEmpty() && stated != null && !row.quiet())) {
            throw FormulaSyntaxException.wrong(at, readings.get() + row.dispute() + " " + row.advice());
        }
        if (agreed.isEmpty() && !row.quiet()) {
            disputes.putIfAbsent(construct, at);
        }
        return agreed.isEmpty() ? row.fallback() : agreed;
    }

    /** The meaning on which the languages that are left agree; empty if they do not. */
    String agreed(Construct construct) {
        consulted = true;
        Set<String> cells = new HashSet<>();
        for (Language language : possible()) {
            cells.add(construct.row().in(language));
        }
        cells.remove(Construct.ABSENT);
        if (cells.contains(Construct.REFUSE) && excludesJavaScript()) {
            return Construct.REFUSE;
        }
        return cells.size() == 1 ? cells.iterator().next() : "";
    }

    /** Refuses the constructs that have no meaning outside a known language. Plain JavaScript is never asked to. */
    void refuseUndecided() {
        disputes.forEach((construct, at) -> {
            if (construct.row().fallback().equals(Construct.REFUSE)) {
                throw construct.refusal(at);
            }
        });
    }

    /** By construct, where the text first has one whose meaning its language did not decide. */
    Map<Construct, Integer> disputes() {
        return disputes;
    }
}
