package dev.bracket.core;

import static java.util.Objects.requireNonNullElse;

import dev.bracket.core.model.Abscissas;
import dev.bracket.core.model.Limits;
import dev.bracket.core.model.Starts;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Refuses options that are out of range, contradictory or unused, and words the fix. */
final class OptionRules {

    private OptionRules() {}

    static Options apply(OptionsBuilder given) {
        Method method = requireNonNullElse(given.method, Method.AUTO);
        Limits limits = Boolean.TRUE.equals(given.integer) ? wholeLimits(limits(given)) : limits(given);
        requireUsedBy(method, given, limits);
        if (given.find != null && given.find != Find.LOCAL && !limits.isTwoSided()) {
            throw new InvalidInputException(
                    "find: \"" + given.find + "\" searches between xmin and xmax. Give both, or leave find out.");
        }
        requireAtLeast("maxiter", given.maxiter, 0);
        requireAtLeast("maxfun", given.maxfun, 1);
        requireAtLeast("scan", given.scan, 2);
        if (given.growLimit != null) {
            requireGrowLimit(given.growLimit);
        }
        if (given.xtol != null && !(given.xtol > 0 && given.xtol < 1)) {
            throw invalid("xtol is %s. It is a relative tolerance: give a number between 0 and 1.", given.xtol);
        }
        requireMargin(given);
        requireTolerance("xatol", given.xatol, "x");
        requireTolerance("fatol", given.fatol, "f");
        Starts starts = method == Method.SCMUTILS ? startAndStep(given) : starts(given, method, limits);
        return new Options(given, method, limits, starts);
    }

    static void requireUsedByRoots(Options options) {
        if (options.method() != Method.AUTO
                || Double.isFinite(options.settings().expansionLimit())) {
            throw new InvalidInputException("A root search has one method, and does not use "
                    + (options.method() == Method.AUTO ? "growLimit" : "method") + ". Remove it.");
        }
        if (options.margin() > 0) {
            throw new InvalidInputException("margin is for an optimum, and a root has none. Remove it.");
        }
        if (options.find() == Find.BEST) {
            throw new InvalidInputException(
                    "No root is better than another, so find cannot be best. Give local or all.");
        }
    }

    private static void requireMargin(OptionsBuilder given) {
        if (given.margin != null && !(given.margin > 0 && Double.isFinite(given.margin))) {
            throw invalid("margin is %s. Give a finite number above 0, in the units of f.", given.margin);
        }
        if (given.margin != null && (Boolean.TRUE.equals(given.integer) || given.find == Find.ALL)) {
            throw new InvalidInputException(
                    "margin is for one optimum, without integer or find: \"all\". Remove it, or those.");
        }
    }

    static void requireGrowLimit(double growLimit) {
        if (!(growLimit > 1 && Double.isFinite(growLimit))) {
            throw invalid("growLimit is %s. Give a finite number above 1; the default is 110.", growLimit);
        }
    }

    static void requireFinite(String name, double value) {
        if (!Double.isFinite(value)) {
            throw invalid(name + " is %s. Give a finite number.", value);
        }
    }

    private static void requireUsedBy(Method method, OptionsBuilder given, Limits limits) {
        if (method == Method.SCMUTILS) {
            refuseIf(given.xa != null, "xa", "auto or parabolic", method);
            refuseIf(given.xb != null, "xb", "auto or parabolic", method);
            refuseIf(given.growLimit != null, "growLimit", "auto or parabolic", method);
        } else {
            refuseIf(given.start != null, "start", "scmutils", method);
            refuseIf(given.step != null, "step", "scmutils", method);
        }
        if (method != Method.AUTO) {
            refuseIf(Double.isFinite(limits.min()), "xmin", "auto", method);
            refuseIf(Double.isFinite(limits.max()), "xmax", "auto", method);
            refuseIf(given.guess != null, "guess", "auto", method);
            refuseIf(given.margin != null, "margin", "auto", method);
            refuseIf(given.scan != null, "scan", "auto", method);
            refuseIf(given.find != null && given.find != Find.LOCAL, "find", "auto", method);
            refuseIf(Boolean.TRUE.equals(given.integer), "integer", "auto", method);
            refuseIf(given.known != null && !given.known.isEmpty(), "known", "auto", method);
        }
    }

    private static void refuseIf(boolean present, String name, String usedBy, Method method) {
        if (present) {
            throw new InvalidInputException(
                    "Method %s does not use %s. Remove it, or set method to %s.".formatted(method, name, usedBy));
        }
    }

    private static void requireAtLeast(String name, @Nullable Integer value, int least) {
        if (value != null && value < least) {
            throw invalid(name + " is %s. Give a whole number of at least %s.", value, least);
        }
    }

    private static void requireTolerance(String name, @Nullable Double value, String units) {
        if (value != null && !(value >= 0 && Double.isFinite(value))) {
            throw invalid(name + " is %s. Give a finite number of at least 0, in the units of " + units + ".", value);
        }
    }

    private static Limits limits(OptionsBuilder given) {
        double min = requireNonNullElse(given.xmin, Double.NEGATIVE_INFINITY);
        double max = requireNonNullElse(given.xmax, Double.POSITIVE_INFINITY);
        if (!(min < Double.POSITIVE_INFINITY)) {
            throw invalid("xmin is %s. Give a finite number, or leave it out for no lower limit.", min);
        }
        if (!(max > Double.NEGATIVE_INFINITY)) {
            throw invalid("xmax is %s. Give a finite number, or leave it out for no upper limit.", max);
        }
        if (min > max) {
            throw invalid("xmin (%s) is above xmax (%s). Swap them.", min, max);
        }
        return new Limits(min, max);
    }

    private static Limits wholeLimits(Limits given) {
        Limits whole = new Limits(Math.ceil(given.min()) + 0.0, Math.floor(given.max()) + 0.0);
        if (whole.min() > whole.max()) {
            throw invalid(
                    "No whole number lies between xmin (%s) and xmax (%s). Widen them.", given.min(), given.max());
        }
        return whole;
    }

    private static Starts starts(OptionsBuilder given, Method method, Limits limits) {
        Abscissas abscissas = given.abscissas();
        requireStart("guess", given.guess, limits, abscissas);
        requireStart("xa", given.xa, limits, abscissas);
        requireStart("xb", given.xb, limits, abscissas);
        if (given.guess != null) {
            if (given.xa != null || given.xb != null) {
                throw new InvalidInputException("guess takes the place of xa and xb. Give either a guess or starts.");
            }
            return Starts.around(given.guess, limits, abscissas);
        }
        Starts starts = method == Method.AUTO
                ? Starts.choose(given.xa, given.xb, limits, abscissas)
                : new Starts(requireNonNullElse(given.xa, 0.0), requireNonNullElse(given.xb, 1.0));
        if (starts.first() == starts.second() && limits.end(-1) != limits.end(1)) {
            throw invalid(
                    "xa and xb are both %s (they default to 0 and 1). Give two different starts.", starts.first());
        }
        return starts;
    }

    private static void requireStart(String name, @Nullable Double start, Limits limits, Abscissas abscissas) {
        if (start == null) {
            return;
        }
        requireFinite(name, start);
        if (!abscissas.contains(start)) {
            throw invalid(name + " is %s, and integer is set. Give a whole number.", start);
        }
        if (start < limits.min()) {
            throw invalid(name + " (%s) is below xmin (%s). Move it inside, or leave it out.", start, limits.min());
        }
        if (start > limits.max()) {
            throw invalid(name + " (%s) is above xmax (%s). Move it inside, or leave it out.", start, limits.max());
        }
    }

    private static Starts startAndStep(OptionsBuilder given) {
        double start = requireNonNullElse(given.start, 0.0);
        double step = requireNonNullElse(given.step, 10.0);
        requireFinite("start", start);
        requireFinite("step", step);
        requireFinite("start + step", start + step);
        if (start + step == start) {
            throw invalid("A step of %s does not move from start (%s). Give a larger step.", step, start);
        }
        return new Starts(start, start + step);
    }

    private static InvalidInputException invalid(String template, double... numbers) {
        return new InvalidInputException(template.formatted(
                Arrays.stream(numbers).mapToObj(Numbers::exact).toArray()));
    }
}
