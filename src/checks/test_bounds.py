"""Holds the bounds that proofs rest on to mpmath, at 50 digits. BOUNDS=20 runs it for longer."""

import itertools
import math
import operator
import os
import random
import re
import subprocess
import zipfile

import pytest
from mpmath import mp, mpf

from harness import JAR, MIN, ROOT, java

mp.dps = 50
EFFORT = int(os.environ.get("BOUNDS", 1))


def norm_cdf(x):
    """mpmath's own overflows far out, where the tail's first term has all the digits."""
    if abs(x) < 1e30:
        return mp.ncdf(x)
    tail = mp.npdf(x) / abs(x)
    return tail if x < 0 else 1 - tail


def quantile(p):
    if not 0 < p < 1:
        raise ValueError(p)
    if p > 0.5:
        return -quantile(1 - p)
    start = -mp.sqrt(-2 * mp.log(2 * p))
    return mp.findroot(lambda x: mp.log(mp.ncdf(x) / p), start, solver="newton")


def beta_i(a, b, x):
    """By the continued fraction DLMF 8.17.22, which is quick below the mean."""
    if not 0 <= x <= 1:
        raise ValueError(x)
    if x > (a + 1) / (a + b + 2):
        return 1 - beta_i(b, a, 1 - x)
    fraction, above, below = mpf(1), mpf(1), mpf(0)
    for n in itertools.count(1):
        m = n // 2
        factor = -(a + m) * (a + b + m) if n % 2 else m * (b - m)
        term = factor * x / ((a + n - 1) * (a + n))
        above, below = 1 + term / above, 1 / (1 + term * below)
        fraction *= above * below
        if n % 2 and abs(above * below - 1) <= 1e4 * mp.eps:
            return x**a * (1 - x) ** b / (a * mp.beta(a, b) * fraction)


def gamma_p(a, x):
    if x < 0:
        raise ValueError(x)
    if x > a + 50 * mp.sqrt(a) + 500:
        return mpf(1)
    series = mp.hyp1f1(1, a + 1, x, maxterms=10**6)
    return x**a * mp.exp(-x) / mp.gamma(a + 1) * series


def t_cdf(df, x):
    tail = beta_i(df / 2, mpf(0.5), df / (df + x * x)) / 2
    return tail if x < 0 else 1 - tail


def bessel_j(n, x):
    return mp.besselj(n, x, maxterms=10**6, maxprec=10**5)


def hat(x, bend):
    """Through (-2, 0), (0, 1) and (2, 0): straight for a bend of 0, and the spline for a half."""
    if abs(x) > 2:
        raise ValueError(x)
    rest = 1 - abs(x) / 2
    return rest + bend * rest * (1 - rest * rest)


SAME = "sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh exp expm1 log log10 log1p"
UNARY = {name: getattr(mp, name) for name in SAME.split()} | {
    "sqrt": mp.sqrt,
    "abs": abs,
    "floor": mp.floor,
    "ceil": mp.ceil,
    "sign": mp.sign,
    "round": lambda x: mp.floor(x + 0.5),
    "cbrt": lambda x: mp.sign(x) * mp.cbrt(abs(x)),
    "log2": lambda x: mp.log(x, 2),
    "gamma": mp.gamma,
    "lgamma": lambda x: mp.loggamma(x).real,
    "digamma": mp.digamma,
    "erf": mp.erf,
    "erfc": lambda x: 2 * norm_cdf(-x * mp.sqrt(2)),
    "normCdf": norm_cdf,
    "logNormCdf": lambda x: mp.log(norm_cdf(x)) if x < 0 else mp.log1p(-norm_cdf(-x)),
    "normQuantile": quantile,
}
BINARY = {
    "({} + {})": operator.add,
    "({} - {})": operator.sub,
    "({} * {})": operator.mul,
    "({} / {})": operator.truediv,
    "({} ** {})": operator.pow,
    "({} % {})": lambda a, b: a - b * int(a / b),
    "({} < {} ? 1 : 2)": lambda a, b: mpf(1 if a < b else 2),
    "({} || {})": lambda a, b: a or b,
    "spline({}, [-2, 0, 2], [0, 1, 0]) * {}": lambda a, b: hat(a, 0.5) * b,
    "interp({}, [-2, 0, 2], [0, 1, 0]) + {}": lambda a, b: hat(a, 0) + b,
    "max({}, {})": max,
    "min({}, {})": min,
    "hypot({}, {})": mp.hypot,
    "atan2({}, {})": mp.atan2,
    "gammaP(2.5, {}) * {}": lambda a, b: gamma_p(mpf(2.5), a) * b,
    "betaI(2, 0.75, {}) * {}": lambda a, b: beta_i(mpf(2), mpf(0.75), a) * b,
    "besselJ(0, {}) * besselJ(3, {})": lambda a, b: bessel_j(0, a) * bessel_j(3, b),
    "tCdf({}, 2.5) * chiSqCdf({}, 3)": lambda a, b: t_cdf(mpf(2.5), a)
    * gamma_p(mpf(1.5), max(b, 0) / 2),
}


def real(value):
    """Larger values than these would only test mpmath's patience."""
    if not isinstance(value, mpf) or not abs(value) < 1e4:
        raise ValueError(value)
    return value


def formula(draw, depth):
    """Its text, and the same function in mpmath."""
    if depth == 0:
        number = draw.choice((1, 2, 3, 0.5, round(draw.uniform(0, 4), 3)))
        constant = str(number), lambda x: mpf(number)
        return constant if draw.random() < 0.3 else ("x", lambda x: x)
    text, f = formula(draw, depth - 1)
    if draw.random() < 0.45:
        name = draw.choice(list(UNARY))
        return f"{name}({text})", lambda x: real(UNARY[name](f(x)))
    form = draw.choice(list(BINARY)[:5] * 2 + list(BINARY))
    other, g = formula(draw, draw.randrange(depth))
    return f"({form.format(text, other)})", lambda x: real(BINARY[form](f(x), g(x)))


@pytest.fixture(scope="module")
def bounds(tmp_path_factory):
    folder = tmp_path_factory.mktemp("libraries")
    with zipfile.ZipFile(JAR) as jar:
        names = [
            name
            for name in jar.namelist()
            if re.search("lib/(commons|hipparchus)-", name)
        ]
        path = [jar.extract(name, folder) for name in names]
    path += [str(ROOT / "target" / name) for name in ("classes", "test-classes")]
    command = [
        java(),
        "-cp",
        os.pathsep.join(path),
        "dev.bracket.function.formula.interval.BoundsPrinter",
    ]

    def ask(questions):
        lines = "\n".join(";".join(map(str, question)) for question in questions)
        printed = subprocess.check_output(command, input=lines, text=True)
        rows = [line.split() for line in printed.splitlines()]
        return [(row[0], [float(end) for end in row[1:]]) for row in rows]

    return ask


def coefficients(f, x):
    """f, its slope and half its second derivative, by differences at 150 digits."""
    with mp.workdps(150):
        h = mpf(10) ** -40
        left, middle, right = f(x - h), f(x), f(x + h)
        return (
            middle,
            (right - left) / (2 * h),
            (left - 2 * middle + right) / (2 * h * h),
        )


def test_bounds_hold_the_value_and_derivatives_of_random_formulas(bounds):
    draw, questions, functions, tight = random.Random(1), [], [], 0
    for _ in range(3000 * EFFORT):
        text, f = formula(draw, draw.randint(1, 4))
        centre = draw.choice((0, 1, draw.uniform(-1, 1), draw.uniform(-5, 5)))
        low, high = (centre + side * 10 ** draw.uniform(-7, 0.5) for side in (-1, 1))
        low = draw.choice((low, low, centre))
        questions.append((text, low, high, draw.choice((centre, "NaN"))))
        functions.append(f)
    for question, f, (domain, ends) in zip(questions, functions, bounds(questions)):
        for share in (1e-12, 0.001, draw.random(), 0.999):
            x = mpf(question[1]) + share * (mpf(question[2]) - question[1])
            try:
                found = coefficients(f, x)
            except (ValueError, ZeroDivisionError) as error:
                too_large = error.args and isinstance(error.args[0], mpf)
                # JavaScript may go on past a NaN that a comparison or a power of 0 hides.
                hidden = any(sign in question[0] for sign in ("?", "||", "**", "%"))
                assert domain in ("NOWHERE", "PARTIAL") or too_large or hidden, question
                continue
            assert domain != "NOWHERE", question
            assert ends[6] * found[0] >= 0 and (found[0] or not ends[6]), question
            for order, value in enumerate(found):
                slack = 1e-40 * (1 + abs(value))
                low, high = ends[2 * order : 2 * order + 2]
                assert low <= value + slack and value - slack <= high, (question, order)
            tight += math.isfinite(ends[5] - ends[4])
    assert tight > len(questions)


def test_bounds_hold_where_terms_vanish_or_blow_up_at_an_end(bounds):
    terms = "x; log(x); sqrt(x); x ** x; x ** -3; sin(x); exp(-x); log(2 * x + x * x); 0.3; 1 / x"
    terms = terms.split("; ")
    draw, questions, bounded = random.Random(1), [], 0
    for _ in range(1000 * EFFORT):
        parts = [f"({term})" for term in draw.choices(terms, k=4)]
        text = "({} %s {}) %s ({} %s {})" % tuple(draw.choices("+-*/", k=3))
        questions.append((text.format(*parts), 0, spread(draw, -8, 0.5), 0))
    for question, (_, ends) in zip(questions, bounds(questions)):
        for share in (1e-30, 1e-6, draw.random(), 1):
            names = UNARY | {"x": mpf(question[2]) * share}
            try:
                with mp.workdps(300):
                    value = eval(question[0], names)
            except ZeroDivisionError:
                continue
            slack = 1e-16 * abs(value) + 1e-100
            assert ends[0] <= value + slack and value - slack <= ends[1], question
        bounded += math.isfinite(ends[0]) or math.isfinite(ends[1])
    assert bounded > len(questions) / 2


def spread(draw, lowest, highest):
    return 10 ** draw.uniform(lowest, highest)


def tiny(draw):
    """Down to the last subnormal."""
    return spread(draw, draw.choice((-30, -300, -323)), draw.choice((0, -300)))


def anywhere(draw, most):
    """Of any size, or middling, or just beside a whole number."""
    near = draw.randint(0, 8) + draw.choice((-1, 1)) * spread(draw, -16, -1)
    sizes = tiny(draw), spread(draw, -2, most), near, spread(draw, -2, most)
    size = spread(draw, 0, 308) if draw.random() < 0.1 else draw.choice(sizes)
    return draw.choice((-1, 1)) * size


def chance(draw):
    small = draw.choice((tiny(draw), spread(draw, -16, 0))) / 2
    return draw.choice((small, 1 - max(small, 1e-16), 0.5 + small / 2))


def shape(draw):
    """The library has code of its own for whole and half shapes."""
    special = draw.choice((0.5, 1, 2, draw.randint(1, 100) / 2, 1e-3, 1e5))
    return draw.choice((spread(draw, -3, 5), special))


def gamma_point(draw):
    a = shape(draw)
    near = abs(a + draw.gauss(0, 12) * math.sqrt(a))
    return a, draw.choice((near, spread(draw, -3, 3), abs(anywhere(draw, 6))))


def beta_point(draw):
    a, b = shape(draw), shape(draw)
    if a > 1 and draw.random() < 0.25:
        # Here x^a underflows, though the whole may not.
        return a, b, 10 ** (-draw.uniform(280, 400) / a)
    near = a / (a + b) + draw.gauss(0, 12) * math.sqrt(a * b / (a + b + 1)) / (a + b)
    return a, b, near if 0 < near < 1 and draw.random() < 0.5 else chance(draw)


def bessel_point(draw):
    n = draw.choice((draw.randint(0, 5), draw.randint(0, 200)))
    x = draw.choice((tiny(draw), spread(draw, -1, 4), draw.uniform(0, 2 * n)))
    return n, draw.choice((-1, 1)) * x


def t_point(draw):
    far = draw.choice((-1, 1)) * spread(draw, 0, draw.choice((3, 20, 308)))
    return shape(draw), draw.choice((anywhere(draw, 2), spread(draw, -12, -3), far))


def lambert_point(draw):
    near = -1 / math.e + spread(draw, -16, -0.5)
    if draw.random() < 0.5:
        return -1, draw.choice((near, -tiny(draw) / 3))
    return 0, draw.choice((near, abs(anywhere(draw, 3)), -tiny(draw) / 3))


def alone(name, most):
    return UNARY[name], lambda draw: [anywhere(draw, most)]


SPECIALS = {
    "gamma": alone("gamma", 2.2),
    "lgamma": alone("lgamma", 12),
    "digamma": alone("digamma", 12),
    "erf": alone("erf", 1.5),
    "erfc": alone("erfc", 1.5),
    "normCdf": alone("normCdf", 1.7),
    "logNormCdf": alone("logNormCdf", 4),
    "normQuantile": (quantile, lambda draw: [chance(draw)]),
    "lbeta": (
        lambda a, b: mp.loggamma(a) + mp.loggamma(b) - mp.loggamma(a + b),
        lambda draw: [abs(anywhere(draw, 12)), abs(anywhere(draw, 12))],
    ),
    "gammaP": (gamma_p, gamma_point),
    "betaI": (beta_i, beta_point),
    "besselJ": (bessel_j, bessel_point),
    "lambertW": (lambda k, x: mp.lambertw(x, int(k)).real, lambert_point),
    "tCdf": (t_cdf, t_point),
    "chiSqCdf": (lambda df, x: gamma_p(df / 2, x / 2), gamma_point),
} | {name: alone(name, 2) for name in ("asinh", "acosh", "atanh")}


def call(name, shapes):
    arguments = (
        ["x", *shapes] if name in ("tCdf", "chiSqCdf", "lambertW") else [*shapes, "x"]
    )
    return f"{name}({', '.join(map(str, arguments))})"


@pytest.mark.parametrize("name", SPECIALS)
def test_each_allowance_holds_over_the_whole_domain(bounds, name):
    """With -s, prints how much of a bound's half-width the worst error takes."""
    draw, (exact, point), worst = random.Random(name), SPECIALS[name], 0
    points = [point(draw) for _ in range(400 * EFFORT)]
    questions = [(call(name, at[:-1]), at[-1], at[-1], "NaN") for at in points]
    for at, (domain, (low, high, *_)) in zip(points, bounds(questions)):
        if domain == "CONTINUOUS":
            with mp.workdps(700 if name == "lbeta" else 50):
                value = exact(*map(mpf, at))
            assert low <= value + 1e-40 * abs(value), at
            assert value - 1e-40 * abs(value) <= high, at
            if (
                1e-250 < abs(value) < 1e300
                and low < high
                and not {low, high} & {-1, 0, 1, 2}
            ):
                half = (mpf(high) - low) / 2
                worst = max(worst, abs(value - low - half) / half)
    print(f"{name}: {float(worst):.2g}")
    assert worst > 0


@pytest.mark.parametrize("prefix", ["", "x += 0; "], ids=["formula", "script"])
def test_bessel_functions_that_have_no_bounds(service, prefix):
    """Orders with a fraction, and x past the library's reach."""
    draw = random.Random(1)
    points = [(draw.uniform(0, 100), spread(draw, -1, 9)) for _ in range(200)]
    request = {"function": prefix + "besselJ(params.n, params.at) + 0 * x"}
    request["columns"] = dict(zip(("n", "at"), zip(*points)))
    request["options"] = {"maxfun": 1}

    values = service.client().ok(MIN + "/table", request)["fx"]

    for (n, x), value in zip(points, values):
        exact = bessel_j(n, x)
        assert abs(value - exact) <= 1e-13 * (abs(exact) if x < n else x**-0.5), (
            n,
            x,
        )
