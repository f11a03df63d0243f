"""Asks the real Python, R and Octave for the value of a function's text at a point."""

import json
import math
import subprocess
import tempfile
import warnings

import numpy
import scipy.special
import scipy.stats

PARAMS = {"a": 1.25, "n": -2, "p": [0.5, 3, 1.75, 6], "q": [4, 1, 5, 2]}


def python(questions):
    names = {"np": numpy, "math": math, "scipy": scipy, "stats": scipy.stats}
    for key, value in PARAMS.items():
        names[key] = numpy.array(value, float) if isinstance(value, list) else value

    def answer(text, x):
        try:
            value = eval(text, names)(x)
            return (
                None if numpy.ndim(value) or numpy.iscomplexobj(value) else float(value)
            )
        except (ArithmeticError, AttributeError, SyntaxError, TypeError, ValueError):
            return None

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return [answer(text, x) for text, x in questions]


def printed_by(command, lines):
    """The interpreter prints a line for each question: a number, or "none"."""
    with tempfile.NamedTemporaryFile("w", suffix=".m") as program:
        program.write("\n".join(lines) + "\n")
        program.flush()
        ran = subprocess.run([*command, program.name], capture_output=True, text=True)
    return [
        None if word in ("none", "NA") else float(word) for word in ran.stdout.split()
    ]


def r(questions):
    lines = [f"{key} <- c({str(value).strip('[]')})" for key, value in PARAMS.items()]
    lines.append(
        "ask <- function(text, x) {"
        " v <- try(suppressWarnings(eval(str2lang(text))(x)), silent = TRUE);"
        " one <- (is.numeric(v) || is.logical(v)) && length(v) == 1;"
        ' writeLines(if (one) sprintf("%.17g", v + 0) else "none") }'
    )
    lines += [f"ask({json.dumps(text)}, {x})" for text, x in questions]
    return printed_by(["Rscript"], lines)


def octave(questions):
    lines = [f"{key} = {value};" for key, value in PARAMS.items()]
    lines += [
        f"try v = feval(eval('{text}'), {x}); assert(isreal(v) && numel(v) == 1);"
        " fprintf('%.17g\\n', v); catch disp('none'); end"
        for text, x in questions
    ]
    return printed_by(["octave-cli", "--quiet"], lines)
