"""Ranges and roots beside SciPy, for quality.py. Each comparison says whether ours met its aim."""

import importlib.util
import math
import random
from collections import Counter

import numpy
from scipy import optimize

from harness import MIN, Recorded, print_table

ROOT_PATH = "/api/v1/bracket/root"
HAS_ELEMENTWISE = importlib.util.find_spec("scipy.optimize.elementwise") is not None
LAST_BITS = {"xtol": 1e-300, "rtol": 4 * numpy.finfo(float).eps, "maxiter": 2000}
NUMPY_NAMES = {"sin": numpy.sin, "cos": numpy.cos, "pi": numpy.pi}

ROOTS = {
    "simple": (math.expm1, lambda u: u + u**3, lambda u: 2 * u + math.sin(u)),
    "multiple": (
        lambda u: u**3,
        lambda u: u**5 * (2 + math.cos(u)),
        lambda u: math.sinh(u) ** 7,
    ),
    "steep": (lambda u: math.atan(1e3 * u), numpy.cbrt, lambda u: math.expm1(12 * u)),
    "plateaus": (
        lambda u: max(-1, min(5 * u, 1)),
        lambda u: math.tanh(9 * u),
        lambda u: max(-0.1, u + u * u * u),
    ),
}


def hill(draw):
    terms = (
        f"{draw.uniform(-1, 1)} * {wave}({2 * k} * pi * x)"
        for k in range(1, 15)
        for wave in ("sin", "cos")
    )
    return " + ".join(terms), 1


def shekel(draw):
    ranges, well = ((10, 30), (0, 10), (0.1, 0.3)), "-1 / ({} * (x - {}) ** 2 + {})"
    terms = (well.format(*(draw.uniform(*r) for r in ranges)) for _ in range(10))
    return " + ".join(terms), 10


def score_range(client, text, xmax):
    """The text is both JavaScript and Python. A grid of 200,001 points is the judge."""
    function = eval("lambda x: " + text, dict(NUMPY_NAMES))
    xs = numpy.linspace(0, xmax, 200_001)
    values = numpy.concatenate([[math.inf], function(xs), [math.inf]])
    minima = xs[(values[1:-1] < values[:-2]) & (values[1:-1] < values[2:])]
    sampled = {"xmin": 0, "xmax": xmax, "prove": False}
    best, every = (
        client.ok(MIN, {"function": text, "options": {**sampled, "find": find}})
        for find in ("best", "all")
    )
    counted = Recorded(function)
    theirs = optimize.shgo(
        lambda x: counted(x[0]), [(0, xmax)], n=64, sampling_method="sobol"
    )
    real = sum(min(abs(minima - found["x"])) <= xs[1] for found in every["optima"])
    return {
        "best right": int(best["refined"]["fx"] <= values.min() + 1e-6),
        "its evaluations": best["fncalls"],
        "shgo right": int(theirs.fun <= values.min() + 1e-6),
        "shgo's evaluations": len(counted.xs),
        "minima": len(minima),
        "all lists": real,
        "false": len(every["optima"]) - real,
        "all's evaluations": every["fncalls"],
    }


def compare_ranges(client):
    scores = {}
    for kind in (hill, shekel):
        draw, scores[kind.__name__] = random.Random(1), Counter()
        for _ in range(100):
            scores[kind.__name__].update(score_range(client, *kind(draw)))
    print_table(
        ["100 functions", *scores["hill"]],
        *([name, *s.values()] for name, s in scores.items()),
    )
    return all(
        s["best right"] >= 99
        and s["its evaluations"] < s["shgo's evaluations"]
        and s["all lists"] >= 0.99 * s["minima"]
        and not s["false"]
        for s in scores.values()
    )


def root_problems(kind):
    draw = random.Random(kind)
    for index in range(60):
        root, shape = (
            draw.choice((-1, 1)) * 10 ** draw.uniform(-1, 2),
            ROOTS[kind][index % 3],
        )
        ends = root - 10 ** draw.uniform(-1, 1.3), root + 10 ** draw.uniform(-1, 1.3)
        yield (lambda x, f=shape, c=root: float(f(min(x - c, 50)))), root, *ends


def evaluations(routine, function, *arguments, **options):
    counted = Recorded(function)
    routine(counted, *arguments, **options)
    return len(counted.xs)


def find_root(function, *ends):
    from scipy.optimize import elementwise

    vectorised = numpy.vectorize(function, otypes=[float])
    if len(ends) == 1:
        ends = elementwise.bracket_root(vectorised, *ends).bracket
    elementwise.find_root(vectorised, ends)


def our_evaluations(client, function, root, **options):
    found = client.search_by_next(function, {"refine": True, **options}, path=ROOT_PATH)
    assert abs(found["refined"]["x"] - root) <= 1e-14 * abs(root), found
    return found["fncalls"]


def compare_roots(client):
    rows, worst = {}, 0
    for kind in ROOTS:
        total = rows[kind] = Counter()
        for function, root, low, high in root_problems(kind):
            ours = our_evaluations(client, function, root, xa=low, xb=high)
            halving = evaluations(optimize.bisect, function, low, high, **LAST_BITS)
            worst = max(worst, ours / halving)
            total["ours"] += ours
            total["brentq"] += evaluations(
                optimize.brentq, function, low, high, **LAST_BITS
            )
            if HAS_ELEMENTWISE:
                total["find_root"] += evaluations(find_root, function, low, high)
                total["ours, from a guess"] += our_evaluations(
                    client, function, root, xa=low
                )
                total["bracket_root and find_root"] += evaluations(
                    find_root, function, low
                )
    total = rows["all"] = sum(rows.values(), Counter())
    print_table(
        ["60 roots of each", *total], *([name, *r.values()] for name, r in rows.items())
    )
    print(f"\nAt worst {worst:.2f} × the evaluations of bisection")
    peer = min(total["brentq"], total.get("find_root", math.inf))
    guessed = total["ours, from a guess"] <= 0.7 * total["bracket_root and find_root"]
    return total["ours"] <= 0.85 * peer and worst <= 1.5 and guessed
