"""Holds the logarithms of the densities to SciPy's, and a fit's interval to R's."""

import random

import pytest
from scipy import stats

import oracles
from harness import MIN
from test_bounds import EFFORT, spread


def shape(draw):
    return spread(draw, -2, 2)


def size(draw):
    return draw.choice((spread(draw, -3, 3), spread(draw, -100, 100)))


def count(draw):
    return int(spread(draw, -1, 2.5))


def chance(draw):
    return draw.choice((draw.random(), spread(draw, -100, 0), 1 - spread(draw, -12, 0)))


# By SciPy's call, how to draw each of its arguments.
DENSITIES = {
    "norm.logpdf(a, 1, b)": (size, shape),
    "lognorm.logpdf(a, b, scale=c)": (size, shape, shape),
    "expon.logpdf(a, scale=b)": (size, shape),
    "gamma.logpdf(a, b, scale=c)": (size, shape, shape),
    "beta.logpdf(a, b, c)": (chance, shape, shape),
    "weibull_min.logpdf(a, b, scale=c)": (shape, shape, shape),
    "t.logpdf(a, b, scale=c)": (size, shape, shape),
    "cauchy.logpdf(a, 1, b)": (size, shape),
    "binom.logpmf(a, a + b, c)": (count, count, chance),
    "poisson.logpmf(a, b)": (count, size),
    "nbinom.logpmf(a, b, c)": (count, shape, chance),
}


@pytest.mark.parametrize("call", DENSITIES)
def test_the_logarithm_of_a_density(service, call):
    draw = random.Random(call)
    columns = {
        key: [argument(draw) for _ in range(300 * EFFORT)]
        for key, argument in zip("abc", DENSITIES[call])
    }
    request = {"function": f"lambda x: stats.{call}", "columns": columns}
    found = service.client().ok(MIN + "/table", request | {"options": {"maxfun": 1}})
    errors = []
    for row, value in enumerate(found["fx"]):
        at = {key: cells[row] for key, cells in columns.items()}
        true = eval("stats." + call, {"stats": stats} | at)
        if abs(true) < 1e300:
            # A logarithm near 0 is a difference of larger terms, for SciPy too.
            errors.append((abs(value - true) / max(1, abs(true)), str(at)))
    print(call, max(errors))
    assert max(errors)[0] <= 1e-12 and len(errors) > 200


@pytest.mark.parametrize("level", [0.5, 0.95, 0.99])
def test_an_interval_is_that_of_confint(service, level):
    t, y = [0, 1, 2, 3, 5, 8, 9], [10.3, 6.9, 5.8, 3.7, 2.6, 0.6, 0.9]
    data = f"t <- c({str(t)[1:-1]}); y <- c({str(y)[1:-1]})"
    fit = "nls(y ~ 10 * exp(-k * t), start = list(k = 0.3))"
    ends = f"cat(suppressMessages(confint({fit}, level = {level})))"
    request = {"function": "y = 10 exp(-k t)", "params": {"t": t, "y": y}}
    found = service.client().ok(MIN, request | {"options": {"confidence": level}})
    interval = [found["interval"]["from"], found["interval"]["to"]]
    assert interval == pytest.approx(
        oracles.printed_by(["Rscript"], [data, ends]), 1e-4
    )
