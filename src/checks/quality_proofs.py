"""Right answers with proofs, by sampling alone and by SciPy, for quality.py."""

import json
import math
import random
from collections import Counter

import numpy
from scipy import optimize

from harness import MIN, ROOT, print_table
from quality_ranges import ROOT_PATH

RANGE = {"xmin": -5, "xmax": 5}
FUNCTIONS = "sin cos sin cos tan exp log sqrt abs atan tanh erf".split()


def by_shgo(function, low, high):
    found = optimize.shgo(
        lambda x: function(x[0]), [(low, high)], n=64, sampling_method="sobol"
    )
    return found.x[0]


def by_scipy(function, options, for_root):
    """What its user would call. All roots are the changes of sign among 200 points."""
    ends = options.get("xmin"), options.get("xmax")
    if options.get("find") == "all":
        xs = numpy.linspace(*ends, 200)
        signs = numpy.sign([function(x) for x in xs])
        changes = numpy.flatnonzero(signs[:-1] * signs[1:] < 0)
        return [optimize.brentq(function, xs[i], xs[i + 1]) for i in changes]
    if options.get("find") == "best":
        return [by_shgo(function, *ends)]
    if for_root and None in ends:
        return [optimize.newton(function, options.get("xa", 1))]
    if for_root:
        return [optimize.brentq(function, *ends)]
    bounded = {} if None in ends else {"bounds": ends, "method": "bounded"}
    return [optimize.minimize_scalar(function, **bounded).x]


def ours(client, path, request, prove):
    options = {**request["options"], "prove": prove}
    result = client.ok(path, {**request, "options": options})
    places = result.get("roots", [result["refined"]] if result["converged"] else [])
    return [place["x"] for place in places], result


def is_right(found, expect):
    """To three digits, so that SciPy's default tolerances do not count against it."""
    wanted = [expect["lists"]] if "lists" in expect else expect["optimum"]
    wanted = wanted if "lists" in expect else [[(a + b) / 2] for a, b in wanted]
    return any(
        len(found) == len(each) and numpy.allclose(found, each, rtol=1e-3, atol=1e-12)
        for each in wanted
    )


def score(total, client, case, function):
    path, request, expect = case["path"], case["request"], case["expect"]
    found, result = ours(client, path, request, None)
    total["problems"] += 1
    total["right"] += is_right(found, expect)
    total["proven"] += result["proven"]
    total["by sampling"] += is_right(ours(client, path, request, False)[0], expect)
    try:
        theirs = by_scipy(function, request["options"], path == ROOT_PATH)
    except (RuntimeError, ValueError, TypeError):
        theirs = []
    total["by SciPy"] += is_right(theirs, expect)


def needles():
    """A well between 1e-6 and 1e-2 wide, or the two roots that it makes."""
    draw = random.Random(1)
    for index in range(100):
        centre, width = draw.uniform(-5, 5), 10 ** draw.uniform(-6, -2)
        text = f"2 + sin(3 * x) - 4 * exp(-(((x - {centre}) / {width}) ** 2))"
        function = eval("lambda x: " + text, {"sin": math.sin, "exp": math.exp})
        sides = (centre - 3 * width, centre + 3 * width)
        roots = [optimize.brentq(function, side, centre) for side in sides]
        path, find, expect = (
            (MIN, "best", {"optimum": [sides]}),
            (ROOT_PATH, "all", {"lists": roots}),
        )[index % 2]
        request = {"function": text, "options": {**RANGE, "find": find}}
        yield {"path": path, "request": request, "expect": expect}, function


def random_formula(draw, depth):
    if depth == 0:
        return draw.choice(("x", "x", f"{draw.uniform(0.1, 3):.2f}"))
    inner, kind = random_formula(draw, depth - 1), draw.random()
    if kind < 0.4:
        return f"{draw.choice(FUNCTIONS)}({inner})"
    if kind < 0.5:
        return f"(({inner}) ** {draw.randint(2, 4)})"
    other = random_formula(draw, draw.randrange(depth))
    return f"({inner} {draw.choice('++--**/')} {other})"


def share_settled(client):
    draw, settled = random.Random(1), Counter()
    for _ in range(500):
        line = f" + {draw.uniform(-0.5, 0.5):.2f} * x - {draw.uniform(0, 2):.2f}"
        text = random_formula(draw, 3) + line
        for path, find in ((ROOT_PATH, "all"), (MIN, "best")):
            request = {"function": text, "options": {**RANGE, "find": find}}
            result = client.ok(path, request)
            pole = find == "best" and result.get("cause") == "pole"
            settled[find] += result["proven"] or pole
    return settled["all"] / 500, settled["best"] / 500


def compare_proofs(client, case_function):
    totals = {"textbook": Counter(), "needles": Counter()}
    for case in json.loads((ROOT / "src/test/resources/cases/fields.json").read_text()):
        score(totals["textbook"], client, case, case_function(client, case))
    for case, function in needles():
        score(totals["needles"], client, case, function)
    print_table(
        ["", *totals["needles"]], *([name, *t.values()] for name, t in totals.items())
    )
    roots, best = share_settled(client)
    print(f"\nRandom formulas: all roots proven {roots:.1%}, best or a pole {best:.1%}")
    return (
        all(t["right"] == t["problems"] for t in totals.values())
        and all(t["proven"] >= 0.93 * t["problems"] for t in totals.values())
        and roots >= 0.94
        and best >= 0.9
    )
