"""Run as a script, it runs the tour against BRACKET_URL; with --store it keeps the outputs."""

import re
import sys
from decimal import Decimal

import nbformat
import numpy
import pandas
from nbclient import NotebookClient

from harness import ROOT

TOUR = ROOT / "docs/tour.ipynb"


def check(notebook):
    outputs = [str(cell.outputs) for cell in notebook.cells if cell.cell_type == "code"]
    (
        first,
        plot,
        proof,
        fit,
        batch,
        table,
        groups,
        root,
        callback,
        own_function,
        costly,
    ) = outputs
    assert "A minimum lies between 2.61803 and 3.61804." in first
    assert "image/svg+xml" in plot and "<title>bracketed</title>" in plot
    assert "x = 3.217, proven: True" in proof and "x = 0.000, proven: False" in proof
    assert "rate 0.543478, 1 / mean 0.543478" in fit
    assert "c = 50: boundary" in batch
    assert "37.0" in table and "40.0" in table and "params" in table
    assert "True" in groups and "10.0" in groups and "4.9" in groups
    assert "0.1131043674" in root and "is a pole" in root
    assert "x = 1.461632" in callback and "x = 1.461632" in own_function
    assert re.search(r"x = 1.46 ± 0.01 after [1-5] more", costly)


def run():
    notebook = nbformat.read(TOUR, as_version=4)
    NotebookClient(notebook, timeout=60, record_timing=False).execute()
    check(notebook)
    return notebook


def test_the_tour_runs_against_the_jar(service, monkeypatch):
    monkeypatch.setenv("BRACKET_URL", service.url)
    run()


def test_its_recipe_sends_any_frame(service, monkeypatch):
    monkeypatch.setenv("BRACKET_URL", service.url)
    tour = {}
    exec(nbformat.read(TOUR, as_version=4).cells[1].source, tour)
    frame = pandas.DataFrame(
        {
            "c": [0.1 + 0.2, numpy.nan, numpy.inf],
            "count": pandas.array([1, 2, None], dtype="Int64"),
            "day": pandas.to_datetime(["2027-01-04", None, None], utc=True),
            "wait": pandas.to_timedelta([1, 2, None], unit="s"),
            "kind": pandas.Categorical(["a", None, "b"]),
            "runs": [numpy.zeros(2), None, numpy.float32(1)],
            7: [Decimal(1), b"bytes", 1j],
        }
    )

    function = "x - params.c * params.count"
    rows = tour["post"](
        "/root/table",
        function=function,
        columns=frame.to_dict("list"),
        options={"refine": True},
    ).json()

    assert rows["x"][0] == 0.1 + 0.2 and rows["message"][0] is None
    assert (
        rows["status"][1] == "non-finite" and "columns.count[2]" in rows["message"][2]
    )


def test_it_can_be_read_without_being_run():
    check(nbformat.read(TOUR, as_version=4))


if __name__ == "__main__":
    executed = run()
    if "--store" in sys.argv:
        nbformat.write(executed, TOUR)
