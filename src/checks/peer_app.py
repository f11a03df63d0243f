"""The small-request peer: FastAPI and SciPy, running the caller's text with eval.

It has no sandbox. It exists to be measured on loopback: never deploy it.
"""

import math

from fastapi import FastAPI
from pydantic import BaseModel
from scipy.optimize import bracket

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
