"""Two replicas behind nginx. One is stopped under load, in the middle of a /next search."""

import signal
import sys
import tempfile
import threading
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

import requests

import harness
from harness import MIN, ROOT, Client, print_table

SEARCH = {"function": "(x - 37.5) ** 2 + sin(x)"}
CLIENTS = 6
LOAD_SECONDS = 5


@contextmanager
def nginx(first, second):
    """The documented configuration, on free ports."""
    port = harness.free_port()
    site = (ROOT / "docs/deploy/nginx.conf").read_text()
    site = site.replace(":8081;", f":{first};").replace(":8082;", f":{second};")
    site = site.replace(":8080;", f":{port};")
    kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    paths = "".join(f"{kind}_temp_path {kind};" for kind in kinds)
    with tempfile.TemporaryDirectory() as folder:
        config = Path(folder, "nginx.conf")
        config.write_text(
            "daemon off; pid pid; events {}\n"
            f"http {{ access_log off; {paths}\n{site} }}"
        )
        with harness.running(["nginx", "-p", folder, "-e", "log", "-c", config]):
            harness.wait_until(lambda: Client(port).ok(MIN, SEARCH), "nginx")
            yield port


def send_until(stop, port):
    client, statuses = Client(port), Counter()
    while not stop.is_set():
        statuses[client.post(MIN, SEARCH)[0]] += 1
    return statuses


def searches_served(service):
    lines = (
        service.client().send("GET", "/actuator/prometheus")[1].decode().splitlines()
    )
    return sum(float(s.split()[-1]) for s in lines if s.startswith("bracket_searches"))


def an_oversized_body_gets_a_problem():
    with harness.service() as only, nginx(only.port, only.port) as port:
        answer = requests.post(f"http://127.0.0.1:{port}{MIN}", b" " * (17 << 20))
    assert answer.headers["Content-Type"] == "application/problem+json"
    assert (answer.status_code, answer.json()["code"]) == (413, "too-large")


def stop_one(how):
    def function(x):
        return abs(x - 2.5)

    with (
        harness.service() as leaving,
        harness.service() as staying,
        nginx(leaving.port, staying.port) as port,
        ThreadPoolExecutor(CLIENTS) as threads,
    ):

        def stop_midway(evaluations):
            if evaluations == 5:
                assert searches_served(leaving) > 10, "The replica took no load"
                leaving.process.send_signal(how)
            time.sleep(0.1)

        stop = threading.Event()
        load = [threads.submit(send_until, stop, port) for _ in range(CLIENTS)]
        try:
            time.sleep(LOAD_SECONDS)
            result = Client(port).search_by_next(
                function, {"refine": True}, stop_midway
            )
            leaving.process.wait(90)
            time.sleep(LOAD_SECONDS)
        finally:
            stop.set()
        statuses = sum((task.result() for task in load), Counter())
        same = result == staying.client().search_by_next(function, {"refine": True})
    return how.name, statuses.total(), statuses.total() - statuses[200], same


if __name__ == "__main__":
    an_oversized_body_gets_a_problem()
    rows = [stop_one(how) for how in (signal.SIGTERM, signal.SIGKILL)]
    print_table(["Stopped by", "Requests", "Lost", "Same /next result"], *rows)
    sys.exit(0 if all(lost == 0 and same for _, _, lost, same in rows) else 1)
