package dev.bracket.function.formula.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bracket.function.formula.Formula;
import dev.bracket.function.formula.compiler.UserFunction;
import dev.bracket.function.text.FunctionText;
import dev.bracket.function.text.javascript.FaultException;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class NotationPropertiesTest {
    private static final int SEEDS = Integer.getInteger("seeds", 400);
    private static final String[] PIECES =
            ("x x t a e 2 0.5 1e ( ( ) ) [ ] { } | | || + - - * / ^ ** .^ ² ⁻¹ √ π % , ; : ? = == < <- <= -> => @ . # // \\ ' \" `"
                            + " \n \n sin ln log LOG sum np. Math. params if else not and lambda def function return const for of f(t) gamma mod pnorm IF PI $A$1 \u2028 \ud835 −")
                    .split(" ");

    private static UserFunction read(String text, boolean root) {
        return UserFunction.of(new FunctionText(text, null, null, root, Map.of("a", FunctionText.Shape.NUMBER)));
    }

    @ParameterizedTest
    @EnumSource(Notations.class)
    void aTreeReadsBackFromEachNotation(Notations notation) {
        for (int seed = 0; seed < SEEDS; seed++) {
            String text = notation.write(seed);

            Formula formula = read(text, false).formula();

            assertThat(formula).as(text).isNotNull();
            // The tests for NaN that keep a language's meaning are no part of JavaScript's tree.
            if (!read(text, false).reading().javaScript().matches("(?s).*(1e308|NaN|, 0\\) < 1).*")) {
                assertThat(formula)
                        .as(text)
                        .isEqualTo(read(Notations.JAVASCRIPT.write(seed), false).formula());
            }
            assertReadsTheSameAgain(text, false);
        }
    }

    @Test
    void anyTextIsReadOrRefusedAtAPlaceInIt() {
        int changed = 0;
        for (int seed = 0; seed < 100 * SEEDS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            StringBuilder text = new StringBuilder(
                    seed % 4 == 0
                            ? ""
                            : seed % 4 == 1
                                    ? new RandomFormulas(seed).next()
                                    : Notations.values()[seed / 4 % 8].write(seed));
            for (int left = text.isEmpty() ? random.nextInt(1, 9) : random.nextInt(3); left > 0; left--) {
                text.insert(
                        random.nextInt(text.length() + 1),
                        PIECES[random.nextInt(PIECES.length)] + " ".repeat(random.nextInt(2)));
            }
            try {
                changed += assertReadsTheSameAgain(text.toString(), random.nextBoolean()) ? 1 : 0;
            } catch (FaultException refused) {
                assertThat(refused.fault().line()).as("%s", text).isPositive();
                assertThat(refused.fault().message()).as("%s", text).isNotBlank();
            }
        }
        assertThat(changed).isGreaterThan(10 * SEEDS);
    }

    /** Says whether it was read as other JavaScript. */
    private static boolean assertReadsTheSameAgain(String text, boolean root) {
        UserFunction first = read(text, root);
        String read = first.reading().read();
        if (read != null && first.formula() != null) {
            assertThatCode(() -> {
                        UserFunction again = read(read, root);
                        assertThat(again.reading().read()).isNull();
                        assertThat(again.formula()).isEqualTo(first.formula());
                    })
                    .as("%s\nas\n%s", text, read)
                    .doesNotThrowAnyException();
        }
        return read != null;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(%s)",
                "sin %s",
                "√%s",
                "-%s",
                "2^%s",
                "|2 + %s|",
                "1 if x else %s",
                "not %s",
                "lambda x: %s",
                "k = %s"
            })
    void nestingIsRefusedAtItsLimit(String form) {
        UnaryOperator<String> deeper = inside -> form.replace("-", "- ").formatted(inside);

        assertThatCode(() -> read(
                        "x^2; "
                                + Stream.iterate("x", deeper)
                                        .skip(form.startsWith("k") ? 1 : 20)
                                        .findFirst()
                                        .orElseThrow(),
                        false))
                .doesNotThrowAnyException();
        assertThatThrownBy(() -> read(
                        "x^2; "
                                + Stream.iterate("x", deeper)
                                        .skip(49)
                                        .findFirst()
                                        .orElseThrow(),
                        false))
                .hasMessageContaining("nested 48 deep");
    }

    @ParameterizedTest
    @ValueSource(strings = {"(0 < %s < 1)", "(0 <= %s <= 1)"})
    void whatWouldDoubleAtEachLevelIsRefused(String form) {
        assertThatThrownBy(() -> read(
                        Stream.iterate("x", form::formatted)
                                .skip(22)
                                .findFirst()
                                .orElseThrow(),
                        false))
                .hasMessageContaining("too large");
    }

    @ParameterizedTest
    @ValueSource(strings = {"x+", "x ", "2x·", "x<", "k=1;", "a.b.", "x/x/", "πx+"})
    void theLongestChainFitsTheStack(String link) {
        for (int count : new int[] {170, 250, 340, 511, 1023, 30_000}) {
            assertThat(read(link.repeat(count) + "x", false).reading().javaScript())
                    .contains("x");
        }
    }
}
