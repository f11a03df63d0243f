"""Runs the packaged jar and small callback servers on loopback, for the other checks."""

import http.client
import json
import os
import socket
import subprocess
import tempfile
import threading
import time
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import psutil

ROOT = Path(__file__).resolve().parents[2]
JAR = ROOT / "target/bracket.jar"
MIN = "/api/v1/bracket/min"


def java():
    """The java of JAVA_HOME if that is set, else the one on the PATH."""
    home = os.environ.get("JAVA_HOME")
    return str(Path(home, "bin", "java")) if home else "java"


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def wait_until(condition, what, seconds=120):
    deadline = time.monotonic() + seconds
    while time.monotonic() < deadline:
        try:
            if condition():
                return
        except OSError:
            pass
        time.sleep(0.05)
    raise TimeoutError(f"Waited {seconds} s for {what}")


class Client:
    """One kept-alive connection."""

    def __init__(self, port):
        self.connection = http.client.HTTPConnection("127.0.0.1", port, timeout=120)

    def send(self, method, path, body=None):
        try:
            self.connection.request(method, path, body)
            response = self.connection.getresponse()
            return response.status, response.read()
        except OSError:
            self.connection.close()
            raise

    def post(self, path, body):
        status, answer = self.send("POST", path, json.dumps(body).encode())
        return status, json.loads(answer)

    def ok(self, path, body):
        status, answer = self.post(path, body)
        assert status == 200, answer
        return answer

    def search_by_next(
        self, function, options, after_each=lambda count: None, path=MIN
    ):
        history = []
        while True:
            answer = self.ok(path + "/next", {"options": options, "history": history})
            if answer["done"]:
                return answer["result"]
            history.append({"x": answer["x"], "fx": function(answer["x"])})
            after_each(len(history))


class Recorded:
    def __init__(self, function):
        self.function = function
        self.xs = []

    def __call__(self, x):
        self.xs.append(float(x))
        return self.function(float(x))


@contextmanager
def running(command, **options):
    process = subprocess.Popen(command, **options)
    try:
        yield process
    finally:
        process.terminate()
        process.wait(90)


class Service:
    def __init__(self, process, port):
        self.process = process
        self.port = port
        self.url = f"http://127.0.0.1:{port}"

    def client(self):
        return Client(self.port)

    def is_ready(self):
        assert self.process.poll() is None, "The service exited"
        return self.client().send("GET", "/actuator/health/readiness")[0] == 200

    def limits(self):
        return json.loads(self.client().send("GET", "/api/v1/limits")[1])

    def workers(self):
        return psutil.Process(self.process.pid).children()

    def usage(self):
        """Resident MiB, threads and processes of the service with its workers."""
        memory = threads = processes = 0
        for process in [psutil.Process(self.process.pid), *self.workers()]:
            try:
                memory += process.memory_info().rss / 2**20
                threads += process.num_threads()
                processes += 1
            except psutil.NoSuchProcess:
                continue
        return memory, threads, processes


@contextmanager
def service(*settings, jar=JAR, until=Service.is_ready, environment=(), prefix=None):
    port = free_port()
    with tempfile.TemporaryDirectory(prefix=prefix) as folder:
        command = [java(), f"-Djava.io.tmpdir={folder}", "-jar"]
        command += [jar, f"--server.port={port}"]
        command += ["--logging.level.root=error", *settings]
        with running(
            command, cwd=folder, env={**os.environ, **dict(environment)}
        ) as process:
            started = Service(process, port)
            wait_until(lambda: until(started), "the service")
            yield started


def callback_server(reply, port=0, kind=ThreadingHTTPServer):
    """A server whose answer to each JSON body is reply(body): (status, JSON)."""

    class Handler(BaseHTTPRequestHandler):
        protocol_version = "HTTP/1.1"
        disable_nagle_algorithm = True

        def do_POST(self):
            length = int(self.headers["Content-Length"])
            status, answer = reply(json.loads(self.rfile.read(length)))
            content = json.dumps(answer).encode()
            self.send_response(status)
            self.send_header("Content-Length", str(len(content)))
            self.end_headers()
            self.wfile.write(content)

        def log_message(self, *ignored):
            pass

    return kind(("127.0.0.1", port), Handler)


@contextmanager
def serving(server):
    with server:
        # Callers that time out hang up, which is no error here.
        server.handle_error = lambda *ignored: None
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield server.server_port
        server.shutdown()


@contextmanager
def callback(reply):
    with serving(callback_server(reply)) as port:
        yield f"http://127.0.0.1:{port}"


def print_table(*rows):
    print()
    for row in (rows[0], ["---"] * len(rows[0]), *rows[1:]):
        print("| " + " | ".join(map(str, row)) + " |", flush=True)
