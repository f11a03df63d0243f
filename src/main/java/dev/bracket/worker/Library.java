package dev.bracket.worker;

import dev.bracket.special.Special;
import java.util.List;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;

/** The predefined functions beside {@code Math}. They are globals, so a script's own use of a name wins. */
final class Library {
    /** A special function is wrapped, so that the script holds no host object and the host is given only numbers. */
    private static final Source INSTALL =
            Source.newBuilder("js", """
            (name, special, arity) => {
              "use strict";
              const sum = (list, term) => {
                if (typeof list?.length !== "number") throw new TypeError(name + " takes a list, as in " + name + "(params.data, v => v * x)");
                let total = 0;
                for (let i = 0; i < list.length; i++) total += +(term === undefined ? list[i] : term(list[i], i));
                return total;
              };
              globalThis[name] =
                name === "sum" ? sum
                : name === "mean" ? (list, term) => sum(list, term) / list.length
                : arity === 1 ? a => special(+a, 0, 0)
                : arity === 2 ? (a, b) => special(+a, +b, 0)
                : (a, b, c) => special(+a, +b, +c);
            }""", "library.js").buildLiteral();

    private Library() {}

    static boolean has(String name) {
        return name.equals("sum") || name.equals("mean") || Special.named(name).isPresent();
    }

    static void install(List<String> names, Context context) {
        for (String name : names) {
            Value install = context.eval(INSTALL);
            Special.named(name)
                    .ifPresentOrElse(
                            special -> install.execute(name, proxy(special), special.arity()),
                            () -> install.execute(name));
        }
    }

    private static ProxyExecutable proxy(Special special) {
        return numbers -> special.apply(numbers[0].asDouble(), numbers[1].asDouble(), numbers[2].asDouble());
    }
}
