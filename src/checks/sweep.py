"""Ordinary problems by the thousand, each made from its answer: sweep.py [ROWS [SEED]].

A fault in one row of a thousand gets past any list of cases, and spoils every large table.
"""

import math
import random
import sys
from types import SimpleNamespace
from typing import NamedTuple

from scipy import special

import harness

NAMES = vars(math) | {
    "digamma": special.digamma,
    "normCdf": special.ndtr,
    "gammaP": special.gammainc,
}
UNIT = {"xmin": 0, "xmax": 1}
POSITIVE = {"xmin": 0}


class Family(NamedTuple):
    """Solves g(x) = y for a root, and g'(x) = y for an optimum. g is JavaScript and Python."""

    goal: str
    g: str
    answers: tuple
    tries: list
    params: dict = {}


FAMILIES = {
    "bond yield": Family(
        "root",
        "params.c / (1 + x) + params.c / (1 + x) ** 2 + (100 + params.c) / (1 + x) ** 3",
        (0.002, 0.3),
        [{}, {"guess": 0.05}],
        {"c": (0.5, 12)},
    ),
    "savings plan": Family(
        "root",
        "((1 + x) ** params.n - 1) / x",
        (0.001, 0.15),
        [{"guess": 0.03}, UNIT],
        {"n": (4, 120)},
    ),
    "put volatility": Family(
        "root",
        "params.k * normCdf(log(params.k) / x + x / 2) - normCdf(log(params.k) / x - x / 2)",
        (0.1, 1.5),
        [{"guess": 0.3}, {"xmin": 0.01, "xmax": 4}],
        {"k": (0.8, 1.25)},
    ),
    "inverse digamma": Family(
        "root", "digamma(x)", (0.05, 200), [{"xa": 1, "xb": 2}, {"guess": 3}]
    ),
    "gamma quantile": Family(
        "root", "gammaP(params.a, x)", (0.5, 8), [{"guess": 2}], {"a": (1, 6)}
    ),
    "hyperbolic orbit": Family(
        "root", "params.e * sinh(x) - x", (0.02, 8), [{}], {"e": (1.01, 5)}
    ),
    "involute": Family(
        "root", "tan(x) - x", (0.05, 1.4), [{"guess": 0.5}, {"xmin": 0, "xmax": 1.5}]
    ),
    "catenary": Family("root", "sinh(x) / x", (0.05, 12), [{}, {"guess": 1}]),
    "water waves": Family(
        "root", "9.81 * x * tanh(params.h * x)", (0.01, 5), [POSITIVE], {"h": (1, 100)}
    ),
    "final size": Family("root", "-log(1 - x) / x", (0.01, 0.999), [{}, UNIT]),
    "weak acid": Family(
        "root",
        "x - 1e-14 / x - 0.1 * params.k / (params.k + x)",
        (1e-11, 1e-2),
        [UNIT, {"guess": 1e-7}],
        {"k": (1e-6, 1e-3)},
    ),
    "circular segment": Family("root", "x - sin(x)", (0.05, 6.2), [{}, {"guess": 3}]),
    "radiator": Family(
        "root",
        "5.67e-8 * x ** 4 + params.h * x",
        (50, 3000),
        [POSITIVE, {"guess": 300}],
        {"h": (1, 100)},
    ),
    "Poisson rate": Family(
        "max", "params.n * log(x)", (0.01, 500), [{}, {"guess": 1}], {"n": (1, 1e4)}
    ),
    "log partition": Family(
        "min", "log(1 + exp(x) + exp(2 * x))", (0.02, 4), [{}, {"guess": 1}]
    ),
    "lot size": Family(
        "min",
        "params.d / x",
        (0.01, 3000),
        [POSITIVE, {"guess": 10}],
        {"d": (0.1, 1e6)},
    ),
    "relative entropy": Family(
        "min",
        "x * log(x / params.q) + (1 - x) * log((1 - x) / (1 - params.q))",
        (0.001, 0.99),
        [{}, UNIT, {"guess": 0.5}],
        {"q": (0.05, 0.9)},
    ),
    "refraction": Family(
        "min", "sqrt(params.h ** 2 + x * x)", (0.05, 8), [{}], {"h": (1, 10)}
    ),
    "beta shape": Family(
        "min",
        "lgamma(x) - lgamma(x + params.b)",
        (0.1, 20),
        [POSITIVE, {"guess": 1}],
        {"b": (0.5, 10)},
    ),
    "barrier": Family("min", "-log(x) - log(1 - x)", (0.001, 0.99), [{}, UNIT]),
}


class Hopeless(NamedTuple):
    """A question that has no answer for any y in this range."""

    goal: str
    function: str
    ys: tuple
    tries: list


NO_ANSWER = {
    "loan never repaid": Hopeless(
        "root",
        "x / (1 - (1 + x)^-60) - y",
        (1e-4, 0.016),
        [UNIT, {"guess": 0.01, **POSITIVE}],
    ),
    "hyperbola and asymptote": Hopeless(
        "root", "sqrt(x^2 + y) - x", (0.1, 100), [{}, {"guess": 1e9}]
    ),
    "saturation": Hopeless("root", "1 - tanh(y * x)", (0.1, 10), [{}, {"guess": 50}]),
    "pole alone": Hopeless("root", "1 / (x - y)", (0.1, 100), [{}, {"guess": 1}]),
    "near miss": Hopeless("root", "(x - 2)^2 + y", (1e-9, 1), [{}, UNIT]),
    "separated classes": Hopeless(
        "min", "log(1 + exp(-y * x))", (0.1, 10), [{}, {"guess": 1}]
    ),
    "no events": Hopeless("max", "-y * exp(x)", (0.1, 1000), [{}, {"guess": -3}]),
}


def log_uniform(draw, ends):
    return math.exp(draw.uniform(*map(math.log, ends)))


def table_of(family, draw, rows):
    """The answers, and the columns that have them."""
    g = eval("lambda x, params: " + family.g, NAMES)
    answers = [log_uniform(draw, family.answers) for _ in range(rows)]
    columns = {
        key: [log_uniform(draw, ends) for _ in answers]
        for key, ends in family.params.items()
    }

    def y(row, x):
        own = SimpleNamespace(**{key: cells[row] for key, cells in columns.items()})
        if family.goal == "root":
            return float(g(x, own))
        wide, narrow = (
            (g(x + h, own) - g(x - h, own)) / (2 * h) for h in (2e-4 * x, 1e-4 * x)
        )
        return (4 * narrow - wide) / 3

    return answers, columns | {"y": [y(*each) for each in enumerate(answers)]}


def wrong_rows(table, answers, share):
    return [
        row
        for row, x in enumerate(answers)
        if table["status"][row] != "bracketed"
        or table["doubt"][row]
        or table["message"][row]
        or abs(table["x"][row] - x) > share * x
    ]


def sweep(client, rows, seed):
    """Prints each table with wrong rows. Gives their number, and the share proven."""
    wrong, proven = 0, []
    for name, family in FAMILIES.items():
        answers, columns = table_of(family, random.Random(f"{name} {seed}"), rows)
        root = family.goal == "root"
        function = family.g + (" - params.y" if root else " - params.y * x")
        for start in family.tries:
            for prove in (None, False):
                options = {**start, "refine": True, "prove": prove}
                table = client.ok(
                    f"/api/v1/bracket/{family.goal}/table",
                    {"function": function, "columns": columns, "options": options},
                )
                proven += table["proven"] if prove is None else []
                bad = wrong_rows(table, answers, 1e-8 if root else 1e-4)
                wrong += len(bad)
                for row in bad[:1]:
                    params = {key: cells[row] for key, cells in columns.items()}
                    print(f"{name}: {len(bad)} wrong with {options}, as for {params}:")
                    print(f"  {table['x'][row]} for {answers[row]}.", end=" ")
                    print(table["message"][row])
    return wrong, sum(proven) / len(proven)


def false_solutions(client, rows, seed):
    """Prints each table that solves a question without an answer. Counts such rows."""
    count = 0
    for name, family in NO_ANSWER.items():
        draw = random.Random(f"{name} {seed}")
        ys = [log_uniform(draw, family.ys) for _ in range(rows)]
        for start in family.tries:
            table = client.ok(
                f"/api/v1/bracket/{family.goal}/table",
                {
                    "function": family.function,
                    "columns": {"y": ys},
                    "options": {**start, "refine": True},
                },
            )
            solved = [(y, x) for y, x in zip(ys, table["solution"]) if x is not None]
            count += len(solved)
            if solved:
                print(f"{name}: {len(solved)} solved with {start}, as {solved[0]}")
    return count


if __name__ == "__main__":
    rows, seed = map(int, [*sys.argv[1:], *(5000, 1)[len(sys.argv) - 1 :]])
    with harness.service() as service:
        wrong, proven = sweep(service.client(), rows, seed)
        wrong += false_solutions(service.client(), rows, seed)
    print(f"{wrong} rows wrong, {proven:.2%} proven")
    sys.exit(1 if wrong else 0)
