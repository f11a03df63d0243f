"""The peer: FastAPI and SciPy, running the caller's text with eval.

It has no sandbox. It exists to be measured on loopback: never deploy it.
"""

import math

import numpy
from fastapi import FastAPI, Request
from pydantic import BaseModel
from scipy.optimize import bracket, minimize_scalar

app = FastAPI()


class Search(BaseModel):
    function: str


@app.post("/api/v1/bracket/min")
async def minimum(search: Search):
    function = eval("lambda x: " + search.function, vars(math).copy())
    xa, xb, xc, fa, fb, fc, calls = bracket(function)
    return {
        "lo": {"x": xa, "fx": fa},
        "mid": {"x": xb, "fx": fb},
        "hi": {"x": xc, "fx": fc},
        "fncalls": calls,
    }


@app.post("/fit")
async def fit(request: Request):
    # Not through a model: validating each number would double the peer's time.
    data = numpy.array((await request.json())["params"]["d"])
    found = minimize_scalar(lambda x: numpy.log1p((data - x) ** 2).sum())
    return {"x": found.x, "fx": found.fun, "fncalls": found.nfev}


@app.post("/decay")
async def decay(request: Request):
    params = (await request.json())["params"]
    t, y = numpy.array(params["t"]), numpy.array(params["y"])
    found = minimize_scalar(
        lambda k: ((y - 10 * numpy.exp(-k * t)) ** 2).sum(), (0.1, 0.2)
    )
    return {"x": found.x, "fx": found.fun, "fncalls": found.nfev}
