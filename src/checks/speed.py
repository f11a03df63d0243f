"""Times the packaged jar beside its peers, in turns within one run, and prints ratios.

speed.py [PART...] runs some of: start small scripts fit table proofs heavy batch callback core
BASELINE_JAR names an earlier release, to be timed beside this one in start and scripts.
SCIPY_PYTHON names another Python whose SciPy is the peer in table.
"""

import gc
import itertools
import json
import multiprocessing
import os
import re
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

import numpy
from scipy.optimize import bracket, minimize_scalar

import harness
from harness import JAR, MIN, ROOT, Client, free_port, print_table

SMALL = "(x-37.5)**2+sin(x)"
TERMS = 100_000
SUMS = {
    "d² + d⁴": ("d ** 2 + d ** 4", lambda d: d**2 + d**4),
    "√(1 + d²)": ("sqrt(1 + d * d)", lambda d: numpy.sqrt(1 + d * d)),
    "log(1 + d²)": ("log(1 + d * d)", lambda d: numpy.log(1 + d * d)),
}
# An assignment makes this a script, which needs a worker.
SMALL_SCRIPT = "let s = 0; s += " + SMALL
FITS = {
    "formula": "params.d.reduce((s, v) => s + log1p((v - x) ** 2), 0)",
    "for loop": "let s = 0; for (const v of params.d) s += log1p((v - x) ** 2); s",
}
TABLE_PEER = """
import math, sys, time, scipy
from scipy import optimize
print(scipy.__version__, flush=True)
for line in sys.stdin:
    routine, rows = getattr(optimize, line.split()[0]), int(line.split()[1])
    for c in [1 + 99 * index / rows for index in range(rows)]:
        routine(lambda x: (x - c) ** 2 + math.sin(x))
    print(flush=True)
"""
JARS = [JAR, *filter(None, [os.environ.get("BASELINE_JAR")])]


def seconds(action):
    # Python's collector would charge a large parse for the size of this process.
    gc.disable()
    start = time.perf_counter()
    action()
    elapsed = time.perf_counter() - start
    gc.enable()
    return elapsed


def in_turns(*actions, rounds, warm_up):
    """The median time of each action, taken alternately so that all meet the same noise."""
    times = [[seconds(action) for action in actions] for _ in range(warm_up + rounds)]
    return [statistics.median(column) for column in zip(*times[warm_up:])]


def ms(value):
    return f"{value * 1000:.3g} ms" if value < 1 else f"{value:.3g} s"


def times(value):
    return f"{value:.2f} ×"


def heavy(service):
    client, indices = service.client(), numpy.arange(1.0, TERMS + 1)

    def source(term):
        loop = f"for (let i = 1; i <= {TERMS}; i++)"
        return f"let s = 0; {loop} {{ const d = x - params.c * i; s += {term}; }} s"

    def ours(function, c=5e-5):
        request = {"function": function, "params": {"c": c}}
        client.ok(MIN, {**request, "options": {"refine": True}})

    def theirs(term, c):
        data = c * indices
        minimize_scalar(lambda x: term(x - data).sum())

    quartic = source(SUMS["d² + d⁴"][0])
    yield "Heavy sum, first in a new service", ms(
        seconds(lambda: ours(quartic))
    ), "", ""
    for name, (script, term) in SUMS.items():
        our_c, their_c = itertools.count(5e-5, 1e-7), itertools.count(5e-5, 1e-7)
        we, they = in_turns(
            lambda: ours(source(script), next(our_c)),
            lambda: theirs(term, next(their_c)),
            rounds=100,
            warm_up=300,
        )
        yield f"Heavy sum of {name}", ms(we), ms(they), times(they / we) + " as fast"
    sources = (f"{quartic} + {n}" for n in itertools.count())
    (first,) = in_turns(lambda: ours(next(sources)), rounds=9, warm_up=0)
    yield "Heavy sum, first call of a new source", ms(first), "", ""


def centres(count):
    return [1 + 99 * index / count for index in range(count)]


def sender(client, path, request):
    """From bytes sent to bytes received."""
    body = json.dumps(request).encode()

    def send():
        status, answer = client.send("POST", path, body)
        assert status == 200, answer

    return send


def table(service):
    def ours(rows, **options):
        request = {"function": "(x - params.c) ** 2 + sin(x)", "options": options}
        request["columns"] = {"c": centres(rows)}
        return sender(service.client(), MIN + "/table", request)

    command = [os.environ.get("SCIPY_PYTHON", sys.executable), "-c", TABLE_PEER]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with harness.running(command, **pipes) as loop:
        version = loop.stdout.readline().strip()

        def theirs(routine, rows):
            print(routine, rows, file=loop.stdin, flush=True)
            loop.stdout.readline()

        for name, rows, routine, options, rounds in (
            ("Table", 10_000, "bracket", {}, 21),
            ("Refined table", 100_000, "minimize_scalar", {"refine": True}, 3),
        ):
            we, they = in_turns(
                ours(rows, **options),
                lambda: theirs(routine, rows),
                rounds=rounds,
                warm_up=rounds,
            )
            name += f" of {rows:,}, beside SciPy {version}"
            yield name, ms(we), ms(they), times(they / we) + " as fast"
    large, we = in_turns(ours(100_000), ours(10_000), rounds=11, warm_up=5)
    yield "Table of 100,000", ms(large), "", times(large / we) + " a table of 10,000"


def fit(service):
    with peer() as port:
        for name, function in FITS.items():
            ours = {}
            for size, rounds in ((10_000, 100), (100_000, 25)):
                data = numpy.random.default_rng(1).normal(5, 2, size).tolist()
                request = {"function": function, "params": {"d": data}}
                request["options"] = {"refine": True}
                ours[size], they = in_turns(
                    sender(service.client(), MIN, request),
                    sender(Client(port), "/fit", request),
                    rounds=rounds,
                    warm_up=rounds,
                )
                ratio = times(they / ours[size]) + " as fast"
                yield f"Fit to {size:,}, {name}", ms(ours[size]), ms(they), ratio
            yield "Ten times the data", "", "", times(ours[100_000] / ours[10_000])


def proofs(service):
    data = numpy.random.default_rng(1).normal(5, 2, 100_000).tolist()
    fit = {"function": FITS["formula"], "params": {"d": data}}
    rows = {"function": "(x - params.c) ** 2 + sin(x)"}
    rows["columns"] = {"c": centres(10_000)}
    for name, path, request, rounds in (
        ("A small formula", MIN, {"function": SMALL}, 20_000),
        ("Fit to 100,000", MIN, fit, 50),
        ("Fit to 1,000", MIN, {**fit, "params": {"d": data[:1000]}}, 500),
        ("Table of 10,000", MIN + "/table", rows, 30),
    ):
        asked = ({"refine": True, "prove": prove} for prove in (None, False))
        senders = (
            sender(service.client(), path, {**request, "options": options})
            for options in asked
        )
        ours, sampled = in_turns(*senders, rounds=rounds, warm_up=rounds)
        ratio = f"{ours / sampled:.2f} × its time"
        yield name + ", beside prove: false", ms(ours), ms(sampled), ratio


def batch(service):
    client = service.client()

    def ours(count, parse=True):
        problems = [{"params": {"c": c}} for c in centres(count)]
        request = {"function": "(x - params.c) ** 2", "problems": problems}
        if parse:
            return lambda: client.ok(MIN + "/batch", request)
        return sender(client, MIN + "/batch", request)

    def theirs():
        return [bracket(lambda x: (x - c) ** 2) for c in centres(10_000)]

    small = ours(10_000), ours(10_000, parse=False), theirs
    we, wire, they = in_turns(*small, rounds=21, warm_up=80)
    yield "Batch of 10,000", ms(we), ms(they), times(they / we) + " as fast"
    name = "Batch of 10,000, without the client's JSON work"
    yield name, ms(wire), ms(they), times(they / wire) + " as fast"
    large, we = in_turns(ours(100_000, False), ours(10_000, False), rounds=9, warm_up=3)
    yield "Batch of 100,000, likewise", ms(large), "", times(
        large / we
    ) + " a batch of 10,000"


def serve_parabola(port):
    def reply(body):
        return 200, {"fx": (body["x"] - 37.5) ** 2 + abs(body["x"] - 37.5) ** 3}

    harness.callback_server(reply, port).serve_forever()


def callback(service):
    port, client = free_port(), service.client()
    server = multiprocessing.Process(target=serve_parabola, args=(port,), daemon=True)
    server.start()
    bare = Client(port)
    harness.wait_until(lambda: bare.ok("/", {"x": 0}), "the callback")
    request = {"callback": {"url": f"http://127.0.0.1:{port}/"}}
    trace = client.ok(MIN, {**request, "options": {"trace": True}})["trace"]
    we, they = in_turns(
        lambda: client.ok(MIN, request),
        lambda: [bare.ok("/", {"x": point["x"], "params": {}}) for point in trace],
        rounds=2000,
        warm_up=8000,
    )
    server.terminate()
    name = f"Callback search, {len(trace)} calls"
    yield name, ms(we), ms(they), times(we / they) + " its time"


def load(port, duration, function=SMALL):
    """Requests a second from wrk on 8 connections, each with a new source."""
    script = f"""wrk.method = "POST"
        wrk.headers["Content-Type"] = "application/json"
        n = {time.time_ns() // 1000 % 10**9}
        request = function()
          n = n + 1
          return wrk.format(nil, nil, nil, '{{"function": "{function}+' .. n .. '"}}')
        end"""
    with tempfile.NamedTemporaryFile("w", suffix=".lua") as file:
        file.write(script)
        file.flush()
        command = ["wrk", "-t1", "-c8", f"-d{duration}s", "-s", file.name]
        url = f"http://127.0.0.1:{port}{MIN}"
        output = subprocess.check_output([*command, url], text=True)
    assert "Non-2xx" not in output, output
    return float(re.search(r"Requests/sec:\s*([\d.]+)", output)[1])


@contextmanager
def peer():
    port = free_port()
    command = [sys.executable, "-m", "uvicorn", "peer_app:app", f"--port={port}"]
    command += ["--workers=2", "--no-access-log", "--log-level=warning"]
    with harness.running(command, cwd=Path(__file__).parent):
        harness.wait_until(lambda: Client(port).send("GET", "/"), "the peer")
        load(port, 3)
        yield port


def rates(name, we, they):
    return name, f"{we:,.0f}/s", f"{they:,.0f}/s", times(we / they) + " its rate"


def in_turns_of_load(ours, port, **our_load):
    rounds = [(load(ours, 4, **our_load), load(port, 4)) for _ in range(3)]
    return map(statistics.median, zip(*rounds))


def small():
    with peer() as port, harness.service() as service:
        cold = load(service.port, 10)
        load(service.port, 40)
        we, they = in_turns_of_load(service.port, port)
        yield rates("Small formulas, each new, after 50 s", we, they)
        yield rates("The same, in the first 10 s", cold, they)
        yield "Memory after that load", f"{service.usage()[0]:,.0f} MiB", "", ""


def scripts():
    for jar in JARS:
        with peer() as port, harness.service(jar=jar) as service:
            load(service.port, 50, SMALL_SCRIPT)
            we, they = in_turns_of_load(service.port, port, function=SMALL_SCRIPT)
            yield rates(
                f"Small scripts, each new, after 50 s: {Path(jar).name}", we, they
            )


def launch(jar):
    """Seconds to the first answer and to ready, the median request then, and MiB at idle."""

    def answers(service):
        return service.client().ok(MIN, {"function": SMALL})

    launched = time.perf_counter()
    with harness.service(jar=jar, until=answers) as service:
        answered = time.perf_counter() - launched
        harness.wait_until(service.is_ready, "readiness")
        ready = time.perf_counter() - launched
        time.sleep(3)
        idle, client = service.usage()[0], service.client()
        sources = ({"function": f"{SMALL}+{n}"} for n in itertools.count())
        (first,) = in_turns(
            lambda: client.ok(MIN, next(sources)), rounds=200, warm_up=0
        )
        return answered, ready, first, idle


def start():
    rounds = [[launch(jar) for jar in JARS] for _ in range(3)]
    medians = [map(statistics.median, zip(*runs)) for runs in zip(*rounds)]
    names = ("Launch to first answer", "Launch to ready", "First 200 requests", "Idle")
    for name, we, *baseline in zip(names, *medians):
        show = ms if name != "Idle" else "{:,.0f} MiB".format
        others = [show(baseline[0]), times(we / baseline[0])] if baseline else ["", ""]
        yield name, show(we), *others


def core():
    with tempfile.TemporaryDirectory() as folder:
        listing, results = Path(folder, "classpath"), Path(folder, "results.json")
        goals = ["test-compile", "dependency:build-classpath"]
        maven = ["./mvnw", "-B", "-q", *goals, f"-Dmdep.outputFile={listing}"]
        subprocess.run(maven, cwd=ROOT, check=True, capture_output=True)
        path = f"target/classes:target/test-classes:{listing.read_text()}"
        jmh = [harness.java(), "-cp", path, "org.openjdk.jmh.Main", "-rf", "json"]
        subprocess.run(
            [*jmh, "-rff", results], cwd=ROOT, check=True, capture_output=True
        )
        scores = {
            (run["benchmark"].split(".")[-1], run["params"]["withSine"]): run[
                "primaryMetric"
            ]["score"]
            for run in json.loads(results.read_text())
        }
    for sine, name in (("true", "Core, (x − c)² + sin x"), ("false", "Core, (x − c)²")):
        we, they = scores["ours", sine], scores["commonsMath", sine]
        yield name, f"{we:.0f} ns", f"{they:.0f} ns", times(we / they) + " its time"


def measure(parts):
    for part in (
        p for p in (fit, table, proofs, heavy, batch, callback) if p.__name__ in parts
    ):
        with harness.service() as service:
            assert service.limits()["jit"], "Set JAVA_HOME to a JDK 25"
            yield from part(service)
    for part in (p for p in (start, small, scripts, core) if p.__name__ in parts):
        yield from part()


if __name__ == "__main__":
    everything = (
        "start small scripts fit table proofs heavy batch callback core".split()
    )
    print_table(["Work", "Ours", "Peer", "Ratio"], *measure(sys.argv[1:] or everything))
