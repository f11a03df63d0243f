package dev.bracket.core;

import static java.util.Objects.requireNonNullElse;

import dev.bracket.core.model.Abscissas;
import dev.bracket.core.model.Accuracy;
import dev.bracket.core.model.Limits;
import dev.bracket.core.model.Sample;
import dev.bracket.core.model.SearchSettings;
import dev.bracket.core.model.Starts;
import dev.bracket.core.model.Tolerances;
import dev.bracket.core.root.RootSearch;
import java.util.List;

/**
 * The checked, immutable settings of a search.
 *
 * <pre>{@code Options.builder().xa(2.0).xmin(0.0).refine(true).build()}</pre>
 */
public final class Options {
    /** The longest parabolic jump unless told otherwise, as a multiple of the last step. */
    public static final double DEFAULT_GROW_LIMIT = 110;

    private static final Options DEFAULTS = builder().build();

    private final Method method;
    private final SearchSettings settings;
    private final int maxiter;
    private final double margin;
    private final boolean marginIsRelative;

    private final Find find;

    private final SearchSettings rootSettings;
    private final List<Point> known;

    Options(OptionsBuilder given, Method method, Limits limits, Starts starts) {
        Abscissas abscissas = given.abscissas();
        double xtol = requireNonNullElse(given.xtol, Tolerances.OPTIMUM_XTOL);
        this.method = method;
        this.known = given.known == null ? List.of() : KnownPoints.usable(given.known, limits, abscissas);
        this.settings = new SearchSettings(
                limits,
                starts,
                requireNonNullElse(given.growLimit, DEFAULT_GROW_LIMIT),
                requireNonNullElse(given.scan, 0),
                new Accuracy(
                        xtol,
                        abscissas.allowance(requireNonNullElse(given.xatol, 0.0)),
                        abscissas.allowance(requireNonNullElse(given.fatol, 0.0))),
                requireNonNullElse(given.growLimit, Double.POSITIVE_INFINITY),
                requireNonNullElse(given.maxfun, 1000),
                abscissas,
                given.margin != null || refines(given),
                List.of());
        this.margin = requireNonNullElse(given.margin, 0.0);
        this.marginIsRelative = given.marginIsRelative;
        this.maxiter = requireNonNullElse(given.maxiter, 1000);

        this.find = requireNonNullElse(given.find, Find.LOCAL);

        this.rootSettings = settings.with(
                RootSearch.starts(settings),
                settings.tolerance().withXtol(requireNonNullElse(given.xtol, Tolerances.ROOT_XTOL)),
                List.of());
    }

    private static boolean refines(OptionsBuilder given) {
        boolean tolerance = given.xtol != null || given.xatol != null || given.fatol != null;
        return requireNonNullElse(given.find, Find.LOCAL) != Find.LOCAL || requireNonNullElse(given.refine, tolerance);
    }

    /** Method {@code auto} from 0 and 1, without limits or refinement. */
    public static Options defaults() {
        return DEFAULTS;
    }

    public static OptionsBuilder builder() {
        return new OptionsBuilder();
    }

    public Method method() {
        return method;
    }

    /** The lower limit, or negative infinity. */
    public double xmin() {
        return settings.limits().min();
    }

    /** The upper limit, or positive infinity. */
    public double xmax() {
        return settings.limits().max();
    }

    public int maxiter() {
        return maxiter;
    }

    public int maxfun() {
        return settings.maxfun();
    }

    /** How many points are scanned first; 0 for none. */
    public int scan() {
        return settings.scan();
    }

    public Find find() {
        return find;
    }

    /** 0 for none. */
    public double margin() {
        return margin;
    }

    /** The margin in the units of f, at an optimum with this value. */
    double marginAt(double fx) {
        return marginIsRelative ? margin * Math.abs(fx) : margin;
    }

    public boolean integer() {
        return settings.abscissas() == Abscissas.WHOLE;
    }

    /** The known points that a search can use, by x. */
    public List<Point> known() {
        return known;
    }

    SearchSettings settingsFor(Goal goal, boolean root) {
        if (known.isEmpty()) {
            return root ? rootSettings : settings;
        }
        List<Sample> samples = known.stream().map(goal::sample).toList();
        boolean free = settings.starts().given().size() < 2 && find == Find.LOCAL && settings.scan() == 0;
        SearchSettings unaided = root ? rootSettings : settings;
        return unaided.with(
                free ? KnownPoints.starts(samples, root, settings) : unaided.starts(), unaided.tolerance(), samples);
    }

    boolean refine() {
        return settings.refine();
    }

    SearchSettings settings() {
        return settings;
    }
}
