// What a graphing calculator would miss, or could not vouch for. The first is shown at the start.

export const EXAMPLES = {
  Equation: { goal: "root", function: "x e^x = 5" },
  "All roots": { goal: "root", function: "tan(x) = x", options: { xmin: 1, xmax: "4pi", find: "all" } },
  "Hidden well": {
    goal: "min",
    function: "x^2 / 100 - 2 exp(-((x - 3.217) / 1e-4)^2)",
    options: { xmin: -5, xmax: 5, find: "best" },
  },
  "Fit a curve": {
    goal: "fit",
    function: "y = 10 exp(-k t)",
    params: { t: [0, 1, 2, 3, 5], y: [9.8, 6.2, 3.6, 2.3, 0.7] },
  },
  Likelihood: {
    goal: "max",
    function: "sum(dexp(waits, rate, log = TRUE))",
    params: { waits: [0.8, 2.9, 0.3, 1.7, 4.2, 1.1, 0.6, 2.2] },
    options: { xmin: 0.1, xmax: 1.5, find: "best", margin: 1.92 },
  },
  Integral: { goal: "root", function: "integral(t => sqrt(1 + cos(t)^2), 0, x) = arc", params: { arc: 5 } },
  Pole: { goal: "min", function: "tan(x)" },
};
