package dev.bracket.objective;

import dev.bracket.api.Param;
import dev.bracket.api.Params;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The shared params and, by problem, the keys that override them. Merged only where used, since data can be large. */
public record ParamsTable(Params shared, List<Params> overrides) {

    public static ParamsTable single(@Nullable Params params) {
        return new ParamsTable(Params.orNone(params), List.of(Params.NONE));
    }

    /** One problem's own keys, then the shared ones that it does not override. */
    public Collection<Param> merged(int problem) {
        Map<String, Param> byKey = new LinkedHashMap<>();
        Stream.concat(overrides.get(problem).members().stream(), shared.members().stream())
                .forEach(member -> byKey.putIfAbsent(member.key(), member));
        return byKey.values();
    }
}
