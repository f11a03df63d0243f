"""Holds the reader to the real Python, R and Octave. A text may be refused, but never misread."""

import itertools
import math
import random
import re

import pytest

import oracles
from test_bounds import EFFORT

# In a form, # is any expression, @ a name or a number, and $ a list of four. No brackets are added
# around them, so that each language's precedence is tested too.
LEAVES = ("x", "x", "a", "n", "1", "3", "1.5", "4")
ARITHMETIC = ["# + #", "# - #", "# * #", "# / #", "-#", "(#)", "abs(#)", "round(#)"]
PYTHON = [
    *ARITHMETIC,
    *("(#) ** @", "# % #", "# // @", "+#", "p[0]", "q[-2]", "p[n]", "max(#, #)"),
    *("(# if # <= # else #)", "(1 if not # > @ else 2)", "(# == @ < #)", "(@ or #)"),
    *("(3 if # < @ and # != @ else #)", "np.floor(#)", "math.atan2(#, @)", "int(#)"),
    *("np.clip(#, -1, 2)", "np.fmin(#, #)", "np.round(#)", "math.fmod(#, @)"),
    *("np.where(# > @, #, #)", "stats.t.sf(#, df=3, scale=2)", "np.hypot(#, @)"),
]
R = [
    *ARITHMETIC,
    *("# ^ @", "# %% #", "# %/% @", "{#}", "2L", "p[1]", "q[3]", "max(#, #)"),
    *("(if (# >= @) # else #)", "(!# == @)", "(# > @ & # < @ | # != @)", "(@ && #)"),
    *("(!@ %% 2)", "ceiling(#)", "trunc(#)", "log(abs(#), 2)", "choose(#, 2)"),
    *("pmin(#, #)", "pt(df = 4, #, lower.tail = F)", "besselI(abs(#), 1)"),
]
OCTAVE = [
    *ARITHMETIC,
    *("(#) .^ @", "# ./ #", "mod(#, #)", "rem(#, @)", "p(1)", "q(4)", "max(#, #)"),
    *("(# ~= @)", "(# <= @ & @)", "(# > @ || # < @)", "!@ + #", "fix(#)", "sqrt(#)"),
]
LANGUAGES = {
    "python": (oracles.python, "lambda x: ", PYTHON, 0.15),
    "r": (oracles.r, "function(x) ", R, 0.15),
    "octave": (oracles.octave, "@(x) ", OCTAVE, 0.5),
}


PYTHON_LISTS = (
    [
        *("sum($)", "np.mean($)", "max($)", "np.min($)", "np.prod($)", "len($)"),
        *("np.std($)", "($).var(ddof=1)", "np.dot($, $)", "($)[1]", "($)[-1]"),
        *("sum(v * @ for v in $)", "max([v - i for i, v in enumerate($, 1)])"),
        *("sum(p[i] * # for i in range(1, 4))", "np.sum(($) > @)", "# * #"),
        "np.mean([(u if u > v else @) for u, v in zip($, $)])",
    ],
    [
        *("$ + $", "$ * $", "# - $", "$ / @", "($) ** 2", "-$", "($) % 3", "np.sin($)"),
        *("np.arange(1, 9, 2)", "np.linspace(@, 5, 4)", "np.array([3, -1, 2, 2])"),
        *("np.minimum($, $)", "np.where($ < @, @, $)", "np.clip($, 1, 4)"),
        *("($ - np.max($))", "stats.t.logpdf($, 3, scale=2)", "np.round($)"),
    ],
)
R_LISTS = (
    [
        *("sum($)", "mean($)", "max($)", "min($, @, $)", "prod($)", "length($)"),
        *("sd($)", "var($)", "($)[2]", "sum($ <= @ & $ > 0)", "# * #"),
        "(function(v) sum((v - mean(v))^2))($)",
    ],
    [
        *("$ + $", "$ * $", "# - $", "$ / @", "($)^2", "-$", "$ %% 3", "sin($)"),
        *("4:1", "n:1", "seq(0, 1.5, by = 0.5)", "seq_along($)", "rep(@, 4)"),
        *("c(3, -1, @, 2)", "pmin($, $)", "ifelse(p > @, $, @)", "($ / sum($))"),
        *("dcauchy($, log = TRUE)", "round($)", "(function(v) v - max(v))($)"),
    ],
)
OCTAVE_LISTS = (
    ["sum($)", "mean($)", "min($)", "prod($)", "std($)", "var($)", "dot($, $)"],
    [
        *("$ + $", "($) .* ($)", "@ - $", "($) ./ ($)", "($) .^ 2", "-$", "max($, $)"),
        *("(0:0.5:1.5)", "(n:n+3)", "[3 -1 2 2]", "linspace(@, 5, 4)", "mod($, 3)"),
    ],
)
LISTS = {"python": PYTHON_LISTS, "r": R_LISTS, "octave": OCTAVE_LISTS}


def filled(form, forms, lists, depth, draw):
    def part(hole):
        if hole[0] == "$":
            choice = draw.choice(lists if depth else "pq")
            return filled(choice, forms, lists, draw.randrange(depth or 1), draw)
        if hole[0] == "@" or depth == 0:
            return draw.choice(LEAVES)
        return filled(draw.choice(forms), forms, lists, draw.randrange(depth), draw)

    return re.sub("[#@$]", part, form)


def in_service(client, text, x):
    """None if the text is refused."""
    request = {"function": text, "params": oracles.PARAMS, "a": x, "b": x + 2**-40}
    status, answer = client.post("/api/v1/steps/ascending-by", request)
    assert status in (200, 422), answer
    points = answer["points"] if status == 200 else []
    return next((float(point["fx"]) for point in points if point["x"] == x), None)


def agree(one, other):
    both_nan = math.isnan(one) and math.isnan(other)
    return both_nan or math.isclose(one, other, rel_tol=1e-9, abs_tol=1e-11)


def compare(client, questions, answers, most_refused):
    assert len(answers) == len(questions)
    asked = [
        (*each, true) for each, true in zip(questions, answers) if true is not None
    ]
    found = [(text, x, true, in_service(client, text, x)) for text, x, true in asked]
    refused = [each for each in found if each[3] is None]
    differing = [each for each in found if each[3] is not None and not agree(*each[2:])]
    print(len(found), "tried,", len(refused), "refused,", len(differing), "differ")
    print(
        *sorted(differing, key=lambda each: len(each[0]))[:60], *refused[:5], sep="\n"
    )
    assert not differing
    assert len(refused) <= most_refused * len(found) and len(found) > len(questions) / 3


def ordinary(values, nudged):
    """Keeps the values that are moderate, and that a nudge of x hardly changes."""
    return [
        one
        if None not in (one, other) and abs(one) < 1e7 and agree(one, other)
        else None
        for one, other in zip(values, nudged)
    ]


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("of_lists", [False, True], ids=["numbers", "lists"])
def test_random_formulas(service, language, of_lists):
    ask, head, forms, most_refused = LANGUAGES[language]
    forms, lists = LISTS[language] if of_lists else (forms, [])
    draw = random.Random(language)
    questions = [
        (
            head + filled("x + #", forms, lists, 3, draw),
            draw.choice((2.5, -0.75, 1.625)),
        )
        for _ in range(500 * EFFORT)
    ]
    values = ask(questions + [(text, x * (1 + 1e-13)) for text, x in questions])
    answers = ordinary(values[: len(questions)], values[len(questions) :])
    compare(service.client(), questions, answers, most_refused)


# A letter in a call stands for each of these in turn: any number, a chance, a shape, a count.
EDGES = {
    "X": (-1.5, 0, 0.4, 3),
    "P": (-0.1, 0, 0.3, 1),
    "S": (-1, 0.5, 7),
    "K": (-1, 0, 2, 2.5, 12),
    "B": ("TRUE", "FALSE"),
}
R_CALLS = """dnorm(X,1,S,B) pnorm(X,1,S,B,B)
qnorm(P,1,2,B) qnorm(0.3,1,S) plogis(X,1,S,B,B) qlogis(P,1,2,B)
pt(X,S,lower.tail=B,log.p=B) pt(X,5,1,B) qt(P,3,lower.tail=B) qt(0.3,S)
pchisq(X,S,lower.tail=B)
qchisq(P,3,lower.tail=B) pf(X,S,3,lower.tail=B) pf(X,3,Inf) pf(X,Inf,3) qf(P,S,4,lower.tail=B)
qf(P,3,Inf) qf(P,Inf,3) pgamma(X,2,S,lower.tail=B) pgamma(X,S,scale=2) pbeta(X,S,2,lower.tail=B)
pbinom(K,10,P,B) pbinom(2,K,0.3) ppois(K,S,B) choose(X,K) choose(-3,K) choose(X,40)
besselJ(X,S) besselY(X,S) besselI(X,S) besselK(X,S) round(K) factorial(K+1)
dlnorm(X,1,S,B) dexp(X,S,B) dgamma(X,S,2,log=B) dgamma(X,1,scale=S) dbeta(P,S,2,log=B)
dbeta(P,1,1) dweibull(X,S,2,B) dt(X,S,log=B) dt(X,Inf) dcauchy(X,1,S,B) dbinom(K,12,P,B)
dpois(K,X,B) dnbinom(K,S,0.3,log=B) dnbinom(K,2,1) dnbinom(K,2,mu=S)"""
SCIPY_CALLS = """stats.norm.pdf(X,1,S) stats.norm.logpdf(X,1,S) stats.norm.logsf(X,1,S)
stats.norm.isf(P,1,S) stats.t.logcdf(X,S,1,2) stats.t.isf(P,S) stats.chi2.sf(X,S)
stats.chi2.isf(P,S,1,2) stats.f.sf(X,S,3) stats.f.ppf(P,S,3) stats.gamma.sf(X,S,scale=2)
stats.beta.cdf(X,S,2) stats.binom.sf(K,10,P) stats.poisson.cdf(K,S) scipy.special.gammainc(S,X)
scipy.special.gammaincc(S,X) scipy.special.betainc(S,2,X) scipy.special.binom(X,K)
scipy.special.comb(K,K) scipy.special.factorial(K) scipy.special.jv(X,S) scipy.special.yv(X,S)
scipy.special.iv(X,S) scipy.special.kv(X,S) scipy.special.beta(-1.5,0.7) scipy.special.loggamma(S)
scipy.special.pdtr(K,S) scipy.special.bdtr(K,10,0.3) scipy.special.logit(P) np.mod(X,S)
np.floor_divide(X,S) np.fmod(X,S) np.fmax(np.log(X),S) np.rint(K) np.interp(X,[0,1],[3,5])
stats.lognorm.logpdf(X,S,scale=2) stats.expon.pdf(X,0,S) stats.gamma.logpdf(X,S,scale=2)
stats.gamma.pdf(X,1) stats.beta.logpdf(P,S,2) stats.weibull_min.logpdf(X,S) stats.t.logpdf(X,S,1,2)
stats.cauchy.pdf(X,1,S) stats.binom.logpmf(K,12,P) stats.poisson.logpmf(K,X)
stats.nbinom.logpmf(K,S,0.3)"""


@pytest.mark.parametrize(
    "language, calls", [("r", R_CALLS), ("python", SCIPY_CALLS)], ids=["r", "python"]
)
def test_borrowed_names_at_their_edges(service, language, calls):
    ask, head, *_ = LANGUAGES[language]
    questions = []
    for call in calls.split():
        form = re.sub(r"\b[XPSKB]\b", "{}", call)
        edges = [EDGES[letter] for letter in re.findall(r"\b[XPSKB]\b", call)]
        questions += [
            (head + form.format(*each), 0) for each in itertools.product(*edges)
        ]
    compare(service.client(), questions, ask(questions), 0)
