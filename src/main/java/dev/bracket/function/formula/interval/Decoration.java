package dev.bracket.function.formula.interval;

/** How well a function behaves on a stretch, from worst to best. A result is no better than its operands. */
enum Decoration {
    /** NaN all over. */
    NOWHERE,
    /** Perhaps not defined on all of it. The bounds hold where it is. */
    PARTIAL,
    DEFINED,
    CONTINUOUS,
    /** With corners at worst: the bound on the slope holds, but none on higher derivatives. */
    CORNERED,
    SMOOTH;

    boolean atLeast(Decoration other) {
        return compareTo(other) >= 0;
    }

    Decoration worse(Decoration other) {
        return atLeast(other) ? other : this;
    }
}
