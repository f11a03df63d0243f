package dev.bracket.function;

import dev.bracket.api.Columns;
import dev.bracket.api.Param;
import dev.bracket.api.Params;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One request's shared params and, by problem, the keys that override them. Never merged whole, since data can be large. */
public final class ParamsTable {

    private final Params shared;
    private final List<Params> overrides;
    private final @Nullable Columns columns;
    private final Map<String, Optional<Param>> sharedByKey = new ConcurrentHashMap<>();

    /** For a table, {@code columns} has the same values as {@code overrides}, and is quicker to look in. */
    public ParamsTable(Params shared, List<Params> overrides, @Nullable Columns columns) {
        this.columns = columns;
        this.shared = shared;
        this.overrides = overrides;
    }

    public static ParamsTable single(@Nullable Params params) {
        return new ParamsTable(Params.orNone(params), List.of(Params.NONE), null);
    }

    public Params shared() {
        return shared;
    }

    public List<Params> overrides() {
        return overrides;
    }

    /** Null unless the problems are the rows of a table. */
    public @Nullable Columns columns() {
        return columns;
    }

    /** What one problem has under a key, without the shared ones. */
    public @Nullable Param own(int problem, String key) {
        if (columns == null) {
            return overrides.get(problem).get(key);
        }
        List<Param> column = columns.cells().get(key);
        return column == null ? null : column.get(problem);
    }

    /** Every key that some problem sees. */
    public Stream<String> keys() {
        Stream<String> own = columns != null
                ? columns.cells().keySet().stream()
                : overrides.stream().flatMap(each -> each.members().stream()).map(Param::key);
        return Stream.concat(shared.members().stream().map(Param::key), own).distinct();
    }

    /** How many keys {@link #own} may have to pass. */
    public int lookUpCost(int problem) {
        return columns == null ? overrides.get(problem).members().size() : 1;
    }

    /** What one problem sees under a key. */
    public @Nullable Param find(int problem, String key) {
        Param own = own(problem, key);
        if (own != null) {
            return own;
        }
        // computeIfAbsent alone may lock even where the key is there.
        Optional<Param> found = sharedByKey.get(key);
        return (found != null
                        ? found
                        : sharedByKey.computeIfAbsent(key, wanted -> Optional.ofNullable(shared.get(wanted))))
                .orElse(null);
    }

    /** One problem's own keys, then the shared ones that it does not override. */
    public Collection<Param> merged(int problem) {
        Params own = overrides.get(problem);
        if (own.isEmpty() || shared.isEmpty()) {
            return (own.isEmpty() ? shared : own).members();
        }
        Map<String, Param> byKey = new LinkedHashMap<>();
        Stream.concat(own.members().stream(), shared.members().stream())
                .forEach(member -> byKey.putIfAbsent(member.key(), member));
        return byKey.values();
    }
}
