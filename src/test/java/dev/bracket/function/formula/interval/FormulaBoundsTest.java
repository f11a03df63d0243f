package dev.bracket.function.formula.interval;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bracket.core.check.Bounds;
import dev.bracket.core.check.Enclosure;
import dev.bracket.core.check.Enclosure.Domain;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The values here are mpmath's. {@code test_bounds.py} tries the same at random, over each function's domain. */
class FormulaBoundsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sin(x)                     | 2.5 | 0.5984721441039565 | -0.8011436155469337 | -0.2992360720519783
            cos(x)                     | 4 | -0.6536436208636119 | 0.7568024953079282 | 0.32682181043180597
            tan(x)                     | 1.5 | 14.101419947171719 | 199.85004452649247 | 2818.169404329037
            asin(x)                    | 0.3 | 0.3046926540153975 | 1.0482848367219182 | 0.17279420385526126
            acos(x)                    | -0.7 | 2.3461938234056494 | -1.4002800840280096 | 0.9609765282545163
            atan(x)                    | 9 | 1.460139105621001 | 0.012195121951219513 | -0.001338488994646044
            sinh(x)                    | -2 | -3.6268604078470186 | 3.7621956910836314 | -1.8134302039235093
            cosh(x)                    | 3 | 10.067661995777765 | 10.017874927409903 | 5.033830997888883
            tanh(x)                    | 0.4 | 0.3799489622552249 | 0.8556387860811777 | -0.32509906883686385
            asinh(x)                   | -5 | -2.3124383412727525 | 0.19611613513818404 | 0.018857320686363848
            acosh(x)                   | 1.25 | 0.6931471805599453 | 1.3333333333333333 | -1.4814814814814814
            atanh(x)                   | 0.9 | 1.4722194895832204 | 5.263157894736843 | 24.930747922437686
            exp(x)                     | -3 | 0.049787068367863944 | 0.049787068367863944 | 0.024893534183931972
            expm1(x)                   | 0.001 | 0.0010005001667083417 | 1.0010005001667084 | 0.5005002500833542
            log(x)                     | 0.2 | -1.6094379124341003 | 5.0 | -12.499999999999998
            log2(x)                    | 7 | 2.807354922057604 | 0.2060992915555662 | -0.014721377968254729
            log10(x)                   | 40 | 1.6020599913279623 | 0.010857362047581295 | -0.0001357170255947662
            log1p(x)                   | -0.5 | -0.6931471805599453 | 2.0 | -2.0
            sqrt(x)                    | 3 | 1.7320508075688772 | 0.28867513459481287 | -0.024056261216234408
            cbrt(x)                    | -5 | -1.709975946676697 | 0.11399839644511313 | 0.007599893096340875
            gamma(x)                   | 4.5 | 11.631728396567448 | 16.15496939330307 | 12.665135075272348
            gamma(x)                   | -1.5 | 2.363271801207355 | 1.6617502606685965 | 11.667089921777286
            lgamma(x)                  | 0.3 | 1.0957979948180756 | -3.502524222200133 | 6.122682273053866
            digamma(x)                 | 2.2 | 0.5442934367411452 | 0.5729327609793347 | -0.1603143535142628
            erf(x)                     | 0.6 | 0.6038560908479259 | 0.7872434317142873 | -0.47234605902857235
            erfc(x)                    | 5 | 1.537459794428035e-12 | -1.5670866531017336e-11 | 7.835433265508668e-11
            normCdf(x)                 | -9 | 1.1285884059538405e-19 | 1.0279773571668915e-18 | 4.6258981072510115e-18
            logNormCdf(x)              | -40 | -804.6084420137538 | 40.02496884720726 | -0.4996886658107043
            normQuantile(x)            | 0.975 | 1.9599639845400538 | 17.110083080332704 | 286.89457230360756
            x ** x                     | 1.5 | 1.8371173070873836 | 2.5820042746129492 | 2.42683089417311
            hypot(x, 2) / atan2(x, -1) | 3 | 1.9051318153841192 | 0.5403107769951011 | 0.02089584648839319
            lbeta(x, 3)                | 0.5 | 0.06453852113757118 | -3.066666666666667 | 2.3022222222222224
            gammaP(2.5, x)             | 4 | 0.8437643724222776 | 0.11022392188849095 | -0.03444497559015342
            chiSqCdf(x, 3)             | 2 | 0.4275932955291202 | 0.20755374871029736 | -0.02594421858878717
            betaI(2, 0.75, x)          | 0.4 | 0.1137488941553505 | 0.5965151673954372 | 0.8699179524516792
            betaI(0.5, 0.5, x)         | 0.9999999999999991 | 0.9999999810272523 | 10680707.430881748 | 3.006351875360768e+21
            tCdf(x, 1)                 | 3e-09 | 0.5000000009549297 | 0.3183098861837907 | -9.549296585513719e-10
            tCdf(x, 7.5)               | -30 | 2.187366705051821e-09 | 5.427974297627606e-10 | 7.626079591708207e-11
            spline(x, [0, 1, 2], [0, 1, 0]) | 0.5 | 0.6875 | 1.125 | -0.75
            lambertW(x)                | 1 | 0.5671432904097838 | 0.3618962566348892 | -0.10727032314107186
            besselJ(3, x)              | 12 | 0.19513693953109268 | -0.13371472976137797 | -0.08589899333180895
            """)
    void boundsHoldTheValueSlopeAndCurvatureTightly(String text, double x, double value, double slope, double bend) {
        Bounds bounds = BoundsPrinter.of(text);
        double[] exact = {value, slope, bend};
        Enclosure point = bounds.over(x, x, 2);

        for (Enclosure bound : List.of(
                point,
                bounds.over(x - 0.1, x, 2),
                bounds.about(x - 0.2, x + 1e-9, x - 0.1, false),
                bounds.over(x - 7, x + 7, 2))) {
            for (int order = 0; order < exact.length; order++) {
                assertThat(exact[order]).as("order %d", order).isBetween(bound.lo(order), bound.hi(order));
            }
        }
        assertThat(point.width(0)).isLessThan(1e-10 * Math.abs(value));
        assertThat(point.width(1)).isLessThan(1e-9 * Math.abs(slope));
        assertThat(bounds.negated().over(x, x, 2).hi(1)).isEqualTo(-point.lo(1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sin(x)                 | 1      | 2      | 1
            cos(x)                 | 3      | 3.5    | -1
            cosh(x)                | -1     | 1      | 1
            lgamma(x)              | 1      | 2      | -0.1214862905358496
            tCdf(x, 0.001)         | 1e282  | 3e282  | 0.7400650955656453
            betaI(0.001, 979.8572310368874, x) | 8e-323 | 8e-323 | 0.4798872048564245
            """)
    void boundsHoldTurnsAndExtremes(String text, double from, double to, double value) {
        Enclosure bound = BoundsPrinter.of(text).over(from, to, 0);

        assertThat(value).isBetween(bound.lo(0), bound.hi(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            abs(x)           | CONTINUOUS
            interp(x, [-1, 0, 1], [1, 0, 1]) | CONTINUOUS
            spline(x, [0, 1], [0, 1]) | PARTIAL
            lambertW(x)      | PARTIAL
            x < 0 ? 1 : 2    | DEFINED
            floor(x)         | DEFINED
            1 / x            | PARTIAL
            tan(2 * x)       | PARTIAL
            sqrt(x)          | PARTIAL
            gamma(x)         | PARTIAL
            gammaP(1e6, x + 2) | PARTIAL
            log(x - 2)       | NOWHERE
            """)
    void aBreakIsNeverCalledContinuous(String text, Domain domain) {
        assertThat(BoundsPrinter.of(text).over(-1, 1, 1).domain()).isEqualTo(domain);
    }

    @ParameterizedTest
    @CsvSource({
        "sin(x) / x, 0.9983341664682815, 1",
        "x * log(x), -0.23025850929940456, 0",
        "x ** x, 0.7943282347242815, 1",
        "x ** -12 - x ** -6, 1e12, Infinity"
    })
    void aSingularEndIsBounded(String text, double lowest, double highest) {
        Enclosure bound = BoundsPrinter.of(text).about(0, 0.1, 0, true);

        assertThat(bound.lo(0)).isFinite().isLessThanOrEqualTo(lowest);
        assertThat(bound.hi(0)).isGreaterThanOrEqualTo(highest);
    }

    @ParameterizedTest
    @CsvSource({"exp(x), 1", "-exp(x) / 3, -1", "exp(x) - exp(2 * x), 0", "exp(x) * sin(x), 0"})
    void anUnderflowKeepsOnlyASignThatIsCertain(String text, int sign) {
        assertThat(BoundsPrinter.of(text).over(-2000, -1000, 0).sign(0)).isEqualTo(sign);
    }
}
