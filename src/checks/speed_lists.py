"""Times whole-list formulas beside their index forms, and fits beside SciPy and FastAPI."""

import numpy
from scipy import stats
from scipy.optimize import brentq, minimize_scalar

import harness
from harness import MIN, Client, print_table
from speed import peer
from timing import faster, in_turns, ms, sender, times

FIT = "y = 10 exp(-k t)"
BY_INDEX = "sum(t, (ti, i) => (y[i] - 10 exp(-k ti))^2)"
CENTRED = "sum((y - mean(y) - k * (t - mean(t)))^2)"


def decay(size, draw, rate=0.3):
    t = numpy.linspace(0, 9, size)
    return t, 10 * numpy.exp(-rate * t) + draw.normal(0, 0.1, size)


def request_for(function, size):
    t, y = decay(size, numpy.random.default_rng(1))
    params = {"t": t.tolist(), "y": y.tolist()}
    options = {"refine": True, "guess": 0.1}
    return {"function": function, "params": params, "options": options}


def forms(client):
    def timed(*pairs):
        sends = [sender(client, MIN, request_for(*pair)) for pair in pairs]
        return in_turns(*sends, rounds=40, warm_up=60)

    whole, indexed = timed((FIT, 10_000), (BY_INDEX, 10_000))
    yield "Whole lists, beside the index form", ms(whole), ms(indexed), times(
        whole / indexed
    )
    large, small = timed((CENTRED, 100_000), (CENTRED, 10_000))
    yield "Means in a sum, 100,000 beside 10,000", ms(large), ms(small), times(
        large / small
    )


def one_fit(client):
    with peer() as port:
        for size, rounds in ((10_000, 100), (100_000, 25)):
            request = request_for(FIT, size)
            sends = sender(client, MIN, request), sender(
                Client(port), "/decay", request
            )
            yield faster(
                f"One fit to {size:,}", *in_turns(*sends, rounds=rounds, warm_up=rounds)
            )


def interval_by_scipy(t, y, share):
    def squares(k):
        return ((y - 10 * numpy.exp(-k * t)) ** 2).sum()

    least = minimize_scalar(squares, (0.1, 0.2))
    level = least.fun * (1 + share)
    return [
        brentq(lambda k: squares(k) - level, least.x, least.x + far) for far in (-1, 9)
    ]


def groups(client, count=2000, size=10):
    draw = numpy.random.default_rng(1)
    data = [decay(size, draw, draw.uniform(0.1, 1)) for _ in range(count)]
    share = stats.t.ppf(0.975, size - 1) ** 2 / (size - 1)
    request = {
        "function": FIT,
        "columns": dict(zip("ty", numpy.swapaxes(data, 0, 1).tolist())),
        "options": {"guess": 0.1, "confidence": 0.95},
    }

    def theirs():
        return [interval_by_scipy(t, y, share) for t, y in data]

    ours = client.ok(MIN + "/table", request)
    assert numpy.allclose(
        list(zip(ours["from"], ours["to"])), theirs(), rtol=1e-7, atol=0
    )
    send = sender(client, MIN + "/table", request)
    for _ in range(30):
        send()
    name = f"{count:,} fits with intervals, {sum(ours['proven']):,} proven"
    yield faster(name, *in_turns(send, theirs, rounds=5, warm_up=0))


if __name__ == "__main__":
    with harness.service() as service:
        rows = [
            row for part in (forms, one_fit, groups) for row in part(service.client())
        ]
    print_table(["Work", "Ours", "Peer", "Ratio"], *rows)
