package dev.bracket.service;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.bracket.api.ApiException;
import dev.bracket.api.ErrorCode;
import dev.bracket.api.Evaluation;
import dev.bracket.api.Finding;
import dev.bracket.api.OnError;
import dev.bracket.api.Problem;
import dev.bracket.api.SearchOptions;
import dev.bracket.api.Sensitivity;
import dev.bracket.core.Find;
import dev.bracket.core.Method;
import dev.bracket.core.Numbers;
import dev.bracket.core.Report;
import dev.bracket.core.Search;
import dev.bracket.core.Warning;
import dev.bracket.function.Effort;
import dev.bracket.function.Objective;
import dev.bracket.function.Query;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One problem of a request: a search, and the error that stopped it, if any. */
final class RunningSearch implements Query {
    private static final Set<ErrorCode> BEFORE_EVALUATING =
            EnumSet.of(ErrorCode.SCRIPT_SYNTAX, ErrorCode.CALLBACK_REFUSED, ErrorCode.BUSY);

    private final int problem;
    private final @Nullable Effort effort;
    private final int weight;
    private final boolean traced;
    private final boolean listing;
    private final boolean avoiding;
    private final boolean integer;
    private final int replayed;
    private Search search;
    private int evaluated;
    private int counted;
    private boolean sensitive;
    private @Nullable Sensitivity sensitivity;
    private boolean answered;
    private double lastX;
    private double lastFx;
    private @Nullable Problem error;
    private @Nullable Problem firstRefusal;
    private int refusals;
    private boolean anySuccess;

    RunningSearch(int problem, Search search, int weight, SearchOptions options, PriorPoints prior) {
        this.problem = problem;
        this.search = search;
        this.effort = effortFor(options);
        this.weight = weight;
        this.traced = Boolean.TRUE.equals(options.trace());
        this.listing = requireNonNullElse(options.find(), Find.LOCAL) != Find.LOCAL;
        this.sensitive = Boolean.TRUE.equals(options.sensitivity());
        this.avoiding = options.onError() == OnError.AVOID;
        this.integer = Boolean.TRUE.equals(options.integer());
        this.replayed = prior.size();
        this.anySuccess = prior.hasNumber();
    }

    private static @Nullable Effort effortFor(SearchOptions options) {
        if (Boolean.TRUE.equals(options.integer())
                || requireNonNullElse(options.method(), Method.AUTO) != Method.AUTO) {
            return null;
        }
        if (options.prove() != null) {
            return options.prove() ? Effort.UTMOST : null;
        }
        return requireNonNullElse(options.find(), Find.LOCAL) == Find.LOCAL ? Effort.LOCAL : Effort.RANGE;
    }

    /** Has the search go on to a proof, if one is wanted and the function has bounds. */
    void prove(Objective objective) {
        if (effort != null) {
            search = objective.bounds(problem, effort).map(search::proving).orElse(search);
        }
    }

    @Override
    public int problem() {
        return problem;
    }

    @Override
    public double x() {
        return search.isDone() ? lastX : search.nextX();
    }

    @Override
    public void answer(double fx) {
        anySuccess = true;
        hold(fx);
    }

    @Override
    public void refuse(Problem cause) {
        if (!avoiding) {
            fail(cause.withAdvice(AVOID_ADVICE));
            return;
        }
        if (firstRefusal == null) {
            firstRefusal = cause.whileEvaluating(x(), Evaluation.of(search.trace()));
        }
        refusals++;
        hold(Double.NaN);
    }

    @Override
    public boolean survivesRefusal() {
        return avoiding;
    }

    @Override
    public Number writtenX() {
        return integer ? new BigDecimal(x()).toBigInteger() : Double.valueOf(x());
    }

    private void hold(double fx) {
        lastX = search.nextX();
        lastFx = fx;
        answered = true;
    }

    /** Gives the search the value that this round brought, if any. */
    void advance() {
        if (!answered) {
            return;
        }
        answered = false;
        evaluated++;
        search.accept(lastFx);
        if (search.isDone() && !anySuccess) {
            error = firstRefusal;
        }
    }

    @Override
    public void fail(Problem cause) {
        boolean neverBegan = replayed + evaluated == 0 && BEFORE_EVALUATING.contains(cause.code());
        error = neverBegan ? cause : cause.whileEvaluating(x(), Evaluation.of(search.trace()));
    }

    boolean isRunning() {
        return error == null && (!search.isDone() || sensitive);
    }

    boolean wantsValue() {
        return error == null && !search.isDone();
    }

    /** Finds the sensitivities, if the search has ended and they are all that it lacks. */
    void differentiate(Objective objective, FunctionWarnings warnings) {
        if (isRunning() && !wantsValue()) {
            sensitivity = new Sensitivity(Sensitivities.of(
                    objective,
                    problem,
                    search.report(),
                    warnings.numbersRead(problem)
                            .limit(FunctionWarnings.MOST_KEYS)
                            .toList()));
            sensitive = false;
        }
    }

    Finding finding(Report result, @Nullable String read) {
        return new Finding(result, traced, read, sensitivity);
    }

    boolean isTraced() {
        return traced;
    }

    boolean isListing() {
        return listing;
    }

    int weight() {
        return weight;
    }

    /** How many of so many evaluations had not yet been counted against the request's limits. */
    int countUpTo(int total) {
        int more = Math.max(0, total - counted);
        counted += more;
        return more;
    }

    int replayed() {
        return replayed;
    }

    int evaluated() {
        return evaluated;
    }

    Evaluation latest() {
        return new Evaluation(lastX, lastFx);
    }

    boolean hasFailed() {
        return error != null;
    }

    @Nullable
    Problem error(FunctionWarnings warnings) {
        return error == null ? null : warnings.annotate(problem, error);
    }

    /** @throws ApiException if the problem ended in an error */
    Report result(FunctionWarnings warnings) {
        if (error != null) {
            throw new ApiException(warnings.annotate(problem, error));
        }
        Report result = warnings.annotate(problem, search.report(), effort != null, sensitivity != null);
        if (firstRefusal == null) {
            return result;
        }
        String count = refusals == 1
                ? "1 evaluation failed and counts as NaN,"
                : refusals + " evaluations failed and count as NaN, the first";
        return result.withWarning(new Warning(
                "failed-evaluations",
                "%s at %s = %s: %s"
                        .formatted(
                                count,
                                warnings.unknown(),
                                Numbers.brief(requireNonNull(firstRefusal.x())),
                                firstRefusal.detail())));
    }
}
