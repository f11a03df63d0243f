"""The manual's examples run as printed, and its links lead somewhere."""

import json
import re
import subprocess
import sys

import pytest

from harness import ROOT

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
EXAMPLE = re.compile(r"```(sh|python)\n([^`]*)```\n\n```(?:json|text)\n([^`]*)```")
EXAMPLES = [
    pytest.param(*example, id=f"{page.stem}-{number}")
    for page in PAGES
    for number, example in enumerate(EXAMPLE.findall(page.read_text()), 1)
]


def holds(answer, shown):
    """The manual shows some of the fields, and at least seven digits of a number."""
    if isinstance(shown, dict):
        return all(key in answer and holds(answer[key], shown[key]) for key in shown)
    if isinstance(shown, list):
        return len(answer) == len(shown) and all(map(holds, answer, shown))
    return answer == (pytest.approx(shown, 1e-7) if isinstance(shown, float) else shown)


@pytest.mark.parametrize("language, code, shown", EXAMPLES)
def test_an_example_gives_what_is_shown(service, tmp_path, language, code, shown):
    printed = subprocess.check_output(
        ["sh" if language == "sh" else sys.executable],
        input=code.replace("http://127.0.0.1:8080", service.url),
        cwd=tmp_path,
        text=True,
    )

    if language == "sh":
        assert holds(json.loads(printed), json.loads(shown)), printed
    else:
        assert printed.split() == shown.split()


def test_every_recipe_has_such_an_example():
    recipes = (ROOT / "docs/recipes.md").read_text().split("\n## ")[1:]

    assert len(recipes) >= 6 and all(EXAMPLE.search(recipe) for recipe in recipes)


def anchors(page):
    titles = re.findall(r"^#+ (.*)", page.read_text(), re.M)
    return {re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in titles}


@pytest.mark.parametrize(
    "page", [*PAGES, ROOT / "docs/tour.ipynb"], ids=lambda p: p.stem
)
def test_every_link_leads_somewhere(page):
    prose = re.sub(r"```.*?```|`[^`]*`", "", page.read_text(), flags=re.S)
    for path, anchor in re.findall(r"\]\(([\w./-]*)(?:#([\w-]+))?\)", prose):
        target = page.parent / path if path else page

        assert target.exists(), path
        assert not anchor or anchor in anchors(target), f"{path}#{anchor}"
