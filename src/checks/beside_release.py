"""Lists the answers that got worse since a release: beside_release.py JAR [REQUESTS [SEED]].

Both jars get the same random formulas, with random mixes of options. A line is a place to
look: an answer also counts as worse where the release claimed too much.
"""

import json
import math
import random
import sys
from collections import Counter
from pathlib import Path

import harness
from quality_proofs import random_formula

# Shapes in u that sit near the line between two verdicts.
AWKWARD = """
sin(u) / u; (1 - cos(u)) / u ** 2; u ** 3 / (exp(u) - 1); (exp(u) - 1) / u; u * log(u); 1 / u;
1 / u ** 2; log(abs(u)); u + 1 / u; tan(u); sqrt(abs(u)); cbrt(u); abs(u); max(0, u); floor(u);
round(u * u * 100) / 100; (u < 0 ? u - 1 : u + 1); exp(-u); tanh(u); exp(-u * u); u ** 3; u ** 4;
u * u; 1 - cos(u); sqrt(1 - u * u); sqrt(u * u + 1) - u; (1 + 1 / u) ** u; gamma(u); cosh(u);
(u + 1) ** 3 - 3 * (u + 1) ** 2 + 3 * (u + 1) - 1; u * u + 1e-6 * (sin(u * 9876.5) * 43758.5 % 1);
u + 1e-7 * (sin(u * 9876.5) * 43758.5 % 1)
""".split(
    ";"
)


def formula(draw):
    if draw.random() < 0.5:
        line = f" + {draw.uniform(-0.5, 0.5):.2f} * x" * draw.randrange(2)
        return random_formula(draw, 3) + line + f" - {draw.uniform(0, 2):.2f}"
    shift = draw.choice((0, 1, round(draw.uniform(-4, 4), 3)))
    scale = draw.choice((1, round(10 ** draw.uniform(-1, 1), 2)))
    offset = draw.choice((0, 0, round(draw.uniform(-2, 2), 2)))
    shape = draw.choice(("(%s)", "-(%s)")) % draw.choice(AWKWARD).strip()
    return f"const u = (x - ({shift})) * {scale}; {shape} + {offset}"


def options(draw, goal):
    low, high = (round(draw.uniform(*ends), 2) for ends in ((-6, 0), (0.5, 8)))
    low = draw.choice((low, low, 0))
    xa, xb = (round(draw.uniform(low, high), 3) for _ in range(2))
    limits = draw.choice(({}, {}, {"xmin": low}, *[{"xmin": low, "xmax": high}] * 3))
    chosen = limits | draw.choice(({}, {}, {"xa": xa}, {"xa": xa, "xb": xb}))
    extras = {
        "refine": (0.7, True),
        "prove": (0.5, False),
        "xtol": (0.06, 10 ** draw.uniform(-14, -1)),
        "xatol": (0.08, 10 ** draw.uniform(-8, 0)),
        "fatol": (0.08, 10 ** draw.uniform(-10, -1)),
        "maxfun": (0.06, draw.randint(1, 60)),
        "maxiter": (0.02, draw.randint(0, 10)),
        "scan": (0.06, draw.randint(2, 40)),
        "integer": (0.04 * ("xa" not in chosen), True),
        "find": (
            0.5 * (len(limits) == 2),
            "all" if goal == "root" else draw.choice(("best", "all")),
        ),
    }
    return chosen | {k: v for k, (odds, v) in extras.items() if draw.random() < odds}


def entries(answer):
    return answer.get("roots", answer.get("optima", []))


def losses(old, new, request, sign):
    """The ways in which the new answer is worse than the old."""
    if old["converged"] and not new["converged"]:
        yield "no longer converges"
    if old["proven"] and not new["proven"]:
        yield "no longer proven"
    if old.get("cause") and old["cause"] != new.get("cause") and not new["proven"]:
        yield "another cause"
    if len(new.get("warnings", [])) > len(old.get("warnings", [])):
        yield "a new warning"
    if len(entries(new)) < len(entries(old)):
        yield "fewer entries"
    if "refined" in old and "refined" in new:
        before, after = old["refined"], new["refined"]
        apart = abs(before["x"] - after["x"]) > before["error"] + after["error"]
        loose = {"xtol", "xatol", "fatol"} & set(request["options"])
        blur = max(100 * before["error"], 1e-9 * max(1, abs(before["x"])))
        if apart and sign * (after["fx"] - before["fx"]) > 1e-8 * abs(before["fx"]):
            yield "a worse optimum"
        if not apart and not loose and after["error"] > blur:
            yield "a wider error"
        if not apart and (old["status"], new["status"]) == ("bracketed", "touching"):
            yield "only touching"
    if old["converged"] and new["fncalls"] > 2 * old["fncalls"] + 10:
        yield "more evaluations"


def compare(release, current, count, seed):
    """Prints each loss, and gives the count of each kind, both ways."""
    draw, worse, better = random.Random(seed), Counter(), Counter()
    for _ in range(count):
        goal = draw.choice(("min", "max", "root", "root"))
        request = {"function": formula(draw), "options": options(draw, goal)}
        (was, old), (now, new) = (
            client.post(f"/api/v1/bracket/{goal}", request)
            for client in (release, current)
        )
        sign = {"min": 1, "max": -1, "root": math.nan}[goal]
        found = [f"HTTP {now}"] if now == 500 or was == 200 != now else []
        if was == now == 200:
            found = list(losses(old, new, request, sign))
            better.update(losses(new, old, request, sign))
        worse.update(found)
        if found:
            print(f"{', '.join(found)}: /{goal} {json.dumps(request)}")
            for answer in (old, new):
                print("   ", answer.get("fncalls"), answer.get("message", answer))
    return worse, better


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    count, seed = map(int, [*sys.argv[2:], *(5000, 1)[len(sys.argv) - 2 :]])
    jar = Path(sys.argv[1]).resolve()
    with harness.service(jar=jar) as release, harness.service() as current:
        worse, better = compare(release.client(), current.client(), count, seed)
    harness.print_table(
        ["Loss", "Since the release", "Going back to it"],
        *([kind, worse[kind], better[kind]] for kind in worse | better),
    )
    sys.exit(1 if any(kind.startswith("HTTP") for kind in worse) else 0)
