"""Every documented request is valid by the OpenAPI document."""

import json
import re

import jsonschema
import pytest

from harness import MIN, ROOT

# What the manual allows in words.
DESCRIBED = [
    {
        "function": "x",
        "callback": None,
        "params": None,
        "options": None,
        "history": None,
    },
    {
        "function": "x",
        "options": {"method": None, "xa": None, "refine": None, "find": None},
    },
    {"function": "x", "options": {"xmin": "-Infinity", "xmax": "inf"}},
    {"function": "x", "options": {"xmin": None, "grow_limit": 5}},
    *(
        {"function": "x", "history": [{"x": 0, "fx": fx}]}
        for fx in (None, "NaN", "nan", "NA", "-inf", "Infinity", "2.5", "1e-07")
    ),
]


@pytest.fixture(scope="module")
def document(service):
    return json.loads(service.client().send("GET", "/v3/api-docs")[1])


def body_of(document, path):
    return document["paths"][path]["post"]["requestBody"]["content"]["application/json"]


def faults(document, path, request):
    schema = {**body_of(document, path)["schema"], "components": document["components"]}
    validator = jsonschema.Draft202012Validator(schema)
    return [error.message for error in validator.iter_errors(request)]


def documented(document):
    for path, item in document["paths"].items():
        examples = body_of(document, path)["examples"] if "post" in item else {}
        yield from ((path, example["value"]) for example in examples.values())
    for page in (ROOT / "README.md", *ROOT.glob("docs/*.md")):
        calls = re.findall(
            r"curl http://[\d.:]+(\S+) -d '(.*?)'", page.read_text(), re.S
        )
        yield from ((path, json.loads(body)) for path, body in calls)
    for stored in json.loads(
        (ROOT / "src/test/resources/released/traces.json").read_text()
    ):
        yield stored["path"], {**stored["request"], "history": stored["trace"]}
    yield from ((MIN, request) for request in DESCRIBED)


def test_each_is_valid_and_is_served(document, service):
    requests = list(documented(document))

    assert len(requests) > 140
    for path, request in requests:
        assert faults(document, path, request) == [], request
        assert (
            service.client().send("POST", path, json.dumps(request))[0] == 200
        ), request


@pytest.mark.parametrize(
    "wrong",
    [
        {"options": {"xmin": "low"}},
        {"options": {"xmax": True}},
        {"history": [{"x": 0, "fx": True}]},
        {"options": 1},
    ],
)
def test_a_wrong_one_is_not(document, wrong):
    assert faults(document, MIN, {"function": "x", **wrong})
