package dev.bracket.worker;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.bracket.source.Fault;
import dev.bracket.source.FaultException;
import dev.bracket.source.RuntimeHints;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/** One request's JavaScript context. */
final class Session implements AutoCloseable {

    /**
     * Makes {@code (problem, x) => fx} of a program, with the name of its type in place of anything but a number. Params
     * that hold NaN or Infinity are not JSON, but are JavaScript.
     */
    private static final Source CALLER =
            Source.newBuilder("js", """
            (body, shared, overrides) => {
              "use strict";
              const parse = text => {
                try { return JSON.parse(text); } catch (notJson) { return Function("return " + text)(); }
              };
              const common = shared === "{}" ? {} : parse(shared);
              const own = overrides === "" ? null : parse(overrides);
              const merged = own === null || shared === "{}" ? own : own.map(keys => ({...common, ...keys}));
              return (problem, x) => {
                const params = merged === null ? common : merged[problem];
                let fx = body(x, params);
                if (typeof fx === "function") fx = fx.length > 1 ? fx(x, params) : fx(x);
                return typeof fx === "number" ? fx : fx === null ? "null" : typeof fx;
              };
            }""", "caller.js").buildLiteral();

    private final Context context;
    private final ProgramCache programs;
    private @Nullable Program program;
    private @Nullable Value function;
    private @Nullable Fault definitionFault;
    private volatile @Nullable Fault cancellation;

    Session(Context context, ProgramCache programs) {
        this.context = context;
        this.programs = programs;
    }

    /** A fault here is reported by the first evaluation, which saves the protocol a reply. */
    void define(String text, String sharedParams, String overrides) {
        try {
            program = programs.get(text);
            Value body = context.eval(program.source());
            function = context.eval(CALLER).execute(body, sharedParams, overrides);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError error) {
            definitionFault = faultOf(error, true);
        }
    }

    /** @throws FaultException if the script gives no number */
    double evaluate(int problem, double x) {
        if (function == null) {
            throw new FaultException(requireNonNull(definitionFault));
        }
        try {
            Value value = function.execute(problem, x);
            if (value.isString()) {
                throw new FaultException(RuntimeHints.notANumber(value.asString()));
            }
            return value.asDouble();
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError error) {
            throw new FaultException(faultOf(error, false));
        }
    }

    /** Called from another thread; returns once the script has stopped. */
    void cancel(Fault.Kind reason) {
        cancellation = Fault.of(reason);
        context.close(true);
    }

    @Override
    public void close() {
        context.close(cancellation != null);
    }

    /** Describing an error can run the script's own getters, which can fail in every way that the script can. */
    private Fault faultOf(Throwable error, boolean defining) {
        try {
            return classify(error, defining);
        } catch (OutOfMemoryError whileDescribing) {
            return Fault.of(Fault.Kind.MEMORY);
        } catch (RuntimeException | StackOverflowError whileDescribing) {
            return requireNonNullElse(
                    cancellation,
                    new Fault(Fault.Kind.THROWN, "The function threw a value that cannot be shown.", 0, 0));
        }
    }

    private Fault classify(Throwable error, boolean defining) {
        if (cancellation != null) {
            return cancellation;
        }
        if (error instanceof FaultException known) {
            return known.fault();
        }
        if (error instanceof PolyglotException thrown && program != null) {
            return ScriptErrors.describe(thrown, program, defining);
        }
        if (error instanceof StackOverflowError) {
            return ScriptErrors.tooDeep(defining);
        }
        return Fault.of(error instanceof OutOfMemoryError ? Fault.Kind.MEMORY : Fault.Kind.BROKEN);
    }
}
