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
HEAVY = (
    f"let s = 0; for (let i = 1; i <= {TERMS}; i++) "
    f"{{ const d = x - params.c * i / {TERMS}; s += sqrt(1 + d * d); }} s"
)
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
    client, fractions = service.client(), numpy.arange(1, TERMS + 1) / TERMS
    our_c, their_c = itertools.count(5, 0.37), itertools.count(5, 0.37)

    def ours(function=HEAVY):
        request = {"function": function, "params": {"c": next(our_c)}}
        client.ok(MIN, {**request, "options": {"refine": True}})

    def theirs():
        data = next(their_c) * fractions
        minimize_scalar(lambda x: numpy.sqrt(1 + (x - data) ** 2).sum())

    yield "Heavy sum, first call in a new service", ms(seconds(ours)), "", ""
    our_c = itertools.count(5, 0.37)
    we, they = in_turns(ours, theirs, rounds=200, warm_up=800)
    yield "Heavy sum with refine", ms(we), ms(they), times(they / we) + " as fast"
    sources = (f"{HEAVY} + {n}" for n in itertools.count())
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
    large, we = in_turns(ours(100_000), ours(10_000), rounds=9, warm_up=3)
    yield "Batch of 100,000", ms(large), "", times(large / we) + " a batch of 10,000"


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
        subprocess.run([*jmh, "-rff", results], cwd=ROOT, check=True, capture_output=True)
        scores = {
            result["benchmark"].split(".")[-1]: result["primaryMetric"]["score"]
            for result in json.loads(results.read_text())
        }
    we, they = scores["ours"], scores["commonsMath"]
    yield "Core alone", f"{we:.0f} ns", f"{they:.0f} ns", times(we / they) + " its time"


def measure(parts):
    launches, firsts, idles = [], [], []
    for part in (p for p in (heavy, batch, callback, small) if p.__name__ in parts):
        launched = time.perf_counter()
        with harness.service() as service:
            launches.append(time.perf_counter() - launched)
            firsts.append(seconds(lambda: service.client().ok(MIN, {"function": SMALL})))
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
