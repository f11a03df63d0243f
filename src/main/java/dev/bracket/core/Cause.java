package dev.bracket.core;

import java.util.Locale;

/** Why a function has no optimum or root. Later releases may add more. */
public enum Cause {
    /** f runs off to infinity at a finite x. */
    POLE,
    /** f improves ever less as x runs off. */
    ASYMPTOTE,
    /** f changes sign by a jump, without a root. */
    JUMP;

    /** The name used over HTTP. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
