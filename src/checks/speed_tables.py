"""Times tables, batches and a range beside SciPy in this process, which must be 1.15 or newer."""

import math
import time

import numpy
import scipy
from scipy.integrate import quad
from scipy.optimize import bracket, brentq, elementwise, minimize_scalar, shgo

import harness
from harness import MIN, print_table
from timing import faster, in_turns, ms, sender, times

ROWS = 50_000
BOWL = "(x - params.c) ** 2 + sin(x)"


def orbits(rows):
    """The route, the request, and the same work in SciPy."""
    draw = numpy.random.default_rng(1)
    e, m = draw.uniform(0, 0.9, rows), draw.uniform(0, 2 * math.pi, rows)
    request = {
        "function": "x - params.e * sin(x) - params.m",
        "columns": {"e": e.tolist(), "m": m.tolist()},
        "options": {"xmin": 0, "xmax": 7, "refine": True},
    }

    def theirs():
        found = elementwise.find_root(
            lambda x, e, m: x - e * numpy.sin(x) - m, (0, 7), args=(e, m)
        )
        assert found.success.all()

    return "/api/v1/bracket/root/table", request, theirs


def bowls(rows):
    c = numpy.random.default_rng(1).uniform(1, 100, rows)
    request = {
        "function": BOWL,
        "columns": {"c": c.tolist()},
        "options": {"refine": True},
    }

    def f(x, c):
        return (x - c) ** 2 + numpy.sin(x)

    def theirs():
        around = elementwise.bracket_minimum(f, 0, args=(c,))
        assert elementwise.find_minimum(f, around.bracket, args=(c,)).success.all()

    return MIN + "/table", request, theirs


def tables(client):
    for name, work in (("Kepler's equation", orbits), ("Minima", bowls)):
        path, request, theirs = work(ROWS)
        sampled = {**request, "options": {**request["options"], "prove": False}}
        assert all(client.ok(path, request)["proven"])
        ours = sender(client, path, sampled), sender(client, path, request)
        plain, proven, they = in_turns(*ours, theirs, rounds=21, warm_up=10)
        yield faster(f"{name}, {ROWS:,} rows, prove: false", plain, they)
        yield faster("The same, proven", proven, they)
        sizes = (sender(client, *work(rows)[:2]) for rows in (100_000, 10_000))
        large, small = in_turns(*sizes, rounds=15, warm_up=3)
        yield "100,000 rows, beside 10,000", ms(large), ms(small), times(
            large / small
        ) + " its time"


def batch(client):
    centres = numpy.linspace(1, 100, 10_000).tolist()
    request = {"function": BOWL, "problems": [{"params": {"c": c}} for c in centres]}
    we, they = in_turns(
        sender(client, MIN + "/batch", request),
        lambda: [bracket(lambda x: (x - c) ** 2 + math.sin(x)) for c in centres],
        rounds=21,
        warm_up=40,
    )
    yield faster("Batch of 10,000, beside a loop over bracket", we, they)


def best(client):
    request = {
        "function": "sin(x) + sin(10 * x / 3) + log(x) - 0.84 * x",
        "options": {"xmin": 2.7, "xmax": 7.5, "find": "best"},
    }

    def f(at):
        (x,) = at
        return math.sin(x) + math.sin(10 * x / 3) + math.log(x) - 0.84 * x

    assert client.ok(MIN, request)["proven"]
    we, they = in_turns(
        sender(client, MIN, request),
        lambda: shgo(f, [(2.7, 7.5)]),
        rounds=200,
        warm_up=2000,
    )
    yield faster("The best minimum, proven, beside shgo", we, they)


def redshifts(rows):
    distances = numpy.linspace(50, 20_000, rows).tolist()
    request = {
        "function": "4282.7 (1 + z) integral(t => 1 / sqrt(0.3 (1 + t)^3 + 0.7), 0, z) = d",
        "columns": {"d": distances},
        "options": {"xmin": 0, "xmax": 10, "refine": True},
    }

    def excess(z, d):
        along = quad(
            lambda t: 1 / math.sqrt(0.3 * (1 + t) ** 3 + 0.7),
            0,
            z,
            epsabs=0,
            epsrel=1e-12,
        )
        return 4282.7 * (1 + z) * along[0] - d

    def theirs():
        return {"x": [brentq(excess, 0, 10, (d,), xtol=1e-14) for d in distances]}

    return "Redshifts, beside brentq over quad", "root", request, theirs


def intervals(rows):
    counts = [(k, k + 1 + k * 37 % 400) for k in range(1, rows + 1)]
    request = {
        "function": "k log(p) + (n - k) log(1 - p)",
        "columns": dict(zip("kn", zip(*counts))),
        "options": {"xmin": 0, "xmax": 1, "margin": 1.92},
    }

    def ends(k, n):
        def cost(p):
            return -k * math.log(p) - (n - k) * math.log(1 - p)

        best = minimize_scalar(cost, bounds=(0, 1), options={"xatol": 1e-12})
        return [
            brentq(lambda p: cost(p) - best.fun - 1.92, best.x, end, xtol=1e-12)
            for end in (1e-15, 1 - 1e-15)
        ]

    def theirs():
        return dict(zip(("from", "to"), zip(*(ends(*count) for count in counts))))

    return "Intervals, beside minimize_scalar and two brentq", "max", request, theirs


def studies(client):
    for name, goal, request, theirs in (redshifts(2000), intervals(2000)):
        path = f"/api/v1/bracket/{goal}/table"
        ours = client.ok(path, request)
        for column, cells in theirs().items():
            assert numpy.allclose(ours[column], cells, rtol=1e-9, atol=0)
        yield faster(
            name, *in_turns(sender(client, path, request), theirs, rounds=9, warm_up=8)
        )


if __name__ == "__main__":
    with harness.service() as service:
        # The service warms itself up until the first request.
        time.sleep(20)
        rows = [
            row
            for part in (best, tables, batch, studies)
            for row in part(service.client())
        ]
    print_table(["Work", "Ours", f"SciPy {scipy.__version__}", "Ratio"], *rows)
