package dev.bracket.api;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** dx/d(key), by the caller's own keys. */
public record Sensitivity(@JsonValue Map<String, @Nullable Double> byKey) {}
