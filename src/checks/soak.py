"""Mixes good requests with runaway scripts, failing callbacks and killed workers.

soak.py [SECONDS [SETTING...]] fails if a good request fails, if a runaway is refused
unrun, or if memory, threads or processes grow.
"""

import itertools
import random
import sys
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor

import psutil

import harness
from harness import MIN, print_table

RUNAWAYS = (
    "for (;;);",
    "const all = []; for (;;) all.push({x});",
    "x + Number((7n ** (10n ** 8n)) % 5n)",
    "(function deeper() { deeper(); })()",
    "Array.prototype.lastIndexOf.call({length: 2 ** 53 - 1}, 1)",
    "(function again() { Promise.resolve().then(again); })(); x",
    "for (;;) console.log('x'.repeat(1e4));",
)
FIT = {"params": {"d": list(range(2001))}, "options": {"refine": True}}
PROVEN_RANGE = {"xmin": -5, "xmax": 5, "find": "all", "prove": True}
TABLE = {
    "function": "(x - params.c) ** 2 + sin(x)",
    "columns": {"c": [row / 500 for row in range(50_000)]},
    "options": {"refine": True, "prove": True},
}
KILL_EVERY_SECONDS = 20
ALLOWED_GROWTH = 1.2


def good_reply(body):
    return 200, {"fx": (body["x"] - 3) ** 2}


def bad_reply(body):
    if body["params"]["fault"] == "slow":
        time.sleep(1)
    return (500, {}) if body["params"]["fault"] == "status" else (200, "nonsense")


def outcome(request, answer):
    if "code" in answer:
        return answer["code"]
    table = "columns" in request
    statuses, proven = (
        (answer[key] if table else [answer[key]]) for key in ("status", "proven")
    )
    if request.get("options", {}).get("prove") and not all(proven):
        return "not proven"
    return ", ".join(sorted(set(statuses)))


def send_until(end, service, requests):
    """Returns how the requests ended, and the longest that one took."""
    client, outcomes, longest = service.client(), Counter(), 0
    for request in itertools.cycle(requests):
        started = time.monotonic()
        if started > end:
            return outcomes, longest
        _, answer = client.post(
            MIN + ("/table" if "columns" in request else ""), request
        )
        outcomes[outcome(request, answer)] += 1
        longest = max(longest, time.monotonic() - started)
        time.sleep(0.05)


def kill_until(end, service):
    draw, kills = random.Random(1), 0
    while time.monotonic() + KILL_EVERY_SECONDS < end:
        time.sleep(KILL_EVERY_SECONDS)
        try:
            draw.choice(service.workers()).kill()
            kills += 1
        except psutil.NoSuchProcess:
            continue
    return kills


def clients(good_url, bad_url):
    runaways = [{"function": function} for function in RUNAWAYS]
    nested = "sum(params.d, a => sum(params.d, b => sum(params.d, c => x)))"
    runaways.append({"function": nested, **FIT})
    runaways.append({"function": "sin(x) ** 2 + cos(x) ** 2", "options": PROVEN_RANGE})
    failing = {"url": bad_url, "timeoutSeconds": 0.3}
    return {
        "good script": [{"function": "let s = sin(x); s += (x - 37.5) ** 2; s"}],
        "good new scripts": [{"function": f"x -= {n}; abs(x)"} for n in range(5000)],
        "good new formulas": [
            {"function": f"sum(params.d, v => abs(v - x - {n}))", **FIT}
            for n in range(5000)
        ],
        "good proofs": [
            {"function": f"sin({n} * x) + x * x / 99", "options": PROVEN_RANGE}
            for n in range(1, 40)
        ],
        "good tables": [TABLE],
        "good callback": [{"callback": {"url": good_url}}],
        "runaway scripts": runaways,
        "more runaway scripts": runaways[2:] + runaways[:2],
        "failing callbacks": [
            {"callback": failing, "params": {"fault": fault}}
            for fault in ("status", "shape", "slow")
        ],
    }


def report(results, samples):
    print_table(
        ["Client", "Outcomes", "Longest"],
        *(
            [name, ", ".join(f"{n} {k}" for k, n in seen.items()), f"{longest:.1f} s"]
            for name, (seen, longest) in results.items()
        ),
    )
    size = len(samples) // 5
    fifths = [samples[i * size : (i + 1) * size] for i in range(5)]
    peaks = [[round(max(column)) for column in zip(*fifth)] for fifth in fifths]
    series = dict(zip(("Memory, MiB", "Threads", "Processes"), zip(*peaks)))
    print_table(
        ["Peak in each fifth", 1, 2, 3, 4, 5],
        *([name, *values] for name, values in series.items()),
    )
    flat = all(v[-1] <= ALLOWED_GROWTH * max(v[1:3]) for v in series.values())
    good = [seen for name, (seen, _) in results.items() if name.startswith("good")]
    all_ran = not any("script-syntax" in seen for seen, _ in results.values())
    return flat and all_ran and all(set(seen) == {"bracketed"} for seen in good)


def soak(duration, settings):
    with (
        harness.service(*settings) as service,
        harness.callback(good_reply) as good_url,
        harness.callback(bad_reply) as bad_url,
        ThreadPoolExecutor(12) as threads,
    ):
        end = time.monotonic() + duration
        senders = {
            name: threads.submit(send_until, end, service, requests)
            for name, requests in clients(good_url, bad_url).items()
        }
        kills = threads.submit(kill_until, end, service)
        samples = []
        while time.monotonic() < end:
            samples.append(service.usage())
            time.sleep(1)
        print("Workers killed from outside:", kills.result())
        return report({name: task.result() for name, task in senders.items()}, samples)


if __name__ == "__main__":
    seconds = int(sys.argv[1]) if sys.argv[1:] else 300
    sys.exit(0 if soak(seconds, sys.argv[2:]) else 1)
