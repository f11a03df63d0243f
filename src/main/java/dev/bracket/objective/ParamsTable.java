package dev.bracket.objective;

import dev.bracket.api.Params;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The shared params and, by problem, the keys that override them. Merged only where used, since data can be large. */
public record ParamsTable(Params shared, List<Params> overrides) {

    public static ParamsTable single(@Nullable Params params) {
        return new ParamsTable(Params.orNone(params), List.of(Params.NONE));
    }
}
