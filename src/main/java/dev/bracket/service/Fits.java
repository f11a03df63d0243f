package dev.bracket.service;

import dev.bracket.api.ApiException;
import dev.bracket.api.Param;
import dev.bracket.function.ParamsTable;
import dev.bracket.function.formula.compiler.UserFunction;
import dev.bracket.function.special.SpecialFunction;
import dev.bracket.function.text.ListLength;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ConcurrentLruCache;
import org.springframework.util.function.SingletonSupplier;

/** Turns the option {@code confidence} into a margin, for each problem of one request. */
final class Fits {
    /** For a search without a function. */
    static final Fits NONE = new Fits(problem -> requireFit(null).count());

    /** For checking the other options before the function is read. */
    static final Fits ANY = new Fits(problem -> 2);

    /** A quantile takes longer than a small fit, and most rows of a table share theirs. */
    private static final ConcurrentLruCache<Level, Double> SHARES = new ConcurrentLruCache<>(256, Level::share);

    private final IntUnaryOperator observations;

    private record Level(double confidence, int freedom) {
        double share() {
            return Math.pow(SpecialFunction.T_QUANTILE.apply((1 - confidence) / 2, freedom, 0), 2) / freedom;
        }
    }

    private Fits(IntUnaryOperator observations) {
        this.observations = observations;
    }

    /** The function is asked for only if some problem has the option. */
    static Fits of(Supplier<@Nullable UserFunction> function, ParamsTable params) {
        Supplier<ListLength> length = SingletonSupplier.of(() -> requireFit(function.get()))::obtain;
        return new Fits(problem -> count(length.get(), problem, params));
    }

    /** The share of its least value by which the sum of squares may rise: t² / (n − 1), as in R's confint for nls. */
    double relativeMargin(int problem, double confidence) {
        return SHARES.get(new Level(confidence, observations.applyAsInt(problem) - 1));
    }

    /** Gives the length of the lists that are fitted. */
    static ListLength requireFit(@Nullable UserFunction function) {
        ListLength length =
                function == null ? null : function.reading().traits().fit();
        if (length == null) {
            throw ApiException.invalid(
                    "confidence is for a fit: an equation between lists on /min, such as y = 10 exp(-k t). For any other function give margin, the amount by which f may be worse. For a log-likelihood, 1.92 gives 95%.");
        }
        return length;
    }

    private static int count(ListLength length, int problem, ParamsTable params) {
        String key = length.key();
        int count = key == null
                ? length.count()
                : params.find(problem, key) instanceof Param.Series list ? list.values().length : 0;
        if (count < 2) {
            throw ApiException.invalid("confidence needs two observations or more, and "
                    + (key == null
                            ? "the text does not show how many there are"
                            : "params." + key + " is no list of so many numbers")
                    + ". Send the data as lists of numbers in params, or give margin."
                    + (key == null ? "" : ListFaults.describe(List.of(key), problem, params)));
        }
        return count;
    }
}
