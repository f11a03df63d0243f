package dev.bracket.api.json;

import dev.bracket.api.BatchEntry;
import dev.bracket.api.Callback;
import dev.bracket.api.NextRequest;
import dev.bracket.api.SearchOptions;
import dev.bracket.api.SearchRequest;
import dev.bracket.api.TableRequest;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Says what to do about a field that a request does not have. */
final class FieldNames {

    /** What SciPy, Emmy and everyday usage call our fields. */
    private static final Map<String, String> SYNONYMS = Map.ofEntries(
            Map.entry("f", "function"),
            Map.entry("fn", "function"),
            Map.entry("fun", "function"),
            Map.entry("func", "function"),
            Map.entry("args", "params"),
            Map.entry("parameters", "params"),
            Map.entry("opts", "options"),
            Map.entry("tol", "xtol"),
            Map.entry("xrtol", "xtol"),
            Map.entry("ftol", "fatol"),
            Map.entry("tolerance", "xtol"),
            Map.entry("maxfev", "maxfun"),
            Map.entry("x0", "guess"),
            Map.entry("x1", "xb"),
            Map.entry("bounds", "xmin"),
            Map.entry("interval", "xmin"),
            Map.entry("bracket", "xa"),
            Map.entry("lower", "xmin"),
            Map.entry("upper", "xmax"),
            Map.entry("timeout", "timeoutSeconds"),
            Map.entry("trace", "history"),
            Map.entry("y", "fx"));

    private static final Set<String> PAIRS = Set.of("bounds", "interval", "bracket");

    private FieldNames() {}

    static String advice(String unknown, Class<?> owner) {
        List<String> fields = fieldsOf(owner);
        if (owner == SearchRequest.class && unknown.equals("problems")) {
            return "Send problems to the /batch route.";
        }
        if (owner != TableRequest.class && List.of("columns", "optionColumns").contains(unknown)) {
            return "Send " + unknown + " to the /table route.";
        }
        if (owner == NextRequest.class
                && List.of("function", "callback", "params").contains(unknown)) {
            return "/next takes options, history and known alone, since you evaluate the function yourself.";
        }
        Optional<Suggestion> nearest = places(owner).entrySet().stream()
                .flatMap(place -> fieldsOf(place.getValue()).stream()
                        .map(name ->
                                new Suggestion(name, place.getKey(), distance(unknown, name), PAIRS.contains(unknown))))
                .filter(suggestion ->
                        suggestion.distance() <= Math.max(1, suggestion.name().length() / 3))
                .min(Comparator.comparingDouble(Suggestion::distance));
        return nearest.map(Suggestion::text).orElse("The fields here are " + String.join(", ", fields) + ".");
    }

    private record Suggestion(String name, String place, double distance, boolean pair) {
        String text() {
            return "Did you mean " + name + (pair ? (name.equals("xa") ? " and xb" : " and xmax") : "") + place + "?";
        }
    }

    /** The objects in which the field may have been meant, the current one first. */
    private static Map<String, Class<?>> places(Class<?> owner) {
        Map<String, Class<?>> places = new LinkedHashMap<>();
        places.put("", owner);
        if (fieldsOf(owner).contains("options")) {
            places.put(", inside options", SearchOptions.class);
        }
        if (fieldsOf(owner).contains("callback")) {
            places.put(", inside callback", Callback.class);
        }
        if (owner == SearchOptions.class || owner == Callback.class || owner == BatchEntry.Overrides.class) {
            places.put(", at the top level of the request", SearchRequest.class);
        }
        return places;
    }

    private static double distance(String unknown, String name) {
        String plain = BadValue.shortened(unknown).toLowerCase(Locale.ROOT).replaceAll("[-_\\s]", "");
        String target = name.toLowerCase(Locale.ROOT);
        if (plain.equals(target)) {
            return 0;
        }
        boolean shuffled = Arrays.equals(
                plain.chars().sorted().toArray(), target.chars().sorted().toArray());
        if (shuffled || name.equals(SYNONYMS.get(plain))) {
            return 0.5;
        }
        return LevenshteinDistance.getDefaultInstance().apply(plain, target);
    }

    private static List<String> fieldsOf(Class<?> type) {
        return Arrays.stream(type.getRecordComponents())
                .map(RecordComponent::getName)
                .toList();
    }
}
