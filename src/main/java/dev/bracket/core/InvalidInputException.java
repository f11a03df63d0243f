package dev.bracket.core;

/** An option or argument that no search can use. The message names it and the fix. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    InvalidInputException(String message) {
        super(message);
    }
}
