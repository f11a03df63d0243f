"""Times the packaged jar beside its peers, in turns within one run, and prints ratios.

Name parts to run only those: speed.py [heavy] [batch] [callback] [small] [core]
"""

import gc
import itertools
import json
import multiprocessing
import re
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy
from scipy.optimize import bracket, minimize_scalar

import harness
from harness import MIN, ROOT, Client, free_port, print_table

SMALL = "(x-37.5)**2+sin(x)"
TERMS = 100_000
SUMS = {
    "d² + d⁴": ("d ** 2 + d ** 4", lambda d: d**2 + d**4),
    "√(1 + d²)": ("sqrt(1 + d * d)", lambda d: numpy.sqrt(1 + d * d)),
    "log(1 + d²)": ("log(1 + d * d)", lambda d: numpy.log(1 + d * d)),
}
WARM_UP_SECONDS = 120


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


def batch(service):
    client = service.client()

    def centres(count):
        return [1 + 99 * index / count for index in range(count)]

    def ours(count, parse=True):
        problems = [{"params": {"c": c}} for c in centres(count)]
        request = {"function": "(x - params.c) ** 2", "problems": problems}
        if parse:
            return lambda: client.ok(MIN + "/batch", request)
        body = json.dumps(request).encode()
        return lambda: client.send("POST", MIN + "/batch", body)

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


def load(port, duration, fresh_sources=False):
    """Requests a second from wrk on 8 connections."""
    script = f"""wrk.method = "POST"
        wrk.headers["Content-Type"] = "application/json"
        wrk.body = '{{"function": "{SMALL}"}}'"""
    if fresh_sources:
        script += f"""
        n = {time.time_ns() // 1000 % 10**9}
        request = function()
          n = n + 1
          return wrk.format(nil, nil, nil, '{{"function": "{SMALL}+' .. n .. '"}}')
        end"""
    with tempfile.NamedTemporaryFile("w", suffix=".lua") as file:
        file.write(script)
        file.flush()
        command = ["wrk", "-t1", "-c8", f"-d{duration}s", "-s", file.name]
        url = f"http://127.0.0.1:{port}{MIN}"
        output = subprocess.check_output([*command, url], text=True)
    assert "Non-2xx" not in output, output
    return float(re.search(r"Requests/sec:\s*([\d.]+)", output)[1])


def small(service):
    port = free_port()
    command = [sys.executable, "-m", "uvicorn", "peer_app:app", f"--port={port}"]
    command += ["--workers=2", "--no-access-log", "--log-level=warning"]
    with harness.running(command, cwd=Path(__file__).parent):
        harness.wait_until(lambda: Client(port).send("GET", "/"), "the peer")
        cold = load(service.port, 10)
        yield "Small requests, first 10 s of load", f"{cold:,.0f}/s", "", ""
        load(service.port, WARM_UP_SECONDS - 10)
        load(port, 5)
        for fresh, name in ((False, "Small requests"), (True, "… each a new source")):
            rounds, memory = [], 0
            for _ in range(7):
                rounds.append((load(service.port, 6, fresh), load(port, 6, fresh)))
                memory = max(memory, service.usage()[0])
            we, they = map(statistics.median, zip(*rounds))
            yield name, f"{we:,.0f}/s", f"{they:,.0f}/s", times(we / they) + " its rate"
            yield "Memory after that load", f"{memory:,.0f} MiB", "", ""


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
    launches, firsts, idles = [], [], []
    for part in (p for p in (heavy, batch, callback, small) if p.__name__ in parts):
        launched = time.perf_counter()
        with harness.service() as service:
            launches.append(time.perf_counter() - launched)
            firsts.append(
                seconds(lambda: service.client().ok(MIN, {"function": SMALL}))
            )
            assert service.limits()["jit"], "Set JAVA_HOME to a JDK 25"
            time.sleep(3)
            idles.append(service.usage()[0])
            yield from part(service)
    if launches:
        yield "Launch to ready, median", ms(statistics.median(launches)), "", ""
        yield "First request after ready, worst", ms(max(firsts)), "", ""
        yield "Memory at idle, worst", f"{max(idles):,.0f} MiB", "", ""
    if "core" in parts:
        yield from core()


if __name__ == "__main__":
    chosen = sys.argv[1:] or ["heavy", "batch", "callback", "small", "core"]
    print_table(["Work", "Ours", "Peer", "Ratio"], *measure(chosen))
