"""What the benchmarks share."""

import gc
import json
import statistics
import time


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


def sender(client, path, request):
    """From bytes sent to bytes received."""
    body = json.dumps(request).encode()

    def send():
        status, answer = client.send("POST", path, body)
        assert status == 200, answer

    return send


def faster(name, we, they):
    return name, ms(we), ms(they), times(they / we) + " as fast"
