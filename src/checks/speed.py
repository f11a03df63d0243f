"""Times the packaged jar beside its peers, in turns within one run, and prints ratios.

speed.py [PART...] runs some of: start small scripts first fit proofs heavy callback core
"""

import itertools
import json
import multiprocessing
import re
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

import numpy
from scipy.optimize import minimize_scalar

import harness
from harness import MIN, ROOT, Client, free_port, print_table
from timing import faster, in_turns, ms, seconds, sender, times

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
        yield faster(f"Heavy sum of {name}", we, they)
    sources = (f"{quartic} + {n}" for n in itertools.count())
    (first,) = in_turns(lambda: ours(next(sources)), rounds=9, warm_up=0)
    yield "Heavy sum, first call of a new source", ms(first), "", ""


def fits(service, port, function, size, **rounds):
    data = numpy.random.default_rng(1).normal(5, 2, size).tolist()
    request = {"function": function, "params": {"d": data}, "options": {"refine": True}}
    return in_turns(
        sender(service.client(), MIN, request),
        sender(Client(port), "/fit", request),
        **rounds,
    )


def fit(service):
    with peer() as port:
        for name, function in FITS.items():
            for size, n in ((10_000, 100), (100_000, 25)):
                we, they = fits(service, port, function, size, rounds=n, warm_up=n)
                yield faster(f"Fit to {size:,}, {name}", we, they)


def first():
    """Each in a new service, which is left alone for a while or not at all."""
    with peer() as port:
        for pause, size in itertools.product((20, 0), (10_000, 100_000)):
            with harness.service() as service:
                time.sleep(pause)
                we, they = fits(
                    service, port, FITS["formula"], size, rounds=30, warm_up=0
                )
            yield faster(f"First 30 fits to {size:,}, {pause} s after ready", we, they)


def proofs(service):
    data = numpy.random.default_rng(1).normal(5, 2, 100_000).tolist()
    fit = {"function": FITS["formula"], "params": {"d": data}}
    for name, request, rounds in (
        ("A small formula", {"function": SMALL}, 20_000),
        ("Fit to 100,000", fit, 50),
        ("Fit to 1,000", {**fit, "params": {"d": data[:1000]}}, 500),
    ):
        asked = ({"refine": True, "prove": prove} for prove in (None, False))
        senders = (
            sender(service.client(), MIN, {**request, "options": options})
            for options in asked
        )
        ours, sampled = in_turns(*senders, rounds=rounds, warm_up=rounds)
        ratio = f"{ours / sampled:.2f} × its time"
        yield name + ", beside prove: false", ms(ours), ms(sampled), ratio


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
    with peer() as port, harness.service() as service:
        load(service.port, 50, SMALL_SCRIPT)
        we, they = in_turns_of_load(service.port, port, function=SMALL_SCRIPT)
        yield rates("Small scripts, each new, after 50 s", we, they)


def launch():
    """Seconds to the first answer and to ready, and MiB at idle."""
    launched = time.perf_counter()
    with harness.service(
        until=lambda it: it.client().ok(MIN, {"function": SMALL})
    ) as service:
        answered = time.perf_counter() - launched
        harness.wait_until(service.is_ready, "readiness")
        ready = time.perf_counter() - launched
    with harness.service() as service:
        time.sleep(20)
        return answered, ready, service.usage()[0]


def start():
    answered, ready, idle = map(statistics.median, zip(*(launch() for _ in range(3))))
    yield "Launch to first answer, and to ready", f"{ms(answered)}, {ms(ready)}", "", ""
    yield "Memory at idle, warmed up", f"{idle:,.0f} MiB", "", ""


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
    for part in (p for p in (fit, proofs, heavy, callback) if p.__name__ in parts):
        with harness.service() as service:
            assert service.limits()["jit"], "Set JAVA_HOME to a JDK 25"
            yield from part(service)
    for part in (
        p for p in (start, small, scripts, first, core) if p.__name__ in parts
    ):
        yield from part()


if __name__ == "__main__":
    everything = "start small scripts first fit proofs heavy callback core".split()
    print_table(["Work", "Ours", "Peer", "Ratio"], *measure(sys.argv[1:] or everything))
