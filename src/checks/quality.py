"""Counts evaluations and right answers beside SciPy. Fails if ours needs more or errs."""

import importlib.util
import json
import math
import random
import sys
import warnings
from collections import Counter

import numpy
import scipy
from scipy.optimize import bracket, minimize_scalar

from harness import ROOT, Recorded, print_table, service
from quality_proofs import compare_proofs
from quality_ranges import compare_ranges, compare_roots

PROBLEMS = 600


def wavy(u):
    return u * u / 50 + math.sin(u)


SHAPES = (
    lambda u: u * u,
    lambda u: u**4 + u * u,
    lambda u: math.hypot(1, u),
    lambda u: math.log1p(u * u),
    wavy,
    lambda u: math.hypot(1, u) + 0.6 * u,
)
KINKS = (
    abs,
    lambda u: u if u > 0 else -7 * u,
    lambda u: abs(u) + u * u,
    lambda u: math.log1p(abs(u)),
    lambda u: max(u * (1 + u), -u / 3),
    lambda u: abs(u) + abs(u - 1) + abs(u + 2),
)
VERDICTS = ("right", "false answer", "other optimum", "gave up", "left the limits")


def problems(shapes):
    draw = random.Random(1)
    for index in range(PROBLEMS):
        shape = shapes[index % len(shapes)]
        centre = draw.choice((-1, 1)) * 10 ** draw.uniform(-1, 3)
        width = 10 ** draw.uniform(-1, 1)
        xa = draw.uniform(-5, 5)
        xb = xa + draw.choice((-1, 1)) * 10 ** draw.uniform(-1, 0.5)
        yield lambda x, f=shape, c=centre, w=width: f(
            (x - c) / w
        ), xa, xb, shape != wavy


def compare_evaluations(client, name, shapes, highest_ratio):
    total = Counter()
    for function, xa, xb, unimodal in problems(shapes):
        plain, refining = Recorded(function), Recorded(function)
        bracket(plain, xa, xb)
        theirs = minimize_scalar(refining, (xa, xb))
        found = client.search_by_next(function, {"xa": xa, "xb": xb})
        refined = client.search_by_next(function, {"xa": xa, "xb": xb, "refine": True})
        assert found["status"] == "bracketed" and refined["refined"]["converged"]
        total["bracket"] += len(plain.xs)
        total["minimize_scalar"] += len(refining.xs)
        total["ours"] += found["fncalls"]
        total["refined"] += refined["fncalls"]
        excess = refined["refined"]["fx"] - theirs.fun
        # At a corner, two points within the tolerance can differ in value by more.
        apart = abs(refined["refined"]["x"] - theirs.x) > refined["refined"]["error"]
        total["worse"] += unimodal and apart and excess > 1e-8 * (1 + abs(theirs.fun))
    pairs = (("ours", "bracket"), ("refined", "minimize_scalar"))
    print_table(
        [f"{PROBLEMS} {name} problems", "Ours", "SciPy", "Ratio"],
        *([b, total[a], total[b], f"{total[a] / total[b]:.2f}"] for a, b in pairs),
    )
    print(
        f"\nUnimodal problems where SciPy is lower, outside our error: {total['worse']}"
    )
    cheap = total["refined"] <= highest_ratio * total["minimize_scalar"]
    return cheap and total["ours"] <= total["bracket"] and not total["worse"]


def case_function(client, case):
    """The case's own JavaScript, run by the service, so all routines see one function."""
    request = {k: v for k, v in case["request"].items() if k != "options"}
    sign = -1 if case["path"].endswith("max") else 1

    def function(x):
        if not math.isfinite(x):
            return math.nan
        answer = client.ok("/api/v1/steps/ascending-by", {**request, "a": x, "b": x})
        return sign * float(answer["points"][0]["fx"])

    return function


def by_bracket(function, options):
    starts = options.get("xa", 0.0), options.get("xb", 1.0)
    xa, xb, xc, fa, fb, fc, _ = bracket(function, *starts)
    finite = all(map(math.isfinite, (xa, xb, xc, fa, fb, fc)))
    ordered = min(xa, xc) < xb < max(xa, xc)
    valid = finite and ordered and fb <= min(fa, fc) and fb < max(fa, fc)
    return min(xa, xc), max(xa, xc), valid


def by_minimize_scalar(function, options):
    if "xmin" in options and "xmax" in options:
        bounds = options["xmin"], options["xmax"]
        result = minimize_scalar(function, bounds=bounds, method="bounded")
    else:
        starts = options.get("xa", 0.0), options.get("xb", 1.0)
        result = minimize_scalar(function, starts)
    if not result.success:
        raise RuntimeError(result.message)
    slack = 1e-4 * (1 + abs(result.x))
    return result.x - slack, result.x + slack, math.isfinite(result.fun)


def by_bracket_minimum(function, options):
    from scipy.optimize.elementwise import bracket_minimum

    limits = {name: options[name] for name in ("xmin", "xmax") if name in options}
    if "xa" in options and "xb" in options:
        left, right = sorted((options["xa"], options["xb"]))
    else:
        left, right = options.get("xmin", 0.0), options.get("xmax", 1.0)
    # It needs room between its starts and the limits, so it gets the middle half.
    middle, reach = (left + right) / 2, (right - left) / 4
    starts = {"xl0": middle - reach, "xr0": middle + reach}
    vectorised = numpy.vectorize(function, otypes=[float])
    result = bracket_minimum(vectorised, middle, **starts, **limits)
    # Status -1 is its way of saying that the optimum is at a limit.
    if not (result.success or (result.status == -1 and limits)):
        raise RuntimeError(result.status)
    slack = 0 if result.success else 1e-6
    return min(result.bracket) - slack, max(result.bracket) + slack, True


def judge(case, xs, claim):
    """claim is (low, high, valid), or None if the routine reported failure."""
    options, optima = case["request"]["options"], case["expect"].get("optimum")
    low, high = options.get("xmin", -math.inf), options.get("xmax", math.inf)
    if any(x < low or x > high for x in xs):
        return "left the limits"
    if claim is None:
        return "gave up" if optima else "right"
    if not optima or not claim[2]:
        return "false answer"
    overlaps = any(claim[0] <= b and a <= claim[1] for a, b in optima)
    return "right" if overlaps else "other optimum"


def judge_scipy(client, case, routine):
    function = Recorded(case_function(client, case))
    try:
        claim = routine(function, case["request"]["options"])
    except (RuntimeError, ValueError):
        claim = None
    return judge(case, function.xs, claim)


def judge_ours(client, case):
    options = {**case["request"]["options"], "prove": False}
    result = client.ok(case["path"], {**case["request"], "options": options})
    claim = None
    if result["converged"]:
        ends = ("lo", "hi") if result["status"] == "bracketed" else ("best", "best")
        claim = result[ends[0]]["x"], result[ends[1]]["x"], True
    return judge(case, [point["x"] for point in result["trace"]], claim)


def compare_hard_cases(client):
    text = (ROOT / "src/test/resources/cases/hard-functions.json").read_text()
    unmatched = {"scan", "refine"}
    cases = [
        c for c in json.loads(text) if not unmatched & set(c["request"]["options"])
    ]
    scores = {"ours": Counter(judge_ours(client, case) for case in cases)}
    routines = [by_bracket, by_minimize_scalar]
    if importlib.util.find_spec("scipy.optimize.elementwise"):
        routines.append(by_bracket_minimum)
    for routine in routines:
        verdicts = (judge_scipy(client, case, routine) for case in cases)
        scores[routine.__name__.removeprefix("by_")] = Counter(verdicts)
    print_table(
        [f"{len(cases)} hard cases", *VERDICTS],
        *([name, *(score[v] for v in VERDICTS)] for name, score in scores.items()),
    )
    return scores["ours"]["right"] == len(cases)


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    print("SciPy", scipy.__version__)
    with service() as running:
        passed = [
            compare_evaluations(running.client(), "smooth", SHAPES, 0.85),
            compare_evaluations(running.client(), "kinked", KINKS, 0.6),
            compare_hard_cases(running.client()),
            compare_ranges(running.client()),
            compare_roots(running.client()),
            compare_proofs(running.client(), case_function),
        ]
    sys.exit(0 if all(passed) else 1)
