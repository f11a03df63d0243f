package dev.bracket.core;

import dev.bracket.core.model.Abscissas;
import dev.bracket.core.model.Limits;
import dev.bracket.core.model.Sample;
import dev.bracket.core.model.SearchSettings;
import dev.bracket.core.model.Starts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The option {@code known}. */
final class KnownPoints {
    private KnownPoints() {}

    /** The points by x, each once. Those that the search could not have asked for are left out. */
    static List<Point> usable(List<Point> given, Limits limits, Abscissas abscissas) {
        for (int i = 0; i < given.size(); i++) {
            if (!Double.isFinite(given.get(i).x())) {
                OptionRules.requireFinite("known[" + i + "].x", given.get(i).x());
            }
        }
        List<Point> byX = new ArrayList<>(given);
        byX.sort(Comparator.comparingDouble(point -> point.x() + 0.0));
        List<Point> usable = new ArrayList<>();
        for (int i = 0; i < byX.size(); i++) {
            Point point = byX.get(i);
            if (i > 0 && byX.get(i - 1).x() == point.x()) {
                requireSameValue(byX.get(i - 1), point);
            } else if (limits.contains(point.x()) && abscissas.contains(point.x())) {
                usable.add(point);
            }
        }
        return List.copyOf(usable);
    }

    private static void requireSameValue(Point one, Point other) {
        if (Double.compare(one.fx() + 0.0, other.fx() + 0.0) != 0) {
            throw new InvalidInputException("known has x = %s twice, with fx = %s and %s. Keep one, or their mean."
                    .formatted(Numbers.exact(one.x()), Numbers.exact(one.fx()), Numbers.exact(other.fx())));
        }
    }

    /** Known points take the place of starts that were left out, so that the starts cost no evaluation. */
    static Starts starts(List<Sample> known, boolean root, SearchSettings settings) {
        List<Double> given = settings.starts().given();
        if (given.isEmpty()) {
            return fromBest(known, root, settings);
        }
        double start = given.get(0);
        return known.stream()
                .filter(sample -> sample.x() != start)
                .min(Comparator.comparingDouble(sample -> Math.abs(sample.x() - start)))
                .map(nearest -> new Starts(
                        start, nearest.x(), given, root || settings.starts().guessed()))
                .orElseGet(() -> Starts.around(start, settings.limits(), settings.abscissas()));
    }

    /**
     * Starts at the best known point and at the one farthest from it, since the starts also set the scale of the problem.
     */
    private static Starts fromBest(List<Sample> known, boolean root, SearchSettings settings) {
        Sample best = known.get(0);
        for (Sample sample : known) {
            boolean better = root ? sample.magnitude().isLowerThan(best.magnitude()) : sample.isLowerThan(best);
            best = sample.isFinite() && (better || !best.isFinite()) ? sample : best;
        }
        Sample first = known.get(0);
        Sample last = known.get(known.size() - 1);
        double second = known.size() == 1
                ? Starts.around(best.x(), settings.limits(), settings.abscissas())
                        .second()
                : (best.distanceTo(first) > best.distanceTo(last) ? first : last).x();
        return new Starts(best.x(), second);
    }
}
