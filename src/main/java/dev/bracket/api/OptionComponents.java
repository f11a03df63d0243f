package dev.bracket.api;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Treats all components of {@link SearchOptions} alike, so that a new option need not be listed again. The record is
 * inspected once. Each row of a table then calls constant method handles, which the JIT compiles like written code.
 */
final class OptionComponents {
    private static final RecordComponent[] COMPONENTS = SearchOptions.class.getRecordComponents();
    private static final List<String> NAMES =
            Stream.of(COMPONENTS).map(RecordComponent::getName).toList();

    private static final MethodHandle FROM_VALUES;
    private static final MethodHandle MERGE;

    static {
        try {
            MethodHandles.Lookup lookup = MethodHandles.lookup();
            Class<?>[] types =
                    Stream.of(COMPONENTS).map(RecordComponent::getType).toArray(Class<?>[]::new);
            MethodHandle merge = lookup.findConstructor(SearchOptions.class, methodType(void.class, types));
            FROM_VALUES = merge.asSpreader(Object[].class, types.length);
            MethodHandle either = lookup.findStatic(
                    OptionComponents.class, "either", methodType(Object.class, Object.class, Object.class));
            // Each argument of the constructor becomes either(own.component(), shared.component()).
            for (int i = types.length - 1; i >= 0; i--) {
                MethodHandle getter = lookup.unreflect(COMPONENTS[i].getAccessor());
                MethodHandle typed = either.asType(methodType(types[i], types[i], types[i]));
                merge = MethodHandles.collectArguments(
                        merge, i, MethodHandles.filterArguments(typed, 0, getter, getter));
            }
            MERGE = MethodHandles.permuteArguments(
                    merge,
                    methodType(SearchOptions.class, SearchOptions.class, SearchOptions.class),
                    IntStream.range(0, 2 * types.length).map(i -> i % 2).toArray());
        } catch (ReflectiveOperationException impossible) {
            throw new LinkageError("SearchOptions is no public record", impossible);
        }
    }

    private OptionComponents() {}

    /** Options in which only the named components are set, each to the value at the same index. */
    static SearchOptions only(List<String> names, @Nullable Object... values) {
        @Nullable Object[] all = new Object[COMPONENTS.length];
        for (int i = 0; i < values.length; i++) {
            all[NAMES.indexOf(names.get(i))] = values[i];
        }
        try {
            return (SearchOptions) FROM_VALUES.invokeExact(all);
        } catch (Throwable wrongType) {
            throw new IllegalArgumentException("The values do not fit " + names, wrongType);
        }
    }

    static SearchOptions merge(SearchOptions own, SearchOptions shared) {
        try {
            return (SearchOptions) MERGE.invokeExact(own, shared);
        } catch (Throwable impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    @SuppressWarnings("UnusedMethod") // Called through MERGE.
    private static @Nullable Object either(@Nullable Object preferred, @Nullable Object fallback) {
        return preferred != null ? preferred : fallback;
    }
}
