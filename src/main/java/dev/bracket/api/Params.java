package dev.bracket.api;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The caller's {@code params} object, in the order sent. */
public record Params(List<Param> members) {
    public static final Params NONE = new Params(List.of());

    public static Params orNone(@Nullable Params given) {
        return requireNonNullElse(given, NONE);
    }

    public boolean isEmpty() {
        return members.isEmpty();
    }

    public @Nullable Param get(String key) {
        for (Param member : members) {
            if (member.key().equals(key)) {
                return member;
            }
        }
        return null;
    }
}
