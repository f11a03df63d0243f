package dev.bracket.core;

/** A reason to take a result with care. The core's codes are {@code noisy} and {@code level}. */
public record Warning(String code, String message) {}
