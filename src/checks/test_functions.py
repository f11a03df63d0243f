"""Holds the predefined functions to mpmath, here and in a worker. -s prints the errors."""

import math
import random
import time
from concurrent.futures import ThreadPoolExecutor

import pytest
from mpmath import inf, mp, mpf

import harness
from harness import MIN
from test_bounds import EFFORT, anywhere, chance, lambert_point, spread, tiny
from test_bounds import beta_i, gamma_p, t_cdf


def values(client, call, points):
    """The same doubles must come from the formula and from a script."""
    columns = dict(zip("abc", zip(*points)))
    for key in columns:
        call = call.replace(f"#{key}", f"params.{key}")
    request = {"columns": columns or {"a": [0]}, "options": {"maxfun": 1}}
    found = [
        client.ok(MIN + "/table", request | {"function": f"{head}{call} + 0 * x"})
        for head in ("", "void 0; ")
    ]
    assert found[0]["fx"] == found[1]["fx"]
    assert "error" not in found[0]["status"], found[0]["message"]
    return found[0]["fx"]


def order(draw):
    return draw.choice((draw.randint(0, 3), draw.uniform(0, 5), spread(draw, 0, 3)))


def bessel_point(draw):
    n = order(draw)
    return n, draw.choice((spread(draw, -300, 0), spread(draw, -2, 3), n + 0.5))


def freedom(draw):
    return draw.choice((1, 2, draw.randint(1, 40), spread(draw, -0.5, 4)))


def binomial_point(draw):
    n, p = int(spread(draw, 0, 4)), draw.choice((draw.random(), spread(draw, -6, 0)))
    k = n * p + draw.gauss(0, 6) * math.sqrt(n * p * (1 - p))
    return int(min(abs(k), n - 1)), n, p


def poisson_point(draw):
    mean = spread(draw, -3, 4)
    return int(abs(mean + draw.gauss(0, 6) * math.sqrt(mean))), mean


def choose_point(draw):
    n = draw.choice((draw.randint(0, 1000), spread(draw, -1, 3)))
    return n, draw.choice((int(draw.uniform(0, n)), draw.uniform(0, n)))


def f_cdf(x, df1, df2):
    return beta_i(df1 / 2, df2 / 2, df1 * x / (df1 * x + df2))


def nct_cdf(x, df, shift):
    """The Poisson mixture of incomplete beta functions, at enough digits for its cancellation."""
    total, y = mp.ncdf(-shift), x * x / (x * x + df)
    for j in range(int(shift * shift * 3) + 120):
        weight = mp.sign(x) if j % 2 == 0 else 1
        weight *= (shift / mp.sqrt(2)) ** j / mp.gamma(j / mpf(2) + 1) / 2
        total += weight * mp.exp(-shift * shift / 2) * beta_i(mpf(j + 1) / 2, df / 2, y)
    return total


def bessel_k(n, x):
    """mpmath's own cancels at high orders, so those come from the stable recurrence."""
    below, here = mp.besselk(n % 1 - 1, x), mp.besselk(n % 1, x)
    for k in range(int(n)):
        below, here = here, below + 2 * (n % 1 + k) / x * here
    return here


# By name: the exact function, a point of its domain, and the relative error that the manual gives.
FUNCTIONS = {
    "lambertW": (
        lambda x, k: mp.lambertw(x, int(k)).real,
        lambda d: lambert_point(d)[::-1],
        1e-13,
    ),
    "besselI": (mp.besseli, bessel_point, 1e-12),
    "besselK": (bessel_k, bessel_point, 1e-12),
    "besselY": (lambda n, x: mp.bessely(n, x, maxprec=10**5), bessel_point, 1e-12),
    "ellipK": (
        mp.ellipk,
        lambda d: [d.choice((chance(d), -abs(anywhere(d, 3))))],
        1e-12,
    ),
    "ellipE": (
        mp.ellipe,
        lambda d: [d.choice((chance(d), -abs(anywhere(d, 3))))],
        1e-12,
    ),
    "expint": (mp.e1, lambda d: [d.choice((tiny(d), spread(d, -2, 2.8)))], 1e-12),
    "erfcx": (
        lambda x: mp.exp(x * x) * mp.erfc(x),
        lambda d: [d.choice((d.uniform(-26, 3), spread(d, -9, 9)))],
        1e-12,
    ),
    "factorial": (mp.factorial, lambda d: [d.uniform(-0.99, 170)], 1e-12),
    "choose": (mp.binomial, choose_point, 1e-12),
    "normPdf": (mp.npdf, lambda d: [d.uniform(-37, 37)], 1e-12),
    "fCdf": (f_cdf, lambda d: [spread(d, -4, 4), freedom(d), freedom(d)], 1e-12),
    "binomCdf": (lambda k, n, p: beta_i(n - k, k + 1, 1 - p), binomial_point, 1e-12),
    "poissonCdf": (lambda k, mean: 1 - gamma_p(k + 1, mean), poisson_point, 1e-12),
    "gammaQ": (
        lambda a, x: mp.gammainc(a, x, inf, regularized=True),
        lambda d: [spread(d, -1, 2), spread(d, -2, 2.5)],
        1e-12,
    ),
    "nctCdf": (
        nct_cdf,
        lambda d: [d.gauss(0, 1) * spread(d, 0, 2), freedom(d), d.gauss(0, 3)],
        1e-12,
    ),
}
QUANTILES = {
    "tQuantile": (lambda x, df: t_cdf(df, x), 1),
    "chiSqQuantile": (lambda x, df: gamma_p(df / 2, x / 2), 1),
    "fQuantile": (f_cdf, 2),
}


def call_of(name, point):
    return f"{name}({', '.join('#' + key for key in 'abc'[: len(point)])})"


def is_ordinary(value):
    return 1e-290 < abs(value) < 1e300


@pytest.mark.parametrize("name", FUNCTIONS)
def test_a_function_over_its_domain(service, name):
    draw, (exact, point, allowed), errors = random.Random(name), FUNCTIONS[name], []
    points = [point(draw) for _ in range(EFFORT * (25 if name == "nctCdf" else 150))]
    for at, value in zip(
        points, values(service.client(), call_of(name, points[0]), points)
    ):
        with mp.workdps(120 if name in ("nctCdf", "poissonCdf") else 40):
            true = exact(*map(mpf, at))
            size = max(
                abs(true), at[1] ** -0.5 if name == "besselY" and at[1] > at[0] else 0
            )
            if is_ordinary(true) and (name != "nctCdf" or true > 1e-60):
                errors.append((float(abs((value or 0) - true) / size), at))
    print(name, max(errors))
    assert max(errors)[0] <= allowed and len(errors) > len(points) / 3


@pytest.mark.parametrize("name", QUANTILES)
def test_a_quantile_holds_its_chance_between_its_neighbours(service, name):
    draw, (cdf, shapes), tried = random.Random(name), QUANTILES[name], 0
    points = [
        [draw.choice((max(chance(draw), 1e-290), draw.random()))]
        + [freedom(draw) for _ in range(shapes)]
        for _ in range(100 * EFFORT)
    ]
    for (p, *rest), x in zip(
        points, values(service.client(), call_of(name, points[0]), points)
    ):
        if x and is_ordinary(x):
            with mp.workdps(400 if abs(x) > 1e20 else 80):
                ends = [
                    cdf(mpf(x) + side * mpf(1e-12) * abs(x), *map(mpf, rest))
                    for side in (-1, 1)
                ]
            assert ends[0] <= p <= ends[1], (p, rest, x)
            tried += 1
    assert tried > len(points) / 2


PI = math.pi
INTEGRALS = {
    "smooth": ("exp(t) * cos(t)", 0, PI, -(math.exp(PI) + 1) / 2),
    "backwards": ("t * t", 3, 0, -9),
    "singular at zero": ("log(t) / sqrt(t)", 0, 1, -4),
    "nearly divergent": ("t ** -0.99", 0, 1, 100),
    "singular at both ends": ("1 / sqrt(1 - t * t)", -1, 1, PI),
    "singular at one, beside a constant": ("(1 - t) ** -0.37 + 2", 0, 1, 1 / 0.63 + 2),
    "a logarithm at one": ("log(1 - t)", 0, 1, -1),
    "a pendulum": (
        "1 / sqrt(2 * cos(t) - 2 * cos(1))",
        0,
        1,
        float(mp.ellipk(mp.sin(0.5) ** 2)),
    ),
    "cancels at an end": (
        "(1 - cos(t)) / t ** 2",
        0,
        1,
        float(mp.si(1) + mp.cos(1) - 1),
    ),
    "a hole": ("sin(t) / t", -1, 1, 2 * float(mp.si(1))),
    "overflows far out": (
        "t ** 4 * exp(t) / (exp(t) - 1) ** 2",
        0,
        inf,
        4 * PI**4 / 15,
    ),
    "a slow tail": ("t ** -1.1", 1, inf, 10),
    "singular and endless": ("exp(-t) / sqrt(t - 1)", 1, inf, math.sqrt(PI) / math.e),
    "the whole line": ("1 / (1 + t * t)", -inf, inf, PI),
    "a far peak": ("exp(-((t - 1000) ** 2))", -inf, inf, math.sqrt(PI)),
    "a narrow peak": ("exp(-(((t - 0.37) / 1e-4) ** 2))", 0, 1, 1e-4 * math.sqrt(PI)),
    "a peak on a floor": (
        "1 + 1e-6 / (1e-12 + (t - 0.3) ** 2)",
        0,
        1,
        1 + math.atan(7e5) + math.atan(3e5),
    ),
    "a layer": ("exp(-t)", 0, 1e9, 1),
    "a kink": ("abs(t - 0.3)", 0, 1, 0.29),
    "many kinks": ("abs(sin(t))", 0, 20 * PI, 40),
    "jumps": ("floor(t)", 0, 5.5, 12.5),
    "oscillation": ("1 + sin(300 * t)", 0, 10, 10 + (1 - math.cos(3000)) / 300),
    "damped oscillation": ("exp(-t / 10) * cos(5 * t)", 0, inf, 0.1 / 25.01),
    "nothing": ("0", 0, 1, 0),
    "diverges at zero": ("1 / t", 0, 1, None),
    "diverges at one": ("(1 - t) ** -1.5", 0, 1, None),
    "diverges slowly": ("1 / t / log(t)", 2, inf, None),
    "a pole inside": ("1 / (t - 0.3)", 0, 1, None),
    "a pole in the middle": ("1 / t", -1, 1, None),
    "never settles": ("sin(t)", 0, inf, None),
    "partly undefined": ("sqrt(1 - t * t)", -1.2, 1.2, None),
}


@pytest.mark.parametrize("name", INTEGRALS)
def test_an_integral_is_right_or_nan(service, name):
    body, *limits, exact = INTEGRALS[name]
    call = f"integral(t => {body}, #a, #b)"

    (value,) = values(service.client(), call, [list(map(float, limits))])

    print(name, value and exact and abs(value / exact - 1))
    assert value == (exact and pytest.approx(exact, rel=1e-11, abs=1e-12))


def test_a_kink_or_a_jump_anywhere_is_integrated(service):
    draw = random.Random(1)
    places = [[draw.random()] for _ in range(500 * EFFORT)]
    call = "integral(t => abs(t - #a) + (t < #a ? 0 : #a) + floor(5 * t + #a), 0, 1)"

    # In one request, a worker would come close to its time limit.
    for start in range(0, len(places), 50):
        some = places[start : start + 50]
        for (a,), value in zip(some, values(service.client(), call, some)):
            assert value == pytest.approx(2.5 + a, rel=1e-12), a


def test_a_peak_as_narrow_as_the_manual_allows_is_seen_anywhere(service):
    places = [[0.05 + i / 500] for i in range(450)]
    call = "integral(t => 1 + exp(-(((t - #a) * 200) ** 2)), 0, 1)"

    found = values(service.client(), call, places)

    assert found == pytest.approx([1 + math.sqrt(PI) / 200] * len(places), rel=1e-11)


@pytest.mark.parametrize("head", ["", "void 0; "], ids=["formula", "script"])
def test_nested_integrals_stop_on_time_and_hold_up_no_one(head):
    inner = "integral(w => sin(300 * (u + v + w + x)), 0, 9)"
    function = f"{head}integral(u => integral(v => {inner}, 0, 9), 0, 9)"
    with harness.service(
        "--bracket.script.timeout=3s"
    ) as service, ThreadPoolExecutor() as pool:
        slow = pool.submit(service.client().post, MIN, {"function": function})
        time.sleep(0.5)
        service.client().ok(MIN, {"function": "(x - 3)^2"})
        assert not slow.done()
        assert slow.result(60)[1]["code"] == "script-timeout"
