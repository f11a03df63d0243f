package dev.bracket.function.special;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecialFunctionTest {
    @ParameterizedTest
    @CsvSource({
        "GAMMA, -1.5, 0, 0, 2.363271801207355",
        "LGAMMA, -2.5, 0, 0, -0.05624371649767407",
        "DIGAMMA, 1, 0, 0, -0.5772156649015329",
        "LBETA, 2, 3, 0, -2.4849066497880004",
        "ERFC, 10, 0, 0, 2.0884875837625446e-45",
        "NORM_CDF, -10, 0, 0, 7.61985302416047e-24",
        "LOG_NORM_CDF, 10, 0, 0, -7.61985302416047e-24",
        "LOG_NORM_CDF, -60, 0, 0, -1805.0135606805675",
        "NORM_QUANTILE, 0.975, 0, 0, 1.959963984540054",
        "GAMMA_P, 1, 1, 0, 0.6321205588285577",
        "BETA_I, 2, 5, 0.3, 0.579825",
        "BESSEL_J, -1, 1, 0, -0.44005058574493355",
        "CHOOSE, 0.5, 2, 0, -0.125",
        "BESSEL_J, 1, -2.5, 0, -0.49709410246427405",
        "BESSEL_J, 0, 1e6, 0, 3.310430137398737e-4",
        "T_CDF, 1, 1, 0, 0.75",
        "CHI_SQ_CDF, 2, 2, 0, 0.6321205588285577",
        "CHI_SQ_CDF, -1, 2, 0, 0"
    })
    void isAccurate(SpecialFunction function, double a, double b, double c, double expected) {
        assertThat(function.apply(a, b, c)).isCloseTo(expected, within(1e-13 * Math.abs(expected)));
    }

    @ParameterizedTest
    @CsvSource({
        "GAMMA, -2, 0, 0",
        "BESSEL_J, 0.5, -1, 0",
        "BESSEL_J, 1e9, 1, 0",
        "T_CDF, 1, 0, 0",
        "T_CDF, NaN, 3, 0",
        "CHI_SQ_CDF, 1, -1, 0",
        "CHI_SQ_CDF, NaN, 1, 0",
        "DIGAMMA, -3, 0, 0",
        "LBETA, -1, 2, 0",
        "NORM_QUANTILE, 1.5, 0, 0",
        "NORM_CDF, NaN, 0, 0",
        "GAMMA_P, -1, 1, 0",
        "BETA_I, 1, 1, 2"
    })
    void isNanOutsideItsDomain(SpecialFunction function, double a, double b, double c) {
        assertThat(function.apply(a, b, c)).isNaN();
    }

    @ParameterizedTest
    @CsvSource({"LGAMMA, 0, 0", "LGAMMA, -0.0, 0", "LGAMMA, -3, 0", "LGAMMA, -1e300, 0", "LBETA, 0, 2"})
    void aLogarithmIsInfiniteAtAPole(SpecialFunction function, double a, double b) {
        assertThat(function.apply(a, b, 0)).isEqualTo(Double.POSITIVE_INFINITY);
    }
}
