package dev.bracket.function.script.worker;

import static java.util.Objects.requireNonNull;

import dev.bracket.function.special.Signature;
import dev.bracket.function.special.SpecialFunction;
import dev.bracket.function.special.Spline;
import java.util.List;
import java.util.stream.IntStream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;

/** The predefined functions beside {@code Math}. They are globals, so a script's own use of a name wins. */
final class Library {

    /** Each is wrapped, so that the script holds no host object, and the host is given only numbers and our own functions. */
    private static final Source INSTALL = Source.newBuilder(
                    "js", """
            "use strict";
            ((deepest, longest) => {
              let depth = 0;
              const misuse = message => Object.assign(new Error(message), {name: "Misuse"});
              const sum = (name, list, term) => {
                if (typeof list?.length !== "number") throw new TypeError(`${name} takes a list, as in ${name}(data, v => v * x)`);
                let total = 0;
                for (let i = 0; i < list.length; i++) total += +(term === undefined ? list[i] : term(list[i], i));
                return total;
              };
              const checked = new WeakSet();
              const lengthOf = list => {
                if (typeof list === "number") {
                  if (list >= 1 && list <= longest && list %% 1 === 0) return list;
                  throw misuse(`A list or a range here would have ${list} elements. It needs a whole number from 1 to ${longest}`);
                }
                if (typeof list !== "object" || !(list?.length > 0)) throw misuse("A list here is empty, or is no list");
                for (let i = checked.has(list) ? list.length : 0; i < list.length; i++) {
                  if (typeof list[i] !== "number" && typeof list[i] !== "boolean") throw misuse(`A list here has no number at index ${i}`);
                }
                checked.add(list);
                return list.length;
              };
              const forms = {
                Lengths: () => (...lists) => {
                  const [length, ...others] = new Set(lists.map(lengthOf));
                  if (others.length > 0) throw misuse(`Lists here differ in length: ${length} and ${others[0]}. Nothing is recycled`);
                  const indices = new Array(length);
                  for (let i = 0; i < length; i++) indices[i] = i;
                  return indices;
                },

                Total: name => (list, term) => sum(name, list, term) / (name === "mean" ? list.length : 1),
                Numbers: (name, host, arity, least) => arity === 1 ? a => host(+a, 0, 0)
                  : arity === 2 ? (a, b) => host(+a, b === undefined && least < 2 ? 0 : +b, 0) : (a, b, c) => host(+a, +b, +c),
                Nested: (name, host, arity) => (f, a, b, more) => {
                  if (typeof f !== "function") throw misuse(`${name} takes a function first, as in ${name}(t => t * x, 0, 1)`);
                  if (depth === deepest) throw misuse(`Integrals and searches may be nested ${deepest} deep`);
                  const points = arity > 3 && more !== undefined ? more : [];
                  if (typeof points?.length !== "number" || typeof points === "string" || typeof points === "function")
                    throw misuse(`The fourth argument of ${name} is a list of points at which to split. Give a function its further arguments as in ${name}(t => g(t, 2), 0, b)`);
                  const splits = Float64Array.from(points, v => v ?? NaN);
                  depth++;
                  try { return host(t => +f(t), +a, +b, splits); } finally { depth--; }
                },
                Table: (name, host) => {
                  const built = [];
                  // A long list is compared at some places only, since that happens at each call.
                  const same = (list, copy) => {
                    for (let i = copy.length - 1; i >= 0; i -= 1 + (copy.length >> 10) * 32) if (!Object.is(+list[i], copy[i])) return false;
                    return list.length === copy.length;
                  };
                  return (x, xs, ys) => {
                    if (typeof xs?.length !== "number" || typeof ys?.length !== "number") throw misuse(`${name} takes a number and two lists, as in ${name}(x, xs, ys)`);
                    let table = built.find(old => (xs.length < 1024 || (old.xs === xs && old.ys === ys)) && same(xs, old.x) && same(ys, old.y));
                    if (table === undefined) {
                      const [x, y] = [xs, ys].map(list => Float64Array.from(list, v => v ?? NaN));
                      table = {xs, ys, x, y, at: host(x, y)};
                      if (typeof table.at === "string") throw misuse(`${name} ${table.at}`);
                      built.length = Math.min(built.unshift(table), 16);
                    }
                    return table.at(+x);
                  };
                },
              };
              return (name, form, ...rest) => { globalThis[name] = forms[form](name, ...rest); };
            })(%d, %d)""".formatted(Signature.DEEPEST, Signature.LONGEST_RANGE), "library.js")
            .buildLiteral();

    private Library() {}

    static boolean has(String name) {
        return SpecialFunction.named(name).isPresent();
    }

    static void install(List<String> names, Context context) {
        Value install = names.isEmpty() ? null : context.eval(INSTALL);
        for (String name : names) {
            SpecialFunction function = SpecialFunction.named(name).orElseThrow();
            requireNonNull(install)
                    .execute(
                            name,
                            function.form.getClass().getSimpleName(),
                            host(function),
                            function.arity,
                            function.leastArguments());
        }
    }

    private static ProxyExecutable host(SpecialFunction function) {
        if (function.form instanceof Signature.Nested nested) {
            return given -> nested.method()
                    .of(
                            t -> given[0].execute(t).asDouble(),
                            given[1].asDouble(),
                            given[2].asDouble(),
                            doubles(given[3]));
        }
        if (function.form instanceof Signature.Table table) {
            return lists -> spline(doubles(lists[0]), doubles(lists[1]), table.cubic());
        }
        return numbers -> function.apply(numbers[0].asDouble(), numbers[1].asDouble(), numbers[2].asDouble());
    }

    /** The function through a table, or what is wrong with it. */
    private static Object spline(double[] xs, double[] ys, boolean cubic) {
        try {
            Spline spline = new Spline(xs, ys, cubic);
            return (ProxyExecutable) x -> spline.at(x[0].asDouble());
        } catch (IllegalArgumentException wrong) {
            return String.valueOf(wrong.getMessage());
        }
    }

    private static double[] doubles(Value list) {
        return IntStream.range(0, (int) list.getArraySize())
                .mapToDouble(i -> list.getArrayElement(i).asDouble())
                .toArray();
    }
}
