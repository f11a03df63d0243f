package dev.bracket.function.script.worker;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.bracket.function.text.javascript.Fault;
import dev.bracket.function.text.javascript.FaultException;
import dev.bracket.function.text.javascript.RuntimeHints;
import java.util.ArrayList;
import java.util.List;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/** One request's JavaScript context. */
final class Session implements AutoCloseable {

    /** Makes {@code (problem, x) => fx} of a program, with the name of its type in place of anything but a number. */
    private static final Source CALLER =
            Source.newBuilder("js", """
            "use strict";
            (body, shared, overrides, nan, ...lists) => {
              const restore = holder => {
                for (const key of Array.isArray(holder) ? holder.keys() : Object.keys(holder)) {
                  const value = holder[key];
                  if (value === nan) holder[key] = NaN;
                  else if (typeof value === "object" && value !== null) restore(value);
                }
                return holder;
              };
              const parse = text => nan === "" ? JSON.parse(text) : restore(JSON.parse(text));
              const common = shared === "{}" ? {} : parse(shared);
              const own = overrides === "" ? null : parse(overrides);
              for (let at = 0; at < lists.length; at += 3) {
                const doubles = new Float64Array(new ArrayBuffer(lists[at + 2]));
                const list = new Array(doubles.length);
                for (let i = 0; i < list.length; i++) list[i] = doubles[i];
                (lists[at] < 0 ? common : own[lists[at]])[lists[at + 1]] = list;
              }
              const merged = own === null || shared === "{}" ? own : own.map(keys => ({...common, ...keys}));
              return (problem, x, key, value) => {
                const given = merged === null ? common : merged[problem];
                const params = key === undefined ? given : {...given, [key]: value};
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
    void define(Definition definition) {
        try {
            program = programs.get(definition.function());
            Library.install(program.libraryNames(), context);
            Value body = context.eval(program.source());
            List<Object> arguments =
                    new ArrayList<>(List.of(body, definition.shared(), definition.overrides(), definition.nan()));
            definition.lists().forEach(list -> arguments.addAll(List.of(list.problem(), list.key(), list.doubles())));
            function = context.eval(CALLER).execute(arguments.toArray());
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError error) {
            definitionFault = faultOf(error, true);
        }
    }

    /**
     * Takes the problem and x, and then optionally a key of params with another value for it.
     *
     * @throws FaultException if the script gives no number
     */
    double evaluate(Object... query) {
        if (function == null) {
            throw new FaultException(requireNonNull(definitionFault));
        }
        try {
            Value value = function.execute(query);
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
