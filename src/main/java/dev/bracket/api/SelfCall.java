package dev.bracket.api;

/** How the service knows its own calls, whatever proxy or port mapping brings one back to it. */
public final class SelfCall {

    /** Sent with every callback call. A request that carries it is refused, and the refusal carries it too. */
    public static final String HEADER = "Bracket-Callback";

    public static final String DETAIL = "callback.url leads to the Bracket service itself, which no"
            + " bracket.callback.allow entry permits. Give the address of your function.";

    private SelfCall() {}
}
