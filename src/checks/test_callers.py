"""Real servers as callbacks, and the R examples."""

import os
import ssl
import subprocess
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from http.server import HTTPServer

import fastapi
import flask
import pytest
import uvicorn
from werkzeug.serving import make_server

import harness
from harness import MIN, ROOT, Client, free_port

GAMMA_MINIMUM = 1.4616321449683623
DEFAULT_PLUMBER = """
library(plumber)
f <- function(x) ifelse(x > 0.5, 1 + (x - 3.3)^2, NA)
pr() |>
  pr_post("/named", function(x) list(fx = f(x))) |>
  pr_post("/bare", function(x) f(x)) |>
  pr_post("/unboxed", function(x) list(fx = f(x)), serializer = serializer_unboxed_json()) |>
  pr_run(host = "127.0.0.1", port = %d, docs = FALSE)
"""


@contextmanager
def r_server(port, *arguments):
    with harness.running(["Rscript", *arguments]):
        harness.wait_until(lambda: Client(port).send("GET", "/"), "plumber")
        yield f"http://127.0.0.1:{port}"


@pytest.fixture(scope="module")
def plumber():
    port = free_port()
    with r_server(port, "-e", DEFAULT_PLUMBER % port) as url:
        yield url


def search(service, url, **options):
    request = {"callback": {"url": url, "timeoutSeconds": 5}, "options": options}
    return service.client().post(MIN, request)[1]


def parabola(body):
    return 200, {"fx": (body["x"] - 3) ** 2}


@pytest.mark.parametrize("route", ["/named", "/bare"])
def test_plumber_with_default_settings(service, plumber, route):
    result = search(service, plumber + route, refine=True)

    assert abs(result["refined"]["x"] - 3.3) <= result["refined"]["error"] < 0.1
    assert "digits = NA" in result["warnings"][0]["message"]


def test_an_unboxed_vector_batch_that_is_down_to_one_problem(service, plumber):
    callback = {"url": plumber + "/unboxed", "protocol": "vector"}
    problems = [{}, {"options": {"refine": True}}]

    batch = service.client().ok(
        MIN + "/batch", {"callback": callback, "problems": problems}
    )

    assert [result["status"] for result in batch["results"]] == ["bracketed"] * 2


def test_the_r_callback_example(service):
    port = free_port()
    with r_server(port, ROOT / "docs/r/callback.R", str(port)) as url:
        result = search(service, url + "/f", refine=True)

    assert result["refined"]["x"] == pytest.approx(GAMMA_MINIMUM, abs=1e-6)
    assert "warnings" not in result


def run_r(service, code):
    """Runs code after the /next example, whose libraries and functions it may use."""
    script = f"source('{ROOT}/docs/r/next.R')\n{code}\n"
    environment = {**os.environ, "BRACKET_URL": service.url}
    return subprocess.check_output(
        ["Rscript", "-"], input=script, env=environment, text=True
    )


def test_the_r_next_example_keeps_every_digit_and_needs_no_options(service):
    code = """f <- function(x) (x - 3)^2
        cat(minimise(f, refine = TRUE)$message, minimise(f)$message)"""

    printed = run_r(service, code)

    assert "at x = 1.461632" in printed and "at x = 3" in printed
    assert printed.endswith("A minimum lies between 2.61803 and 3.61804.")


def test_an_r_data_frame_with_missing_and_infinite_cells(service):
    code = """frame <- data.frame(c = c(2.123456789, NA, -Inf))
        request <- list(`function` = "(x - max(params.c, 1))**2", columns = frame)
        send <- function(...) {
          body <- toJSON(request, auto_unbox = TRUE, ...)
          table <- sub("next$", "table", url)
          fromJSON(rawToChar(curl_fetch_memory(table, new_handle(postfields = body))$content))
        }
        rows <- send(dataframe = "columns", digits = NA)
        cat(send()$detail, rows$message, sep = "\\n")"""

    _, hint, fine, missing, infinite = run_r(service, code).splitlines()

    assert 'dataframe = "columns", digits = NA' in hint and fine == "NA"
    assert 'columns.c[1], is the text "NA"' in missing
    assert 'columns.c[2], is the text "-Inf"' in infinite


def test_a_flask_route_that_takes_only_get(service):
    app = flask.Flask(__name__)
    app.get("/f")(lambda: "1")
    with harness.serving(make_server("127.0.0.1", 0, app)) as port:
        problem = search(service, f"http://127.0.0.1:{port}/f")

    assert "HTTP 405" in problem["detail"] and "takes POST" in problem["detail"]


def test_a_fastapi_route_that_wants_x_in_the_query(service):
    app, port = fastapi.FastAPI(), free_port()

    @app.post("/f")
    def function(x: float):
        return x

    server = uvicorn.Server(
        uvicorn.Config(app, host="127.0.0.1", port=port, log_level="error")
    )
    threading.Thread(target=server.run, daemon=True).start()
    harness.wait_until(lambda: server.started, "FastAPI")
    problem = search(service, f"http://127.0.0.1:{port}/f")
    server.should_exit = True

    assert "HTTP 422" in problem["detail"] and "JSON body" in problem["detail"]


def test_searches_at_once_share_a_server_with_one_thread(service):
    def slowly(body):
        time.sleep(0.02)
        return 200, {"fx": -body["x"]}

    with harness.serving(harness.callback_server(slowly, kind=HTTPServer)) as port:
        url = f"http://127.0.0.1:{port}"
        with ThreadPoolExecutor(3) as threads:
            results = list(
                threads.map(lambda n: search(service, url, maxfun=n), (3, 9, 60))
            )
        results.append(Client(port).ok("/", {"x": 1}))

    assert [result.get("fncalls") for result in results] == [3, 9, 60, None]


def test_a_private_certificate(service, tmp_path):
    certificate, key = tmp_path / "ca.pem", tmp_path / "key.pem"
    command = [
        "openssl",
        "req",
        "-x509",
        "-newkey",
        "rsa:2048",
        "-nodes",
        "-subj",
        "/CN=model",
    ]
    command += [
        "-addext",
        "subjectAltName=DNS:localhost",
        "-out",
        certificate,
        "-keyout",
        key,
    ]
    subprocess.run(command, check=True, capture_output=True)
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(certificate, key)
    server = harness.callback_server(parabola)
    server.socket = context.wrap_socket(server.socket, server_side=True)
    environment = {
        "SPRING_SSL_BUNDLE_PEM_MODELS_TRUSTSTORE_CERTIFICATE": f"file:{certificate}",
        "BRACKET_CALLBACK_SSLBUNDLE": "models",
    }

    with harness.serving(server) as port, harness.service(
        environment=environment
    ) as trusting:
        assert "not trusted" in search(service, f"https://localhost:{port}")["detail"]
        assert search(trusting, f"https://localhost:{port}")["status"] == "bracketed"
        assert (
            "another host name"
            in search(trusting, f"https://127.0.0.1:{port}")["detail"]
        )


def test_a_temporary_folder_with_an_accent():
    with harness.service(environment={"LC_ALL": "C.UTF-8"}, prefix="josé ") as service:
        result = service.client().ok(MIN, {"function": "x -= 3; erf(x * x)"})

    assert result["status"] == "bracketed"


def test_an_idle_connection_is_closed_well_within_a_second(service):
    """The server has one thread, so it hears nobody else until then."""
    with harness.serving(harness.callback_server(parabola, kind=HTTPServer)) as port:
        for _ in range(5):
            search(service, f"http://127.0.0.1:{port}")
            other = Client(port)
            other.connection.timeout = 0.7
            assert other.ok("/", {"x": 3}) == {"fx": 0}
            other.connection.close()
            time.sleep(0.1)
